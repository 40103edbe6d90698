package io.geartrace.charts.figure;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One PDF page. Text stays text, in an embedded subset of DejaVu; other fonts' glyphs are outlines that can be searched. */
final class PdfSurface implements Surface {
    private static final BaseFont REGULAR = embed(false);
    private static final BaseFont BOLD = embed(true);
    private static final int NO_ALPHA = 0xFF000000;

    private final PdfContentByte page;
    private final Map<Integer, PdfGState> opacities = new HashMap<>();
    private @Nullable Shape clip;
    private boolean lackedGlyphs;

    /** Turns the page's coordinates into a figure's: {@code unit} points each, from the top left corner. */
    PdfSurface(PdfContentByte page, float unit, float pageHeight) {
        this.page = page;
        page.concatCTM(unit, 0, 0, -unit, 0, pageHeight);
    }

    boolean lackedGlyphs() {
        return lackedGlyphs;
    }

    @Override
    public void clip(@Nullable Shape shape) {
        clip = shape;
    }

    @Override
    public void fill(Shape shape, Color color) {
        begin(color);
        page.setColorFill(opaque(color));
        fillPath(shape);
        page.restoreState();
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        begin(color);
        page.setColorStroke(opaque(color));
        page.setLineWidth(stroke.getLineWidth());
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        page.setLineCap(
                stroke.getEndCap() == BasicStroke.CAP_ROUND
                        ? PdfContentByte.LINE_CAP_ROUND
                        : PdfContentByte.LINE_CAP_BUTT);
        if (stroke.getDashArray() != null) {
            page.setLineDash(stroke.getDashArray(), 0);
        }
        trace(shape);
        page.stroke();
        page.restoreState();
    }

    @Override
    public void text(String text, Font font, Color color, AffineTransform place) {
        begin(color);
        page.setColorFill(opaque(color));
        page.transform(place);
        float size = font.getSize2D();
        double x = 0;
        for (Fonts.Run run : Fonts.runs(text, font)) {
            if (font.equals(run.font()) && run.text().chars().noneMatch(c -> Character.isSurrogate((char) c))) {
                show(run.text(), Fonts.isBold(font) ? BOLD : REGULAR, size, x);
            } else {
                lackedGlyphs |= run.font() == null;
                fillPath(Glyphs.outline(run, size, x));
                standIn(run.text(), size, x);
            }
            x += run.width(size);
        }
        page.restoreState();
    }

    @Override
    public void image(BufferedImage image, AffineTransform place) {
        begin(Color.BLACK);
        page.transform(place);
        try {
            page.addImage(
                    Image.getInstance(image, null), image.getWidth(), 0, 0, -image.getHeight(), 0, image.getHeight());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        page.restoreState();
    }

    /** An invisible glyph that searching and copying read as the real character. */
    private void standIn(String text, float size, double x) {
        var span = new PdfDictionary();
        span.put(PdfName.ACTUALTEXT, new PdfString(text, PdfObject.TEXT_UNICODE));
        page.beginMarkedContentSequence(PdfName.SPAN, span, true);
        page.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_INVISIBLE);
        show("\uFFFD", REGULAR, size, x);
        page.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_FILL);
        page.endMarkedContentSequence();
    }

    private void show(String text, BaseFont face, float size, double x) {
        page.beginText();
        page.setFontAndSize(face, size);
        page.setTextMatrix(1, 0, 0, -1, (float) x, 0);
        page.showText(text);
        page.endText();
    }

    private void begin(Color color) {
        page.saveState();
        if (clip != null) {
            trace(clip);
            page.clip();
            page.newPath();
        }
        if (color.getAlpha() < 255) {
            page.setGState(opacities.computeIfAbsent(color.getAlpha(), PdfSurface::opacity));
        }
    }

    private void fillPath(Shape shape) {
        trace(shape);
        if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
            page.eoFill();
        } else {
            page.fill();
        }
    }

    private void trace(Shape shape) {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(p);
            switch (type) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                // PDF has cubic curves alone: their controls lie two thirds of the way to the quadratic's.
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            if (type != PathIterator.SEG_CLOSE) {
                x = p[2 * Math.max(type, 1) - 2];
                y = p[2 * Math.max(type, 1) - 1];
            }
        }
    }

    private static Color opaque(Color color) {
        return new Color(color.getRGB() | NO_ALPHA);
    }

    private static PdfGState opacity(int alpha) {
        var state = new PdfGState();
        state.setFillOpacity(alpha / 255f);
        state.setStrokeOpacity(alpha / 255f);
        return state;
    }

    private static BaseFont embed(boolean bold) {
        try {
            return BaseFont.createFont(
                    bold ? "bold.ttf" : "regular.ttf",
                    BaseFont.IDENTITY_H,
                    BaseFont.EMBEDDED,
                    false,
                    Fonts.file(bold),
                    null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
