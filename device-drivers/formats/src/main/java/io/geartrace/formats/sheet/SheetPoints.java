package io.geartrace.formats.sheet;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of a trace sheet. */
final class SheetPoints {
    /** µm in 0.0001 in. */
    private static final double TENTH = 2.54;

    private static final Map<String, TraceKind> KINDS = Stream.of(TraceKind.values())
            .collect(Collectors.toUnmodifiableMap(kind -> Spelling.fold(kind.code()), kind -> kind));

    private final Table table;
    private final Heading heading;
    private final Geometry geometry;
    private final boolean inches;

    SheetPoints(Table table, Heading heading, Geometry geometry, boolean inches) {
        this.table = table;
        this.heading = heading;
        this.geometry = geometry;
        this.inches = inches;
    }

    /** The traces. A stated count of rows proves that the sheet is whole; without one the last trace is looked at. */
    List<Trace> read(@Nullable Integer statedRows, Setup setup, Text text) {
        List<Row> rows = heading.rows().stream()
                .filter(row -> !row.cell(0).startsWith("#"))
                .toList();
        if (rows.isEmpty()) {
            throw heading.row().fault("the table has no rows: the sheet is empty or cut off");
        }
        var columns = new PointColumns(
                heading.require("trace"),
                heading.require("tooth"),
                heading.require("flank"),
                heading.require("position"),
                heading.require("deviation"),
                heading.column("at"));
        columns.requireWholeLastRow(rows, text);
        DecimalMark mark = table.decimalMark(rows, columns.position(), columns.deviation(), columns.at());
        var traces = new TraceCollector(geometry);
        for (Row row : rows) {
            TraceKind kind = kind(row, row.cell(columns.trace()));
            heading.requireAligned(row);
            traces.add(columns.point(row, kind, mark, inches ? Units.MM_PER_INCH : 1, inches ? TENTH : 1));
        }
        if (statedRows == null) {
            traces.requireWholeLastTrace(setup);
        } else if (statedRows != rows.size()) {
            throw rows.get(rows.size() - 1)
                    .fault("the table has " + rows.size() + " rows where its key states " + statedRows
                            + ": the sheet is "
                            + (rows.size() < statedRows ? "cut off, or rows are lost" : "too long"));
        }
        return traces.traces();
    }

    private static TraceKind kind(Row row, String name) {
        TraceKind kind = KINDS.get(Spelling.fold(name));
        if (kind != null) {
            return kind;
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
