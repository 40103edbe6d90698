package io.geartrace.charts.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.function.Consumer;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;

/**
 * Anything drawn on a {@link Graphics2D}, for a page, a picture or a PDF. Its units are pixels on a screen.
 *
 * @param description what it shows, for those who cannot see it
 * @param drawing may be called many times; it paints with flat colours
 */
public record Figure(int width, int height, String description, Consumer<Graphics2D> drawing) {
    /** The width that fills a printed page between its margins, on A4 and Letter alike. */
    public static final int PAGE_WIDTH = 760;

    /** The size of a unit in print, so that a magnification is true on paper. */
    public static final double MM_PER_UNIT = 0.24;

    /** A chart. In SVG its renderers' tool tips show under the pointer, and their URLs are links. */
    public static Figure of(JFreeChart chart, int width, int height, String description) {
        return new Figure(width, height, description, g -> {
            var info = new ChartRenderingInfo();
            chart.draw(g, new Rectangle2D.Double(0, 0, width, height), info);
            for (int i = 0; i < info.getEntityCollection().getEntityCount(); i++) {
                ChartEntity entity = info.getEntityCollection().getEntity(i);
                if (entity.getToolTipText() != null || entity.getURLText() != null) {
                    new Hotspot(entity.getToolTipText(), entity.getURLText(), Map.of()).cover(g, entity.getArea());
                }
            }
        });
    }

    /** An {@code <svg>} element that is safe to put into a page as it is, and a valid file too. It fills its container's width. */
    public String svg() {
        var surface = new SvgSurface();
        drawing.accept(new SurfaceGraphics(surface));
        return surface.document(width, height, description);
    }

    public byte[] png(double pixelsPerUnit) {
        var surface = new RasterSurface(width, height, pixelsPerUnit);
        drawing.accept(new SurfaceGraphics(surface));
        return surface.png();
    }

    /** Draws this figure inside another, with its top left corner at x, y. */
    public void drawAt(Graphics2D g, double x, double y, double scale) {
        Graphics2D inner = (Graphics2D) g.create();
        inner.translate(x, y);
        inner.scale(scale, scale);
        drawing.accept(inner);
        inner.dispose();
    }
}
