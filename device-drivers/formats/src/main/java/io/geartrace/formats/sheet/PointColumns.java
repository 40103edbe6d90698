package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.TraceKind;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a table of points keeps what; −1 for a column that it lacks. */
public record PointColumns(int trace, int tooth, int flank, int position, int deviation, int at) {
    private static final Set<String> UNDEFINED = Set.of("", "nan", "na", "n/a", "#n/a");

    /** Fewer rows than this may share their number of decimals by chance. */
    private static final int ROWS_THAT_SET_A_PATTERN = 8;

    /** The flank that a cell names, in English or German, or null where it names none. */
    public static @Nullable Flank flank(String cell) {
        return switch (Spelling.fold(cell)) {
            case "left", "l", "lf", "links" -> Flank.LEFT;
            case "right", "r", "rf", "rechts" -> Flank.RIGHT;
            default -> null;
        };
    }

    /** A row as a point; the factors turn its lengths into mm and its deviation into µm. */
    Point point(Row row, TraceKind kind, DecimalMark mark, double toMillimetres, double toMicrometres) {
        Flank side = flank(row.cell(flank));
        if (side == null && !row.cell(flank).isEmpty()) {
            throw row.fault("the flank " + Text.quote(row.cell(flank)) + " is not left or right");
        }
        return point(row, kind, side, mark, toMillimetres, toMicrometres);
    }

    /** As above, for a table that has its own words for flanks. */
    public Point point(
            Row row,
            TraceKind kind,
            @Nullable Flank side,
            DecimalMark mark,
            double toMillimetres,
            double toMicrometres) {
        if (row.cells().size() <= deviation) {
            throw row.fault(
                    "the row ends before its deviation: it is cut off. An undefined point keeps its empty cell");
        }
        double number = optional(row, tooth, mark, "the tooth");
        double place = optional(row, at, mark, "the place");
        String value = row.cell(deviation);
        return new Point(
                row.line(),
                kind,
                Double.isNaN(number) ? 0 : Numbers.whole(number, 0, Bounds.TEETH, row.line(), "the tooth"),
                side,
                Double.isNaN(place) ? null : Numbers.scale(place, toMillimetres),
                Numbers.scale(
                        optional(row, position, mark, "the position"),
                        Point.hasLengthPositions(kind) ? toMillimetres : 1),
                UNDEFINED.contains(value.toLowerCase(Locale.ROOT))
                        ? Double.NaN
                        : mark.parse(value, row.line(), "the deviation") * toMicrometres + 0.0);
    }

    /** Refuses a file that stops inside its last row, as far as the rows before show what that row should look like. */
    public void requireWholeLastRow(List<Row> rows, Text text) {
        if (text.endsWithLineEnd() || rows.size() < 2) {
            return;
        }
        Row last = rows.get(rows.size() - 1);
        Row before = rows.get(rows.size() - 2);
        int column = last.cells().size() - 1;
        String cell = last.cell(column);
        List<Integer> decimals = rows.subList(0, rows.size() - 1).stream()
                .map(row -> row.cell(column))
                .filter(other -> !other.isEmpty())
                .map(Numbers::decimals)
                .toList();
        boolean cut;
        if (column < Math.max(deviation, position)) {
            cut = true;
        } else if (column != deviation && column != position && column != at) {
            cut = false;
        } else if (cell.isEmpty()) {
            cut = !before.cell(column).isEmpty()
                    && (column != at || before.cell(trace).equals(last.cell(trace)));
        } else {
            cut = decimals.size() >= ROWS_THAT_SET_A_PATTERN && Numbers.decimals(cell) < Collections.min(decimals);
        }
        if (cut) {
            throw last.fault("the file stops in the middle of this row: it is cut off");
        }
    }

    private static double optional(Row row, int column, DecimalMark mark, String what) {
        return row.cell(column).isEmpty() ? Double.NaN : mark.parse(row.cell(column), row.line(), what);
    }
}
