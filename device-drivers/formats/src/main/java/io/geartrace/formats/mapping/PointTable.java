package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.Point;
import io.geartrace.formats.sheet.SheetHead;
import io.geartrace.formats.sheet.SheetKeys;
import io.geartrace.formats.sheet.TraceCollector;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces: each row has one point, or one position and a column for each trace. */
final class PointTable implements MappedTable {
    private enum ProfilePosition implements Coded {
        ROLL_LENGTH,
        DIAMETER,
        ROLL_ANGLE
    }

    /** A column of deviations. What it does not fix is taken from the row. */
    private record Deviations(
            String column,
            @Nullable TraceKind kind,
            @Nullable Integer tooth,
            @Nullable Flank flank,
            @Nullable Double at) {}

    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<Deviations> deviations = new ArrayList<>();
    private final Map<String, TraceKind> kinds = new HashMap<>();
    private final Set<String> negated = new HashSet<>();
    private final ProfilePosition profilePosition;
    private final double toMicrometres;

    PointTable(Section top) {
        Section named = top.require("columns").section("trace", "tooth", "flank", "position", "deviation", "at");
        named.values().forEach((role, column) -> columns.put(role, column.text()));
        Layout.entries(top, "values").forEach((column, value) -> {
            Section fixed = value.section("trace", "tooth", "flank", "at");
            deviations.add(new Deviations(
                    column,
                    fixed.code("trace", TraceKind.class),
                    fixed.get("tooth", tooth -> tooth.whole(1)),
                    fixed.code("flank", Flank.class),
                    fixed.get("at", Value::number)));
        });
        if (deviations.isEmpty() || named.has("deviation")) {
            deviations.add(new Deviations(named.require("deviation").text(), null, null, null, null));
        }
        if (deviations.stream().anyMatch(column -> column.kind() == null)) {
            named.require("trace");
        }
        Stream.of(TraceKind.values()).forEach(kind -> kinds.put(kind.code(), kind));
        Layout.entries(top, "traces")
                .forEach((word, kind) -> kinds.put(word.toLowerCase(Locale.ROOT), kind.code(TraceKind.class)));
        for (String traces : top.get("negate", Layout::texts, List.<String>of())) {
            if (Stream.of(TraceKind.values()).noneMatch(kind -> traces.matches(kind.code() + "( left| right)?"))) {
                throw top.require("negate")
                        .fault(Text.quote(traces) + " names no traces; write, for example, profile or lead left");
            }
            negated.add(traces);
        }
        profilePosition =
                top.get("profile_position", value -> value.code(ProfilePosition.class), ProfilePosition.ROLL_LENGTH);
        Value unit = top.require("unit");
        toMicrometres = Symbols.factor(Unit.of(unit.text()).name(), Units.MICROMETRE)
                        .orElseThrow(() -> unit.fault("use one of um, mm, inch and 0.0001in"))
                * Unit.of(unit.text()).factor();
    }

    @Override
    public List<String> columns() {
        return Stream.concat(columns.values().stream(), deviations.stream().map(Deviations::column))
                .distinct()
                .toList();
    }

    @Override
    public List<String> numbers() {
        return Stream.concat(
                        Stream.of("position", "at").map(columns::get).filter(Objects::nonNull),
                        deviations.stream().map(Deviations::column))
                .toList();
    }

    @Override
    public List<Inspection> read(Body body, SheetKeys keys, Dates dates) {
        var head = new SheetHead(keys);
        Geometry geometry = head.geometry();
        Setup setup = head.setup();
        var traces = new TraceCollector(geometry);
        for (Row row : body.rows()) {
            for (Deviations column : deviations) {
                traces.add(point(body, row, column, geometry, head.inches() ? Units.MM_PER_INCH : 1));
            }
        }
        var warnings = new Warnings();
        if (!body.closed()) {
            traces.requireWholeLastTrace(setup, true, warnings);
        }
        return List.of(new Inspection(
                "",
                FORMAT,
                head.header(dates),
                geometry,
                setup,
                traces.traces(),
                head.readings(),
                warnings.list(),
                null));
    }

    private Point point(Body body, Row row, Deviations column, Geometry geometry, double toMillimetres) {
        String word = body.cell(row, columns.get("trace"));
        TraceKind kind = column.kind() != null ? column.kind() : kinds.get(word.toLowerCase(Locale.ROOT));
        if (kind == null) {
            throw row.fault("the trace " + Text.quote(word) + " is unknown; add it to the mapping's traces");
        }
        Integer tooth = column.tooth() != null ? column.tooth() : body.tooth(row, columns.get("tooth"));
        Flank flank = column.flank() != null ? column.flank() : body.flank(row, columns.get("flank"));
        Double at = column.at() != null ? column.at() : body.number(row, columns.get("at"));
        Double position = body.number(row, columns.get("position"));
        Double deviation = body.number(row, column.column());
        boolean negate =
                negated.contains(kind.code()) || (flank != null && negated.contains(kind.code() + " " + flank.code()));
        return new Point(
                row.line(),
                kind,
                tooth == null ? 0 : tooth,
                flank,
                at == null ? null : Numbers.scale(at, toMillimetres),
                position == null ? Double.NaN : position(row, kind, position, geometry, toMillimetres),
                deviation == null
                        ? Double.NaN
                        : Numbers.scale(deviation, negate ? -toMicrometres : toMicrometres) + 0.0);
    }

    private double position(Row row, TraceKind kind, double given, Geometry geometry, double toMillimetres) {
        double length = Numbers.scale(given, Point.hasLengthPositions(kind) ? toMillimetres : 1);
        if (kind != TraceKind.PROFILE || !(geometry instanceof GearGeometry gear)) {
            return length;
        }
        try {
            return switch (profilePosition) {
                case ROLL_LENGTH -> length;
                case DIAMETER -> gear.rollLength(length);
                case ROLL_ANGLE -> Math.toRadians(given) * gear.baseDiameter() / 2;
            };
        } catch (InputException e) {
            throw row.fault(e.getMessage());
        }
    }
}
