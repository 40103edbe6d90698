package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of a trace sheet. */
final class SheetPoints {
    /** µm in 0.0001 in. */
    private static final double TENTH = 2.54;

    private static final Set<String> UNDEFINED = Set.of("", "nan", "na", "n/a", "#n/a");
    private static final Map<String, TraceKind> KINDS = Stream.of(TraceKind.values())
            .collect(Collectors.toUnmodifiableMap(kind -> Spelling.fold(kind.code()), kind -> kind));

    private final Heading heading;
    private final boolean inches;
    private final List<Row> rows;
    private final int trace;
    private final int tooth;
    private final int flank;
    private final int position;
    private final int deviation;
    private final int at;
    private final DecimalMark mark;

    SheetPoints(Table table, Heading heading, boolean inches) {
        this.heading = heading;
        this.inches = inches;
        trace = heading.require("trace");
        tooth = heading.require("tooth");
        flank = heading.require("flank");
        position = heading.require("position");
        deviation = heading.require("deviation");
        at = heading.column("at");
        rows = heading.rows().stream()
                .filter(row -> !row.cell(0).startsWith("#"))
                .toList();
        if (rows.isEmpty()) {
            throw heading.row().fault("the table has no rows: the sheet is empty or cut off");
        }
        mark = table.decimalMark(rows, position, deviation, at);
    }

    /** The traces. A stated count of rows proves that none is lost; without one the last trace is looked at. */
    List<Trace> read(Geometry geometry, Setup setup, @Nullable Integer statedRows, Text text, Warnings warnings) {
        Row last = rows.get(rows.size() - 1);
        if (last.cells().size() <= deviation && !text.endsWithLineEnd()) {
            throw last.fault("the file stops in the middle of this row: it is cut off");
        }
        Table.requireWholeLastRow(rows, text, position, deviation, at);
        var traces = new TraceCollector(geometry);
        rows.forEach(row -> traces.add(point(row)));
        if (statedRows == null) {
            traces.requireWholeLastTrace(setup, text.endsWithLineEnd(), warnings);
        } else if (statedRows != rows.size()) {
            throw last.fault("the table has " + rows.size() + " rows where its key states " + statedRows
                    + ": the sheet is " + (rows.size() < statedRows ? "cut off, or rows are lost" : "too long"));
        }
        return traces.traces();
    }

    private Point point(Row row) {
        TraceKind kind = kind(row);
        heading.requireAligned(row);
        if (row.cells().size() <= deviation) {
            throw row.fault(
                    "the row ends before its deviation: it is garbled. An undefined point keeps its empty cell");
        }
        Flank side = Point.flank(row.cell(flank));
        if (side == null && !row.cell(flank).isEmpty()) {
            throw row.fault("the flank " + Text.quote(row.cell(flank)) + " is not left or right");
        }
        double toMillimetres = inches ? Units.MM_PER_INCH : 1;
        double number = optional(row, tooth, "the tooth");
        double place = optional(row, at, "the place");
        String value = row.cell(deviation);
        return new Point(
                row.line(),
                kind,
                Double.isNaN(number) ? 0 : Numbers.whole(number, 0, Bounds.TEETH, row.line(), "the tooth"),
                side,
                Double.isNaN(place) ? null : Numbers.scale(place, toMillimetres),
                Numbers.scale(
                        optional(row, position, "the position"), Point.hasLengthPositions(kind) ? toMillimetres : 1),
                UNDEFINED.contains(value.toLowerCase(Locale.ROOT))
                        ? Double.NaN
                        : Numbers.scale(mark.parse(value, row.line(), "the deviation"), inches ? TENTH : 1));
    }

    private double optional(Row row, int column, String what) {
        return row.cell(column).isEmpty() ? Double.NaN : mark.parse(row.cell(column), row.line(), what);
    }

    private TraceKind kind(Row row) {
        String name = row.cell(trace);
        TraceKind kind = KINDS.get(Spelling.fold(name));
        if (kind != null) {
            return kind;
        }
        if (name.isEmpty()) {
            throw row.fault(
                    "the row names no trace; every row below the heading is a point, and units go in the key units");
        }
        if (SheetKey.find(name).isPresent() || Spelling.fold(name).equals("trace")) {
            throw row.fault(Text.quote(name)
                    + " stands inside the table: keys go above it, and a file holds one sheet. Was it sent twice?");
        }
        List<String> codes = Stream.of(TraceKind.values()).map(TraceKind::code).toList();
        throw row.fault("the trace " + Text.quote(name) + " is unknown; "
                + Spelling.nearest(name, codes)
                        .map(code -> "did you mean " + code + "?")
                        .orElse("use one of " + String.join(", ", codes)));
    }
}
