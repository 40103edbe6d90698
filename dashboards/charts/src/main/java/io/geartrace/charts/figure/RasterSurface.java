package io.geartrace.charts.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Pixels on white. */
final class RasterSurface implements Surface {
    private final BufferedImage pixels;
    private final Graphics2D g;

    RasterSurface(int width, int height, double scale) {
        pixels = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
        g = pixels.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, pixels.getWidth(), pixels.getHeight());
        g.scale(scale, scale);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    byte[] png() {
        return png(pixels);
    }

    static byte[] png(BufferedImage image) {
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void clip(@Nullable Shape clip) {
        g.setClip(clip);
    }

    @Override
    public void fill(Shape shape, Color color) {
        g.setColor(color);
        g.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        g.setColor(color);
        g.setStroke(stroke);
        g.draw(shape);
    }

    @Override
    public void text(String text, Font font, Color color, AffineTransform place) {
        double x = 0;
        for (Fonts.Run run : Fonts.runs(text, font)) {
            fill(place.createTransformedShape(Glyphs.outline(run, font.getSize2D(), x)), color);
            x += run.width(font.getSize2D());
        }
    }

    @Override
    public void image(BufferedImage image, AffineTransform place) {
        g.drawImage(image, place, null);
    }
}
