package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.Point;
import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a mapped file, and the cells in them by the mapping's names for columns. A column that the mapping does
 * not name is null, and its cells are empty.
 *
 * @param closed whether a closing line proves that the file is whole
 */
record Body(
        List<Row> above,
        List<Row> rows,
        char separator,
        boolean closed,
        DecimalMark mark,
        Map<String, Integer> places,
        List<String> undefined,
        Map<String, Flank> flanks) {

    String cell(Row row, @Nullable String column) {
        return row.cell(column == null ? -1 : places.getOrDefault(column, -1));
    }

    /** Null for an empty cell and for a placeholder, however many decimals that has. */
    @Nullable
    Double number(Row row, @Nullable String column) {
        String cell = cell(row, column);
        if (cell.isEmpty() || undefined.contains(cell)) {
            return null;
        }
        double value = mark.parse(cell, row.line(), "in column " + column + ", the value");
        return undefined.stream().anyMatch(placeholder -> Numbers.scan(placeholder.replace(',', '.')) == value)
                ? null
                : value;
    }

    @Nullable
    Integer tooth(Row row, @Nullable String column) {
        Double number = number(row, column);
        return number == null || number == 0 ? null : Numbers.whole(number, 1, Bounds.TEETH, row.line(), "the tooth");
    }

    @Nullable
    Flank flank(Row row, @Nullable String column) {
        String cell = cell(row, column);
        Flank mapped = flanks.get(cell.toLowerCase(Locale.ROOT));
        Flank flank = mapped != null ? mapped : Point.flank(cell);
        if (flank == null && !cell.isEmpty() && !cell.equals("-")) {
            throw row.fault("the flank " + Text.quote(cell) + " is unknown; add it to the mapping's flanks");
        }
        return flank;
    }
}
