package io.geartrace.pipeline.recorder;

import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.pipeline.bus.Backlog;
import io.geartrace.pipeline.bus.EvaluationBacklog;
import io.geartrace.pipeline.monitor.process.ProcessHistory;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.spc.Points;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** The control statistics of all that the monitor has taken in, by the limits that each phase has now. */
final class ControlBacklog implements Backlog<ControlPoints> {
    private final EvaluationBacklog evaluations;
    private final Points points;
    private final ProcessHistory history;

    ControlBacklog(Database database, SpcSettings settings) {
        evaluations = new EvaluationBacklog(new EvaluationLog(database));
        points = new Points(database);
        history = new ProcessHistory(database, settings);
    }

    @Override
    public Optional<Stretch<ControlPoints>> after(long position, BiPredicate<Long, String> wanted) {
        return evaluations
                .after(position, wanted)
                .map(stretch -> new Stretch<>(statistics(stretch.messages()), stretch.reached()));
    }

    /** What the monitor has yet to take in is left out: it will come by Kafka. */
    private List<ControlPoints> statistics(List<Evaluated> page) {
        if (page.isEmpty()) {
            return List.of();
        }
        Map<Long, Points.Row> stored =
                points.find(page.stream().map(Evaluated::sequence).toList());
        Map<Points.Row, Evaluated> taken = new LinkedHashMap<>();
        for (Evaluated evaluated : page) {
            Points.Row row = stored.get(evaluated.sequence());
            if (row != null && row.number() == evaluated.number()) {
                taken.put(row, evaluated);
            }
        }
        Map<Long, List<ControlPoints.Point>> found = new HashMap<>();
        taken.keySet().stream()
                .collect(Collectors.groupingBy(Points.Row::process))
                .forEach((process, rows) -> found.putAll(history.controlPoints(process, rows)));
        return taken.values().stream()
                .map(evaluated -> ControlPoints.of(evaluated, found.getOrDefault(evaluated.sequence(), List.of())))
                .toList();
    }
}
