package io.geartrace.charts.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** The few things that an output format must draw. Shapes are in the surface's own units, with y running down. */
interface Surface {
    /** Holds for all that follows. */
    void clip(@Nullable Shape clip);

    void fill(Shape shape, Color color);

    void stroke(Shape shape, Color color, BasicStroke stroke);

    /** Text in a bundled face, from the origin of {@code place} along its baseline. */
    void text(String text, Font font, Color color, AffineTransform place);

    /** An image whose pixels {@code place} maps onto the surface. */
    void image(BufferedImage image, AffineTransform place);

    /** Only a page in a browser has a pointer. */
    default void hotspot(Shape area, Hotspot hotspot) {}
}
