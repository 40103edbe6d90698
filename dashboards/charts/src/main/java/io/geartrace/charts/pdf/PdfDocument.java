package io.geartrace.charts.pdf;

import io.geartrace.charts.display.Paper;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.PdfPages;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Software;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Blocks flowing over framed pages. Each page names the document and its subject, and says which of how many it is. */
public final class PdfDocument {
    private static final double TOP = 76;
    private static final double BOTTOM = 58;
    private static final double GAP = 7;
    private static final double SHORT_BLOCK = 200;

    private final String title;
    private final String subject;
    private final String footer;
    private final int pageWidth;
    private final int pageHeight;
    private final BlockLayout layout;
    private final List<Block> blocks = new ArrayList<>();

    /**
     * @param title the kind of document, such as "Gear inspection report"
     * @param subject what it is about, such as part and serial number
     * @param footer what identifies it, such as its number
     */
    public PdfDocument(String title, String subject, String footer, Paper paper) {
        this.title = title;
        this.subject = subject;
        this.footer = footer;
        pageWidth = (int) Math.round(paper.widthMm() / Figure.MM_PER_UNIT);
        pageHeight = (int) Math.round(paper.heightMm() / Figure.MM_PER_UNIT);
        layout = new BlockLayout(Figure.PAGE_WIDTH, pageHeight - TOP - BOTTOM);
    }

    public PdfDocument add(Block... more) {
        return add(List.of(more));
    }

    public PdfDocument add(List<? extends Block> more) {
        blocks.addAll(more);
        return this;
    }

    public PdfDocument add(Section section) {
        if (!section.title().isEmpty()) {
            add(new Block.Heading(section.title()));
        }
        return add(section.blocks());
    }

    /** The height that these blocks would leave free on a page, for figures that are to fill it. */
    public static int roomBeside(List<Block> blocks, Paper paper) {
        BlockLayout layout = new PdfDocument("", "", "", paper).layout;
        return (int) (layout.pageHeight()
                - blocks.stream()
                        .mapToDouble(block -> Strip.height(layout.strips(block)) + GAP)
                        .sum());
    }

    public byte[] bytes() {
        return bytes(List.of(this));
    }

    /** Several documents in one file, each with its own head and page numbers. */
    public static byte[] bytes(List<PdfDocument> documents) {
        PdfDocument first = documents.get(0);
        return PdfPages.write(
                first.title + ": " + first.subject,
                documents.stream().flatMap(PdfDocument::pages).toList());
    }

    private Stream<Figure> pages() {
        List<List<Strip>> pages = paginate();
        return IntStream.range(0, pages.size())
                .mapToObj(i -> new Figure(
                        pageWidth, pageHeight, title, g -> draw(new Pen(g), pages.get(i), i + 1, pages.size())));
    }

    private List<List<Strip>> paginate() {
        List<List<Strip>> pages = new ArrayList<>();
        List<Strip> page = new ArrayList<>();
        List<Strip> together = new ArrayList<>();
        boolean breakPending = false;
        for (Block block : blocks) {
            breakPending |= block instanceof Block.PageBreak;
            for (Strip strip : unbroken(layout.strips(block))) {
                together.add(strip);
                if (strip.keepWithNext()) {
                    continue;
                }
                if (!page.isEmpty()
                        && (breakPending || Strip.height(page) + Strip.height(together) > layout.pageHeight())) {
                    pages.add(page);
                    page = new ArrayList<>(
                            Stream.ofNullable(together.get(0).head()).toList());
                }
                breakPending = false;
                page.addAll(together);
                together.clear();
            }
            if (together.isEmpty() && !page.isEmpty()) {
                page.add(Strip.of(GAP, pen -> {}));
            }
        }
        page.addAll(together);
        pages.add(page);
        return pages;
    }

    /** A short block is not split over pages, and a long one leaves no single row behind or ahead. */
    private static List<Strip> unbroken(List<Strip> strips) {
        boolean whole = Strip.height(strips) < SHORT_BLOCK;
        int last = strips.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    Strip strip = strips.get(i);
                    boolean atAnEnd = (i < 2 || i == last - 1) && strip.height() < SHORT_BLOCK / 4;
                    return i < last && (whole || atAnEnd) ? strip.keptWithNext() : strip;
                })
                .toList();
    }

    private void draw(Pen pen, List<Strip> strips, int number, int count) {
        double left = (pageWidth - Figure.PAGE_WIDTH) / 2.0;
        double right = left + Figure.PAGE_WIDTH;
        Font titleFont = Fonts.bold(17);
        Font subjectFont = Fonts.regular(13);
        pen.font(titleFont).color(Theme.INK).left(title, left, TOP - 17);
        double room = Figure.PAGE_WIDTH - pen.width(title) - 24;
        pen.font(subjectFont).right(Fonts.shorten(subject, subjectFont, room), right, TOP - 17);
        pen.stroke(Theme.line(1.6)).line(left, TOP - 9, right, TOP - 9);
        Strip.stack(pen, strips, left, TOP);

        double foot = pageHeight - BOTTOM + 8;
        Font small = Fonts.regular(9);
        String credit = "GearTrace " + Software.VERSION + " · Page " + number + " of " + count;
        pen.color(Theme.RULE).stroke(Theme.HAIRLINE).line(left, foot, right, foot);
        pen.font(small)
                .color(Theme.MUTED)
                .left(Fonts.shorten(footer, small, Figure.PAGE_WIDTH - pen.width(credit) - 16), left, foot + 13);
        pen.right(credit, right, foot + 13);
    }
}
