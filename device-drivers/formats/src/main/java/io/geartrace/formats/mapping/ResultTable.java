package io.geartrace.formats.mapping;

import io.geartrace.formats.sheet.SheetHead;
import io.geartrace.formats.sheet.SheetKeys;
import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of one part: each row has one characteristic. */
final class ResultTable implements MappedTable {
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<String, Meaning> meanings;
    private final String unit;

    ResultTable(Section top) {
        Section named =
                top.require("columns").section("name", "value", "flank", "tooth", "unit", "nominal", "lower", "upper");
        named.require("name");
        named.require("value");
        named.values().forEach((role, column) -> columns.put(role, column.text()));
        meanings = Meaning.all(top, named.has("unit"));
        unit = named.has("unit")
                ? top.get("unit", Value::text, "")
                : top.require("unit").text();
    }

    @Override
    public List<String> columns() {
        return List.copyOf(columns.values());
    }

    @Override
    public List<String> numbers() {
        return Stream.of("value", "nominal", "lower", "upper")
                .map(columns::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** A value that the mapping lists and the file lacks is absent, so that the part cannot pass without it. */
    @Override
    public List<Inspection> read(Body body, SheetKeys keys, Dates dates) {
        List<Reading> readings = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Meaning> missing = new LinkedHashMap<>(meanings);
        for (Row row : body.rows()) {
            String name = Text.name(body.cell(row, columns.get("name")), row.line());
            if (name == null) {
                throw row.fault("the result has no name");
            }
            missing.remove(name);
            Reading reading = meanings.getOrDefault(name, Meaning.named(name))
                    .reading(stated(body, row), body.number(row, columns.get("value")), row.line());
            Integer earlier =
                    seen.putIfAbsent(reading.symbol() + " " + reading.flank() + " " + reading.tooth(), row.line());
            if (earlier != null) {
                throw row.fault(Text.quote(name) + " already stands on line " + earlier
                        + ": the file is doubled, or the mapping lacks its flank or tooth");
            }
            readings.add(reading);
            Bounds.require(readings.size(), Bounds.CHARACTERISTICS, row.line(), "results");
        }
        for (Meaning meaning : missing.values()) {
            String usual = unit.isEmpty()
                    ? Symbols.find(meaning.symbol()).map(Symbols.Quantity::unit).orElse("")
                    : unit;
            readings.add(meaning.reading(new Meaning.Stated(null, null, usual, null, null), null, 1));
        }
        return List.of(MappedTable.ofReadings("", new SheetHead(keys).header(dates), keys, readings));
    }

    private Meaning.Stated stated(Body body, Row row) {
        String ownUnit = body.cell(row, columns.get("unit"));
        return new Meaning.Stated(
                body.flank(row, columns.get("flank")),
                body.tooth(row, columns.get("tooth")),
                ownUnit.isEmpty() ? unit : ownUnit,
                limit(body, row, "lower"),
                limit(body, row, "upper"));
    }

    /** Beside a nominal, the limits are allowances on it. */
    private @Nullable Double limit(Body body, Row row, String side) {
        Double limit = body.number(row, columns.get(side));
        Double nominal = body.number(row, columns.get("nominal"));
        return limit == null || nominal == null ? limit : Double.valueOf(Numbers.sum(nominal, limit));
    }
}
