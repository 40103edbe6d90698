package io.geartrace.charts.figure;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfWriter;
import io.geartrace.model.Software;
import io.geartrace.model.Units;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Writes figures as the pages of a vector PDF, each of its figure's size at {@link Figure#MM_PER_UNIT}. */
public final class PdfPages {
    private static final float POINTS_PER_UNIT = (float) (Figure.MM_PER_UNIT * 72 / Units.MM_PER_INCH);
    private static final String NO_FONT =
            "A box with a number stands for that Unicode character: the server has no font for it. Install one, such as Noto Sans CJK.";

    private PdfPages() {}

    public static byte[] write(String title, List<Figure> pages) {
        var bytes = new ByteArrayOutputStream();
        var document = new Document(size(pages.get(0)));
        PdfWriter writer = PdfWriter.getInstance(document, bytes);
        document.addTitle(Fonts.visible(title));
        document.addCreator("GearTrace " + Software.VERSION);
        document.open();
        for (Figure page : pages) {
            document.setPageSize(size(page));
            document.newPage();
            var surface = new PdfSurface(
                    writer.getDirectContent(), POINTS_PER_UNIT, size(page).getHeight());
            page.drawing().accept(new SurfaceGraphics(surface));
            if (surface.lackedGlyphs()) {
                new Pen(new SurfaceGraphics(surface))
                        .font(Fonts.regular(8.5))
                        .color(Theme.MUTED)
                        .centre(NO_FONT, page.width() / 2.0, page.height() - 22);
            }
        }
        document.close();
        return bytes.toByteArray();
    }

    private static Rectangle size(Figure page) {
        return new Rectangle(Math.round(page.width() * POINTS_PER_UNIT), Math.round(page.height() * POINTS_PER_UNIT));
    }
}
