package io.geartrace.app.diagnose;

import io.geartrace.app.cli.Columns;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sections of a report as text for a terminal. */
final class SectionText {
    /** A table with a longer cell before its last column does not fit a terminal, and is written as paragraphs. */
    private static final int LONGEST_CELL = 60;

    private SectionText() {}

    /** The words and tables of some sections; their pictures, and the notes on those, are left out. */
    static String of(List<Section> sections) {
        var text = new StringBuilder();
        for (Section section : sections) {
            String body = section.blocks().stream().map(SectionText::text).collect(Collectors.joining());
            if (!body.isEmpty()) {
                text.append(section.title().isEmpty() ? "" : section.title() + "\n")
                        .append(body)
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String text(Block block) {
        if (block instanceof Block.Text paragraph) {
            return paragraph.tone() == Tone.MUTED ? "" : "  " + paragraph.text() + "\n";
        }
        if (block instanceof Block.Facts facts) {
            return Columns.of(facts).toString();
        }
        return block instanceof Table table ? text(table) : "";
    }

    private static String text(Table table) {
        if (table.rows().stream()
                .flatMap(row -> row.stream().limit(row.size() - 1))
                .anyMatch(cell -> cell.text().length() > LONGEST_CELL)) {
            var text = new StringBuilder();
            for (List<Table.Cell> row : table.rows()) {
                text.append("  ").append(row.get(0).text()).append('\n');
                IntStream.range(1, row.size())
                        .forEach(
                                i -> text.append("    " + table.columns().get(i).title() + ": "
                                        + row.get(i).text() + "\n"));
            }
            return text.toString();
        }
        return Columns.of(table).withHeading();
    }
}
