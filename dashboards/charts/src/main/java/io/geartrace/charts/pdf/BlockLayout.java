package io.geartrace.charts.pdf;

import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.document.Toned;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Theme;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts blocks into strips of a width. No strip is taller than a page, so nothing is lost at its foot. */
record BlockLayout(double width, double pageHeight) {
    private static final double SIZE = 10.5;
    private static final double LEADING = 13.5;
    private static final double BASELINE = 10.5;
    private static final double PAD = 5;
    private static final double GUTTER = 18;
    private static final int LINES_PER_STRIP = 30;

    List<Strip> strips(Block block) {
        if (block instanceof Block.Heading heading) {
            String text = Fonts.shorten(heading.text(), Theme.TITLE, width);
            return List.of(
                    Strip.of(22, pen -> pen.font(Theme.TITLE).color(Theme.INK).left(text, 0, 16))
                            .keptWithNext());
        } else if (block instanceof Block.Text text) {
            return paragraph(text);
        } else if (block instanceof Block.Facts facts) {
            return facts(facts);
        } else if (block instanceof Table table) {
            return table(table);
        } else if (block instanceof Block.Picture picture) {
            Figure figure = picture.figure();
            double scale = Math.min(1, Math.min(width / figure.width(), (pageHeight - 30) / figure.height()));
            double left = (width - figure.width() * scale) / 2;
            return List.of(Strip.of(figure.height() * scale, pen -> figure.drawAt(pen.g(), left, 0, scale)));
        } else if (block instanceof Block.Row row) {
            return row(row);
        } else if (block instanceof Block.Banner banner) {
            return List.of(banner(banner));
        }
        return List.of();
    }

    private List<Strip> paragraph(Block.Text text) {
        boolean boxed = text.tone() == Tone.WARNING || text.tone() == Tone.FAILURE;
        return cells(
                List.of(new Table.Cell(text.text(), text.tone())),
                List.of(Table.Column.text("", 1)),
                boxed ? PAD : 0,
                boxed ? 4 : 0);
    }

