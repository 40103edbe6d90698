package io.geartrace.formats.zeiss;

import io.geartrace.formats.source.Quantity;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a _chr table as readings, with the mean over teeth at each measuring height or diameter. */
final class Results {
    private record Series(
            String symbol, @Nullable Flank flank, @Nullable Double at, String unit) {}

    private final RunTable table;
    private final String unit;
    private final List<Row> rows;
    private final int actual;
    private final int nominal;
    private final int upper;
    private final int lower;
    private final DecimalMark mark;

    Results(RunTable table, String unit) {
        this.table = table;
        this.unit = unit;
        rows = table.heading().rows();
        actual = column("actual");
        nominal = column("nominal");
        upper = column("uppertol");
        lower = column("lowertol");
        mark = table.table().decimalMark(rows, actual, nominal, upper, lower);
    }

    List<Reading> readings() {
        table.rowOf(table.run(rows.get(0)));
        List<ResultId> ids = ids();
        Double profileMiddle = middle(ids, false);
        Double leadMiddle = middle(ids, true);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            ResultId id = ids.get(i);
            Double place = id.place();
            boolean main = place == null || place.equals(id.isOfLead() ? leadMiddle : profileMiddle);
            readings.add(reading(rows.get(i), id, main ? null : place));
        }
        readings.addAll(means(readings));
        return readings;
    }

    private List<ResultId> ids() {
        int column = column("id");
        Map<String, Integer> seen = new HashMap<>();
        List<ResultId> ids = new ArrayList<>();
        for (Row row : rows) {
            String id = Text.name(row.cell(column), row.line());
            if (id == null) {
                throw row.fault("the result has no id");
            }
            Integer earlier = seen.putIfAbsent(id, row.line());
            if (earlier != null) {
                throw row.fault("this result already stands on line " + earlier + ": the file is doubled or garbled");
            }
            ids.add(ResultId.of(id));
        }
        return ids;
    }

    /** The place of the main traces: the height at which pitch was measured, else the middle one. */
    private static @Nullable Double middle(List<ResultId> ids, boolean lead) {
        List<Double> places = ids.stream()
                .filter(id -> id.isOfLead() == lead)
                .map(ResultId::place)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        return ids.stream()
                .map(ResultId::pitchHeight)
                .filter(height -> !lead && height != null && places.contains(height))
                .findFirst()
                .orElse(places.isEmpty() ? null : places.get((places.size() - 1) / 2));
    }

    /** Tolerances are allowances on the nominal. Two zeros are none. */
    private Reading reading(Row row, ResultId id, @Nullable Double at) {
        Double above = optional(row, upper, "uppertol");
        Double below = optional(row, lower, "lowertol");
        Quantity quantity = Quantity.of(id.symbol(), id.flank(), id.tooth(), at, id.length() ? unit : "");
        if ((above != null && above != 0) || (below != null && below != 0)) {
            double target = mark.parse(row.cell(nominal), row.line(), "nominal");
            quantity = quantity.limitedBy(
                    below == null ? null : Numbers.sum(target, below),
                    above == null ? null : Numbers.sum(target, above),
                    false,
                    row.line());
        }
        Double value = optional(row, actual, "actual");
        return quantity.reading(value, value == null ? "the table has no actual value" : null);
    }

    private static List<Reading> means(List<Reading> readings) {
        Map<Series, List<Reading>> all = new LinkedHashMap<>();
        for (Reading reading : readings) {
            if (reading.tooth() != null
                    && Symbols.find(reading.symbol() + Symbols.MEAN).isPresent()) {
                all.computeIfAbsent(
                                new Series(reading.symbol(), reading.flank(), reading.at(), reading.unit()),
                                key -> new ArrayList<>())
                        .add(reading);
            }
        }
        List<Reading> means = new ArrayList<>();
        all.forEach((series, teeth) -> {
            if (teeth.size() > 1 && teeth.stream().allMatch(tooth -> tooth.value() != null)) {
                double mean = teeth.stream()
                        .collect(Collectors.averagingDouble(tooth -> Objects.requireNonNull(tooth.value())));
                means.add(new Reading(
                        series.symbol() + Symbols.MEAN,
                        series.flank(),
                        null,
                        series.at(),
                        mean,
                        series.unit(),
                        Limits.NONE,
                        false,
                        "mean of " + teeth.size() + " teeth"));
            }
        });
        return means;
    }

    private @Nullable Double optional(Row row, int column, String what) {
        return row.cell(column).isEmpty() ? null : mark.parse(row.cell(column), row.line(), what);
    }

    private int column(String name) {
        return table.heading().require(name);
    }
}
