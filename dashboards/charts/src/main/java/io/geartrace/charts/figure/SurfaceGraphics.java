package io.geartrace.charts.figure;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jfree.chart.text.TextUtils;
import org.jspecify.annotations.Nullable;

/** Reduces Java 2D to the calls of a {@link Surface}, with flat colours and the bundled fonts. */
final class SurfaceGraphics extends AbstractGraphics2D {
    static {
        // Otherwise JFreeChart turns rotated labels into outlines.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final Surface surface;

    SurfaceGraphics(Surface surface) {
        super(false);
        this.surface = surface;
        gc = new GraphicContext();
        gc.setFont(Theme.LABEL);
        gc.setPaint(Theme.INK);
        gc.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    private SurfaceGraphics(SurfaceGraphics parent) {
        super(parent);
        surface = parent.surface;
    }

    void hotspot(Shape area, Hotspot hotspot) {
        surface.hotspot(placed(area), hotspot);
    }

    @Override
    public void fill(Shape shape) {
        Shape placed = placed(shape);
        if (prepare(placed)) {
            surface.fill(placed, color());
        }
    }

    @Override
    public void draw(Shape shape) {
        if (!(getStroke() instanceof BasicStroke pen)) {
            fill(getStroke().createStrokedShape(shape));
            return;
        }
        Shape placed = placed(shape);
        if (prepare(placed)) {
            float scale = (float) Math.sqrt(Math.abs(getTransform().getDeterminant()));
            float[] dashes = pen.getDashArray();
            for (int i = 0; dashes != null && i < dashes.length; i++) {
                dashes[i] *= scale;
            }
            surface.stroke(
                    placed,
                    color(),
                    new BasicStroke(pen.getLineWidth() * scale, pen.getEndCap(), pen.getLineJoin(), 4, dashes, 0));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        Font font = Fonts.bundled(getFont());
        double size = font.getSize2D();
        var box = new Rectangle2D.Double(x, y - 0.7 * size, Fonts.width(text, font), 0.7 * size);
        if (!text.isBlank() && prepare(placed(box))) {
            AffineTransform place = getTransform();
            place.translate(x, y);
            surface.text(Fonts.visible(text), font, color(), place);
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        new TextLayout(text, Fonts.EXACT).draw(this, x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        var pixels = new BufferedImage(image.getWidth(null), image.getHeight(null), BufferedImage.TYPE_INT_ARGB);
        Graphics2D copy = pixels.createGraphics();
        copy.drawImage(image, 0, 0, null);
        copy.dispose();
        if (prepare(placed(new Rectangle2D.Double(x, y, width, height)))) {
            AffineTransform place = getTransform();
            place.translate(x, y);
            place.scale((double) width / pixels.getWidth(), (double) height / pixels.getHeight());
            surface.image(pixels, place);
        }
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font requested) {
        return new Metrics(Fonts.bundled(requested));
    }

    @Override
    public Graphics create() {
        return new SurfaceGraphics(this);
    }

    @Override
    public void dispose() {}

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported("a RenderedImage; use drawImage");
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported("a RenderableImage; use drawImage");
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unsupported("through a device");
    }

    @Override
    public void setXORMode(Color color) {
        throw unsupported("in XOR mode");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported("a copy of itself");
    }

    private static UnsupportedOperationException unsupported(String what) {
        return new UnsupportedOperationException("a vector figure cannot draw " + what);
    }

    private Shape placed(Shape shape) {
        return getTransform().createTransformedShape(shape);
    }

    /** Sets the clip where it cuts the shape, which keeps the output small. False if nothing would show. */
    private boolean prepare(Shape placed) {
        Rectangle2D box = placed.getBounds2D();
        if (color().getAlpha() == 0 || !Double.isFinite(box.getMaxX() + box.getMaxY())) {
            return false;
        }
        Shape clip = getClip() == null ? null : placed(getClip());
        if (clip != null && !clip.intersects(box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4)) {
            return false;
        }
        boolean inside = clip == null
                || clip.contains(
                        box.getX() + 0.01,
                        box.getY() + 0.01,
                        Math.max(box.getWidth() - 0.02, 0.001),
                        Math.max(box.getHeight() - 0.02, 0.001));
        surface.clip(inside ? null : clip);
        return true;
    }

    private Color color() {
        Color color;
        if (getPaint() instanceof Color flat) {
            color = flat;
        } else if (getPaint() instanceof GradientPaint gradient) {
            color = gradient.getColor1();
        } else {
            throw unsupported("with " + getPaint().getClass().getSimpleName());
        }
        float opacity = getComposite() instanceof AlphaComposite composite ? composite.getAlpha() : 1;
        return Theme.faded(color, opacity);
    }

    /** Widths that allow for characters which DejaVu lacks. */
    private static final class Metrics extends FontMetrics {
        private static final long serialVersionUID = 1L;

        Metrics(Font font) {
            super(font);
        }

        @Override
        public int getAscent() {
            return (int) Math.ceil(font.getLineMetrics("", Fonts.EXACT).getAscent());
        }

        @Override
        public int getDescent() {
            return (int) Math.ceil(font.getLineMetrics("", Fonts.EXACT).getDescent());
        }

        @Override
        public int stringWidth(String text) {
            return (int) Math.round(Fonts.width(text, font));
        }

        @Override
        public int charsWidth(char[] text, int offset, int length) {
            return stringWidth(new String(text, offset, length));
        }

        @Override
        public Rectangle2D getStringBounds(String text, Graphics context) {
            return new Rectangle2D.Double(0, -getAscent(), Fonts.width(text, font), getHeight());
        }
    }
}