    private List<Strip> facts(Block.Facts block) {
        List<Block.Fact> facts = block.facts();
        int rows = (facts.size() + block.columns() - 1) / block.columns();
        double share = width / block.columns();
        List<Table.Column> columns = new ArrayList<>();
        for (int column = 0; column < block.columns(); column++) {
            double names = facts.stream()
                    .skip((long) column * rows)
                    .limit(rows)
                    .mapToDouble(fact -> Fonts.width(fact.name(), Toned.font(Tone.MUTED, SIZE)))
                    .max()
                    .orElse(0);
            double nameWidth = Math.min(names + 2 * PAD + 1, share * 0.6);
            columns.add(Table.Column.text("", nameWidth));
            columns.add(Table.Column.text("", share - nameWidth));
        }
        List<Strip> strips = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Table.Cell> cells = new ArrayList<>();
            for (int i = row; i < facts.size(); i += rows) {
                cells.add(new Table.Cell(facts.get(i).name(), Tone.MUTED));
                cells.add(Table.Cell.of(facts.get(i).value()));
            }
            cells(cells, columns, PAD, 0.75).forEach(strip -> strips.add(ruled(strip, Theme.GRID)));
        }
        return strips;
    }

    private List<Strip> table(Table table) {
        List<Table.Cell> titles = table.columns().stream()
                .map(column -> new Table.Cell(column.title(), Tone.STRONG))
                .toList();
        List<Table.Column> columns = ColumnWidths.of(
                table.columns(),
                Stream.concat(Stream.of(titles), table.rows().stream()).toList(),
                SIZE,
                2 * PAD + 0.1,
                width);
        Strip text = cells(titles, columns, PAD, 2).get(0);
        Strip head = ruled(
                Strip.of(
                        text.height(),
                        pen -> text.drawing().accept(pen.color(Theme.PANEL).fill(0, 0, width, text.height()))),
                Theme.RULE);
        List<Strip> strips = new ArrayList<>(List.of(head.keptWithNext()));
        for (List<Table.Cell> row : table.rows()) {
            cells(row, columns, PAD, 1.5)
                    .forEach(strip -> strips.add(ruled(strip, Theme.GRID).under(head)));
        }
        return strips;
    }

    /** One row of wrapped cells; a very tall one goes on in further strips. */
    private List<Strip> cells(List<Table.Cell> cells, List<Table.Column> columns, double padX, double padY) {
        double unit = width / columns.stream().mapToDouble(Table.Column::weight).sum();
        List<List<String>> lines = IntStream.range(0, cells.size())
                .mapToObj(i -> Lines.wrap(
                        cells.get(i).text(),
                        Toned.font(cells.get(i).tone(), SIZE),
                        columns.get(i).weight() * unit - 2 * padX))
                .toList();
        int count = lines.stream().mapToInt(List::size).max().orElse(1);
        List<Strip> strips = new ArrayList<>();
        for (int from = 0; from < count; from += LINES_PER_STRIP) {
            int first = from;
            int end = Math.min(count, from + LINES_PER_STRIP);
            double height = (end - first) * LEADING + 2 * padY;
            strips.add(Strip.of(height, pen -> {
                double x = 0;
                for (int i = 0; i < cells.size(); i++) {
                    double cellWidth = columns.get(i).weight() * unit;
                    Toned.ground(
                            pen,
                            cells.get(i).tone(),
                            SIZE,
                            new Rectangle2D.Double(x + 1, 1, cellWidth - 2, height - 2));
                    for (int line = first; line < Math.min(end, lines.get(i).size()); line++) {
                        String text = lines.get(i).get(line);
                        double indent = columns.get(i).numeric() ? cellWidth - padX - pen.width(text) : padX;
                        pen.left(text, x + indent, padY + BASELINE + (line - first) * LEADING);
                    }
                    x += cellWidth;
                }
            }));
        }
        return strips;
    }

    private Strip ruled(Strip strip, Color color) {
        return Strip.of(
                strip.height(),
                strip.drawing()
                        .andThen(pen -> pen.color(color)
                                .stroke(Theme.HAIRLINE)
                                .line(0, strip.height(), width, strip.height())));
    }

    /** Blocks that are too tall to stand side by side on a page follow one another instead. */
    private List<Strip> row(Block.Row row) {
        double step = (width + GUTTER) / row.blocks().size();
        var narrow = new BlockLayout(step - GUTTER, pageHeight);
        List<List<Strip>> columns = row.blocks().stream().map(narrow::strips).toList();
        double height = columns.stream().mapToDouble(Strip::height).max().orElse(0);
        if (height > pageHeight - 30) {
            return row.blocks().stream()
                    .flatMap(block -> strips(block).stream())
                    .toList();
        }
        return List.of(Strip.of(
                height,
                pen -> IntStream.range(0, columns.size()).forEach(i -> Strip.stack(pen, columns.get(i), i * step, 0))));
    }

    private Strip banner(Block.Banner banner) {
        var font = Fonts.bold(16);
        String headline = Fonts.shorten(banner.headline(), font, width / 2);
        double box = Fonts.width(headline, font) + 28;
        List<String> lines = Lines.wrap(banner.detail(), Theme.LABEL, width - box - 22);
        double height = Math.max(34, lines.size() * LEADING + 8);
        Color color = Theme.of(banner.verdict());
        return Strip.of(height, pen -> {
            pen.color(color).stroke(Theme.LINE).frame(0, 0, width, height).line(box, 0, box, height);
            if (banner.verdict().fails()) {
                pen.fill(0, 0, box, height).color(Color.WHITE);
            }
            pen.font(font)
                    .centre(headline, box / 2, height / 2 + 5.8)
                    .font(Theme.LABEL)
                    .color(Theme.INK);
            for (int i = 0; i < lines.size(); i++) {
                pen.left(lines.get(i), box + 12, (height - lines.size() * LEADING) / 2 + BASELINE + i * LEADING);
            }
        });
    }
}
