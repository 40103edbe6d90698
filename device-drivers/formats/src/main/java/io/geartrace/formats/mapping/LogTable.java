package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.SheetHead;
import io.geartrace.formats.sheet.SheetKey;
import io.geartrace.formats.sheet.SheetKeys;
import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.RecordIds;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A log: each row has one part, and each of its values has a column. */
final class LogTable implements MappedTable {
    /** Several columns may make one key, as a date and a time do. */
    private final Map<SheetKey, List<String>> about = new EnumMap<>(SheetKey.class);

    private final Map<String, Meaning> meanings;
    private final Meaning.Stated usual;

    LogTable(Section top) {
        top.get(
                        "columns",
                        value -> value.section(
                                        "part", "serial", "measured_at", "machine", "tool", "lot", "operator", "tester")
                                .values(),
                        Map.<String, Value>of())
                .forEach((key, columns) -> about.put(SheetKey.find(key).orElseThrow(), Layout.texts(columns)));
        meanings = Meaning.all(top, false);
        if (meanings.isEmpty()) {
            throw top.whole().fault("'values' is missing: give each column of values its symbol");
        }
        usual = new Meaning.Stated(null, null, top.get("unit", Value::text, ""), null, null);
    }

    @Override
    public List<String> columns() {
        return Stream.concat(about.values().stream().flatMap(List::stream), meanings.keySet().stream())
                .toList();
    }

    @Override
    public List<String> numbers() {
        return List.copyOf(meanings.keySet());
    }

    @Override
    public List<Inspection> read(Body body, SheetKeys keys, Dates dates) {
        Header common = new SheetHead(keys).header(dates);
        var ids = new RecordIds();
        List<Inspection> inspections = new ArrayList<>();
        for (Row row : body.rows()) {
            var own = new SheetKeys();
            about.keySet().forEach(key -> own.put(key, text(body, row, key), row.line()));
            Header header = new SheetHead(own).header(dates);
            List<Reading> readings = new ArrayList<>();
            meanings.forEach(
                    (column, meaning) -> readings.add(meaning.reading(usual, body.number(row, column), row.line())));
            // Only the row's own serial number tells it from other rows.
            String id = header.serial() == null && header.measuredAt() == null
                    ? ""
                    : ids.next(header.orElse(common), text(body, row, SheetKey.MEASURED_AT), readings);
            inspections.add(MappedTable.ofReadings(id, header.orElse(common), keys, readings));
            Bounds.require(inspections.size(), Bounds.INSPECTIONS, row.line(), "measured parts");
            Bounds.require((long) inspections.size() * meanings.size(), Bounds.READINGS, row.line(), "values");
        }
        return inspections;
    }

    private String text(Body body, Row row, SheetKey key) {
        return Text.clean(about.getOrDefault(key, List.of()).stream()
                .map(column -> body.cell(row, column))
                .collect(Collectors.joining(" ")));
    }
}
