package io.geartrace.charts.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an area of a figure does under the pointer, in SVG.
 *
 * @param link a path on our own site
 * @param data {@code data-} attributes for the page's script, by the rest of their name
 */
public record Hotspot(@Nullable String title, @Nullable String link, Map<String, String> data) {
    public Hotspot {
        data = Map.copyOf(data);
    }

    public static Hotspot titled(String title) {
        return new Hotspot(title, null, Map.of());
    }

    /** Lays this hotspot over an area, given in the coordinates of {@code g}. */
    public void cover(Graphics2D g, Shape area) {
        if (g instanceof SurfaceGraphics graphics) {
            graphics.hotspot(area, this);
        }
    }
}
