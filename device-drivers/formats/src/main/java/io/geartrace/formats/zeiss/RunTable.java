package io.geartrace.formats.zeiss;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file of a run: a heading, rows of as many cells, and the line END, which proves that it is whole. */
record RunTable(Table table, Heading heading) {
    private static final Pattern HEADING =
            Pattern.compile("(?:planid|partnb)\"? *+([\\t;,]) *+\"?(?:partnb|planid)", Pattern.CASE_INSENSITIVE);
    private static final int SNIFFED_CHARACTERS = 2_000;

    static boolean recognises(Text text) {
        return HEADING.matcher(text.start(SNIFFED_CHARACTERS)).find();
    }

    static RunTable read(Text text) {
        // Every id holds semicolons, so only the heading can tell the separator.
        Matcher names = HEADING.matcher(text.start(SNIFFED_CHARACTERS));
        Table table = Table.read(text, names.find() ? names.group(1).charAt(0) : '\t');
        Heading heading = table.heading("planid", "partnb");
        List<Row> rows = heading.rows();
        int width = heading.row().filled().size();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.filled().get(0).equals("END") && row.filled().size() <= 2) {
                if (i + 1 < rows.size()) {
                    throw rows.get(i + 1).fault("rows follow the line END: two files ran together");
                }
                return new RunTable(table, new Heading(heading.row(), heading.above(), rows.subList(0, i)));
            }
            heading.requireAligned(row);
            if (row.cells().size() < width && i + 1 < rows.size()) {
                throw row.fault("the row has " + row.cells().size() + " of " + width + " cells: it is garbled");
            }
            Bounds.require(i, Bounds.CHARACTERISTICS, row.line(), "results");
        }
        throw table.rows().get(table.rows().size() - 1).fault("the table lacks its last line, END: it is cut off");
    }

    String cell(Row row, String column) {
        return row.cell(heading.column(column));
    }

    @Nullable
    String name(Row row, String column) {
        return Text.name(cell(row, column), row.line());
    }

    /** What names the run in each of its rows. */
    String run(Row row) {
        return cell(row, "planid") + " no. " + cell(row, "partnb");
    }

    /** The first row, once all rows are seen to belong to this run. */
    Row rowOf(String run) {
        for (Row row : heading.rows()) {
            if (!run(row).equals(run)) {
                throw row.fault(
                        "the row belongs to " + Text.quote(run(row)) + " and the results to " + Text.quote(run));
            }
        }
        return heading.rows().stream()
                .findFirst()
                .orElseThrow(() -> heading.row().fault("the table has no row"));
    }
}
