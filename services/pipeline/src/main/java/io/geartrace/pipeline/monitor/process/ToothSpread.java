package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.specification.Specification;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How far the outermost teeth of the last few gears lay from their mean. A stream of slopes holds the mean, but it is the
 * outermost tooth that fails a gear.
 */
record ToothSpread(List<Double> below, List<Double> above) {
    static final ToothSpread NONE = new ToothSpread(List.of(), List.of());

    /** Enough for a median that one damaged tooth does not move. */
    private static final int GEARS = 9;

    /** With one more gear; a metric that is no mean over several teeth leaves none. */
    ToothSpread with(Metric metric, Evaluation evaluation) {
        if (metric.nature() != Nature.SIGNED) {
            return NONE;
        }
        var teeth = evaluation.characteristics().stream()
                .filter(c -> c.flank() == metric.flank()
                        && c.at() == null
                        && c.symbol().equals(metric.symbol()))
                .map(Characteristic::value)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return teeth.getCount() < 2
                ? NONE
                : new ToothSpread(
                        append(below, metric.value() - teeth.getMin()), append(above, teeth.getMax() - metric.value()));
    }

    Specification.Overhang usual() {
        return new Specification.Overhang(median(below), median(above));
    }

    private static List<Double> append(List<Double> values, double value) {
        return Stream.concat(values.stream().skip(values.size() < GEARS ? 0 : 1), Stream.of(value))
                .toList();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(0.0);
    }
}
