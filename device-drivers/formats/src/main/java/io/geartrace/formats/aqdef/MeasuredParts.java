package io.geartrace.formats.aqdef;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.RecordIds;
import io.geartrace.formats.text.Dates;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the columns of one part number into one inspection for each piece measured. */
final class MeasuredParts {
    private final String format;
    private final Dates dates;
    private final RecordIds ids = new RecordIds();
    private final List<Inspection> inspections = new ArrayList<>();
    private long readings;

    MeasuredParts(String format, Dates dates) {
        this.format = format;
        this.dates = dates;
    }

    List<Inspection> inspections() {
        return inspections;
    }

    void add(Fields part, List<Column> columns) {
        List<Measurand> measurands = Measurand.of(columns);
        for (Map<Integer, Fields> piece : pieces(columns)) {
            List<Reading> found = new ArrayList<>();
            for (Measurand measurand : measurands) {
                Fields value = piece.get(measurand.column().index());
                if (value == null ? measurand.quantity().limits().any() : !Measurand.isFiller(value)) {
                    found.add(value == null ? measurand.missing() : measurand.reading(value));
                }
            }
            List<Fields> values = piece.values().stream()
                    .filter(value -> !Measurand.isFiller(value))
                    .toList();
            int line = piece.values().iterator().next().line(Key.VALUE);
            readings += measurands.size();
            Bounds.require(readings, Bounds.READINGS, line, "values");
            if (!values.isEmpty()) {
                Header header = header(part, values);
                String id = ids.next(header, Objects.requireNonNullElse(first(values, Key.TIME), ""), found);
                inspections.add(Inspection.ofReadings(id, format, header, found));
                Bounds.require(inspections.size(), Bounds.INSPECTIONS, line, "measured parts");
            }
        }
    }

    /** For a file with no values at all: its description, with nothing that could pass. */
    void addUnmeasured(Fields part, List<Column> columns) {
        List<Reading> missing =
                Measurand.of(columns).stream().map(Measurand::missing).toList();
        List<String> warnings = List.of("the file describes this part and holds no value of it");
        inspections.add(Inspection.ofReadings("", format, header(part, List.of()), missing)
                .withWarnings(warnings));
    }

    /** The nth values of all characteristics are one piece, unless every value names its piece in K0014. */
    private static Collection<Map<Integer, Fields>> pieces(List<Column> columns) {
        record Piece(String serial, int occurrence) {}

        boolean named =
                columns.stream().flatMap(column -> column.values().stream()).allMatch(value -> value.has(Key.SERIAL));
        Map<Piece, Map<Integer, Fields>> pieces = new LinkedHashMap<>();
        for (Column column : columns) {
            Map<String, Integer> seen = new HashMap<>();
            for (Fields value : column.values()) {
                String serial = named ? value.text(Key.SERIAL) : "";
                pieces.computeIfAbsent(
                                new Piece(serial, seen.merge(serial, 1, Integer::sum)), piece -> new LinkedHashMap<>())
                        .put(column.index(), value);
            }
        }
        return pieces.values();
    }

    private Header header(Fields part, List<Fields> values) {
        Map<String, Instant> times = new HashMap<>();
        for (Fields value : values) {
            if (value.has(Key.TIME)) {
                times.computeIfAbsent(value.text(Key.TIME), text -> dates.parse(text, value.line(Key.TIME)));
            }
        }
        String batch = first(values, Key.BATCH);
        String lot = batch != null && batch.startsWith("#") ? batch.substring(1) : batch;
        var ofValues = new Header(
                part.name(part.has(Key.PART_NUMBER) ? Key.PART_NUMBER : Key.PART_NAME),
                first(values, Key.SERIAL),
                times.values().stream().min(Comparator.naturalOrder()).orElse(null),
                Optional.ofNullable(catalogued(values, Key.MACHINE))
                        .orElse(part.name(part.has(Key.MACHINE_NAME) ? Key.MACHINE_NAME : Key.MACHINE_NUMBER)),
                null,
                lot == null || lot.isEmpty() ? null : lot,
                catalogued(values, Key.OPERATOR),
                catalogued(values, Key.GAUGE),
                false);
        return ofValues.orElse(Remark.read(Objects.requireNonNullElse(first(values, Key.TEXT), "")));
    }

    /** Machines, operators and gauges are numbers of a catalogue, where 0 is none. */
    private static @Nullable String catalogued(List<Fields> values, int key) {
        String number = first(values, key);
        return "0".equals(number) ? null : number;
    }

    private static @Nullable String first(List<Fields> values, int key) {
        return values.stream()
                .filter(value -> value.has(key))
                .findFirst()
                .map(value -> value.name(key))
                .orElse(null);
    }
}
