package io.geartrace.metrology.comparison;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of a gear, rolled up over its teeth as SPC does, at two times. */
public record Change(String symbol, @Nullable Flank flank, String unit, double before, double after) {
    double change() {
        return after - before;
    }

    static List<Change> between(Evaluation before, Evaluation after) {
        List<Metric> later = Metric.of(after);
        return Metric.of(before).stream()
                .flatMap(first -> later.stream()
                        .filter(second -> second.symbol().equals(first.symbol())
                                && second.flank() == first.flank()
                                && second.unit().equals(first.unit()))
                        .map(second ->
                                new Change(first.symbol(), first.flank(), first.unit(), first.value(), second.value())))
                .toList();
    }
}
