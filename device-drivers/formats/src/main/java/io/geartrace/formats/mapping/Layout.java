package io.geartrace.formats.mapping;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the table lies in a file, and how its cells are spelt. */
final class Layout {
    private final @Nullable Character separator;
    private final @Nullable DecimalMark mark;
    private final @Nullable String end;
    private final int skip;
    private final boolean numbered;
    private final List<String> undefined;
    private final Map<String, Flank> flanks = new HashMap<>();

    Layout(Section top, List<String> columns) {
        separator = top.get("separator", Layout::separator);
        mark = top.code("decimal", DecimalMark.class);
        end = top.get("end", Value::text);
        skip = top.get("skip", value -> value.whole(0), 0);
        undefined = top.get("undefined", Layout::texts, List.of());
        entries(top, "flanks")
                .forEach((word, flank) -> flanks.put(word.toLowerCase(Locale.ROOT), flank.code(Flank.class)));
        numbered = columns.stream().allMatch(Layout::isNumber);
        if (!numbered && columns.stream().anyMatch(Layout::isNumber)) {
            throw top.whole().fault("give all columns by their names, or all by their numbers");
        }
    }

    /** A section whose keys are the file's own words. */
    static Map<String, Value> entries(Section parent, String key) {
        return parent.get(key, value -> Section.read(value, Value::text).values(), Map.of());
    }

    /** One text, or a list of them. */
    static List<String> texts(Value value) {
        return value.isList() ? value.list().stream().map(Value::text).toList() : List.of(value.text());
    }

    Body body(Text text, List<String> columns, List<String> numbers) {
        Table table = separator == null ? Table.read(text) : Table.read(text, separator);
        Heading heading = numbered ? null : table.heading(columns.toArray(String[]::new));
        List<Row> below = heading == null ? table.rows() : heading.rows();
        int first = Math.min(skip, below.size());
        List<Row> rows = untilEnd(below.subList(first, below.size()), table);
        Map<String, Integer> places = new HashMap<>();
        columns.forEach(
                column -> places.put(column, heading == null ? Integer.parseInt(column) - 1 : heading.require(column)));
        int width = Collections.max(places.values()) + 1;
        for (Row row : rows) {
            if (heading != null) {
                heading.requireAligned(row);
            }
            // Blanks cannot mark an empty cell, so a row that lacks one has slipped.
            int needed = table.separator() == ' '
                    ? Math.max(
                            width,
                            (heading == null ? rows.get(0) : heading.row())
                                    .cells()
                                    .size())
                    : width;
            if (row.cells().size() < needed) {
                throw row.fault("the row has " + row.cells().size() + " of " + needed
                        + " cells: it is cut off or garbled, or is no row of the table");
            }
        }
        int[] numeric = numbers.stream()
                .mapToInt(column -> places.getOrDefault(column, -1))
                .toArray();
        if (end == null) {
            Table.requireWholeLastRow(rows, text, numeric);
        }
        return new Body(
                heading == null ? below.subList(0, first) : heading.above(),
                rows,
                table.separator(),
                end != null,
                mark != null ? mark : table.decimalMark(rows, numeric),
                places,
                undefined,
                flanks);
    }

    private List<Row> untilEnd(List<Row> rows, Table table) {
        int lastLine = table.rows().isEmpty()
                ? 1
                : table.rows().get(table.rows().size() - 1).line();
        int stop = IntStream.range(0, rows.size())
                .filter(i -> end != null
                        && String.join(" ", rows.get(i).filled()).regionMatches(true, 0, end, 0, end.length()))
                .findFirst()
                .orElse(rows.size());
        if (end != null && stop == rows.size()) {
            throw InputException.atLine(
                    lastLine, "the file lacks its closing line " + Text.quote(end) + ": it is cut off");
        }
        if (stop == 0) {
            throw InputException.atLine(lastLine, "the table has no rows: the file is empty or cut off");
        }
        for (int i = stop + 1; i < rows.size(); i++) {
            if (rows.get(i).cells().size() == rows.get(0).cells().size()
                    && rows.get(i).filled().size() > 1) {
                throw rows.get(i).fault("rows follow the closing line: two files ran together");
            }
        }
        return rows.subList(0, stop);
    }

    private static boolean isNumber(String column) {
        return column.matches("[1-9]\\d{0,3}");
    }

    private static Character separator(Value value) {
        return switch (value.text().toLowerCase(Locale.ROOT)) {
            case "tab" -> '\t';
            case "blanks" -> ' ';
            case ",", ";", "|", ":" -> value.text().charAt(0);
            default -> throw value.fault("use one of \",\", \";\", \"|\", \":\", tab and blanks");
        };
    }
}
