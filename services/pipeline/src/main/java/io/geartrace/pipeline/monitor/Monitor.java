package io.geartrace.pipeline.monitor;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.monitor.process.Trouble;
import io.geartrace.pipeline.monitor.process.WatchedProcess;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.Processes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes evaluations into their streams and raises alarms.
 *
 * <p>A batch is worked out first, without the writers' lock; its control statistics are published; and then one
 * transaction stores all of it, unless someone changed one of its processes meanwhile, in which case it is worked out
 * again. An evaluation whose sequence and number are already stored changes nothing, so any batch may come again.
 */
public final class Monitor {
    private static final long NANOS_PER_SECOND = 1_000_000_000L;

    private final Database database;
    private final SpcSettings settings;
    private final Publisher publisher;
    private final Processes processes;
    private final Points points;

    public Monitor(Database database, SpcSettings settings, Publisher publisher) {
        this.database = database;
        this.settings = settings;
        this.publisher = publisher;
        this.processes = new Processes(database);
        this.points = new Points(database);
    }

    public void accept(List<Evaluated> evaluations) {
        boolean stored = evaluations.isEmpty();
        while (!stored) {
            var batch = new Batch(evaluations);
            publisher.publish(batch.messages);
            stored = batch.rows.isEmpty() || database.write(sql -> batch.store());
        }
    }

    /** Nothing is measured after it is received: a clock that runs ahead would make all later parts look late. */
    private static long position(Evaluated evaluated) {
        Instant time = evaluated.time();
        long seconds = Math.min(time.getEpochSecond(), evaluated.receivedAt().getEpochSecond());
        return seconds * NANOS_PER_SECOND + time.getNano();
    }

    private record Loaded(WatchedProcess process, long revision, Map<String, Map<Long, String>> exclusions) {}

    private final class Batch {
        private final List<Long> sequences;
        private final Map<Long, Points.Row> stored;
        private final Map<String, Loaded> loaded = new LinkedHashMap<>();
        private final Map<Long, Points.Row> rows = new LinkedHashMap<>();
        private final List<Trouble> troubles = new ArrayList<>();
        private final List<Publisher.Message> messages = new ArrayList<>();

        Batch(List<Evaluated> evaluations) {
            sequences = evaluations.stream().map(Evaluated::sequence).toList();
            stored = points.find(sequences);

            for (Evaluated evaluated : evaluations) {
                Points.Row earlier = rows.getOrDefault(evaluated.sequence(), stored.get(evaluated.sequence()));
                if (earlier == null || earlier.number() < evaluated.number()) {
                    take(evaluated, earlier);
                }
            }
        }

        private void take(Evaluated evaluated, Points.@Nullable Row earlier) {
            Evaluation evaluation = evaluated.evaluation();
            String id = Processes.id(evaluation.part(), evaluation.machine());
            long position = earlier != null ? earlier.position() : position(evaluated);
            boolean known = earlier != null && earlier.process().equals(id);
            if (earlier != null && !known) {
                load(earlier.process(), evaluation).process().forget(position);
            }
            Loaded target = load(id, evaluation);
            WatchedProcess.Outcome outcome = target.process()
                    .take(
                            evaluated,
                            position,
                            known,
                            key -> target.exclusions()
                                    .getOrDefault(key, Map.of())
                                    .containsKey(evaluated.sequence()));
            rows.put(
                    evaluated.sequence(),
                    new Points.Row(
                            evaluated.sequence(),
                            evaluated.number(),
                            id,
                            position,
                            evaluation.id(),
                            evaluation.serial(),
                            evaluation.lot(),
                            evaluation.verdict(),
                            outcome.values()));
            troubles.addAll(outcome.troubles());
            messages.add(Publisher.Message.json(
                    Topics.CONTROL_POINTS, evaluation.part(), ControlPoints.of(evaluated, outcome.points())));
        }

        private Loaded load(String id, Evaluation evaluation) {
            return loaded.computeIfAbsent(
                    id,
                    absent -> processes
                            .load(id)
                            .map(saved -> new Loaded(
                                    WatchedProcess.restore(saved, settings), saved.revision(), points.exclusions(id)))
                            .orElseGet(() -> new Loaded(
                                    WatchedProcess.start(evaluation.part(), evaluation.machine(), settings),
                                    0,
                                    Map.of())));
        }

        boolean store() {
            if (!points.find(sequences).equals(stored)
                    || loaded.entrySet().stream()
                            .anyMatch(entry -> processes.revision(entry.getKey())
                                    != entry.getValue().revision())) {
                return false;
            }
            points.put(rows.values());
            loaded.values().forEach(each -> each.process().save(processes));
            troubles.forEach(new AlarmDesk(new Alarms(database))::report);
            return true;
        }
    }
}
