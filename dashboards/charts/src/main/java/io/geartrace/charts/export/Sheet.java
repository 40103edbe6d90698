package io.geartrace.charts.export;

import io.geartrace.charts.display.Display;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Rows of typed values under their column names. The rows are made as they are read. */
record Sheet(List<String> names, Iterable<List<Field.Value>> rows) {
    /** One row for each characteristic. An inspection that has none still has a row. */
    static Sheet ofValues(List<Evaluation> evaluations, Display display) {
        List<Field<Evaluation>> head = Field.ofInspection();
        List<Field<Characteristic>> tail = Field.ofCharacteristic(display);
        List<Field.Value> blank = Collections.nCopies(tail.size(), new Field.Text(null));
        return new Sheet(
                join(Field.names(head), Field.names(tail)),
                () -> evaluations.stream()
                        .flatMap(e -> (e.characteristics().isEmpty()
                                        ? Stream.of(blank)
                                        : e.characteristics().stream().map(c -> Field.values(tail, c)))
                                .map(values -> join(Field.values(head, e), values)))
                        .iterator());
    }

    /** One row for each inspection, with a column for each {@link Metric}. */
    static Sheet ofMetrics(List<Evaluation> evaluations, Display display) {
        List<Field<Evaluation>> head = Field.ofInspection();
        Function<Metric, String> name = metric -> metric.label() + " (" + Field.unit(metric.unit(), display) + ")";
        List<String> names = evaluations.stream()
                .flatMap(e -> Metric.of(e).stream())
                .map(name)
                .distinct()
                .toList();
        return new Sheet(
                join(Field.names(head), names),
                () -> evaluations.stream()
                        .map(e -> {
                            Map<String, Field.Value> found = new HashMap<>();
                            Metric.of(e)
                                    .forEach(metric -> found.put(
                                            name.apply(metric),
                                            Field.converted(metric.value(), metric.unit(), display)));
                            return join(
                                    Field.values(head, e),
                                    names.stream()
                                            .map(column -> found.getOrDefault(column, new Field.Text(null)))
                                            .toList());
                        })
                        .iterator());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
