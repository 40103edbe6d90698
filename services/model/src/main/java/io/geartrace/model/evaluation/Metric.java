package io.geartrace.model.evaluation;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one value per gear of a characteristic and flank: a point of an SPC stream and of an InfluxDB series.
 *
 * @param verdict the worst of any tooth, which may fail while the mean lies inside the limits
 */
public record Metric(
        String symbol,
        @Nullable Flank flank,
        double value,
        String unit,
        Limits limits,
        Nature nature,
        Verdict verdict) {

    private record Key(String symbol, @Nullable Flank flank) {}

    /** Rolls an evaluation up over teeth, as each {@link Nature} says. Extra traces take no part. */
    public static List<Metric> of(Evaluation evaluation) {
        Map<Key, List<Characteristic>> groups = new LinkedHashMap<>();
        for (Characteristic c : evaluation.characteristics()) {
            if (c.value() != null && c.at() == null && c.nature() != Nature.DERIVED) {
                groups.computeIfAbsent(new Key(c.symbol(), c.flank()), key -> new ArrayList<>())
                        .add(c);
            }
        }
        return groups.values().stream().map(Metric::overTeeth).toList();
    }

    private static Metric overTeeth(List<Characteristic> teeth) {
        Characteristic first = teeth.get(0);
        var values = teeth.stream()
                .mapToDouble(c -> Objects.requireNonNull(c.value()))
                .summaryStatistics();
        double value = switch (first.nature()) {
            case MAGNITUDE -> values.getMax();
            case MARGIN -> values.getMin();
            case SIGNED, DERIVED -> values.getAverage();
        };
        Verdict verdict = teeth.stream().map(Characteristic::verdict).reduce(Verdict.NOT_JUDGED, Verdict::worse);
        return new Metric(first.symbol(), first.flank(), value, first.unit(), first.limits(), first.nature(), verdict);
    }

    /** For messages: "fHb left". */
    public String label() {
        return flank != null ? symbol + " " + flank.code() : symbol;
    }
}
