package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Origin;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Baseline;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.spc.watch.StreamWatcher;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One part on one machine: its streams, its present phase and its episodes. It does no I/O and reads no clock, so the
 * same evaluations lead to the same state however they are batched. Not thread safe.
 */
public final class WatchedProcess {
    private static final Logger LOG = LoggerFactory.getLogger(WatchedProcess.class);
    private static final int VERSION = 1;

    /** No measurement is this large, and its square would swamp every sum. The verdict still counts. */
    private static final double ABSURD = 1e15;

    /** The newest inspection, with the last tool that any named. */
    record Newest(
            long position,
            String inspection,
            @Nullable String serial,
            Verdict verdict,
            boolean simulated,
            @Nullable String tool) {}

    record State(
            int version,
            String part,
            @Nullable String machine,
            Phase phase,
            @Nullable Newest newest,
            List<WatchedStream.State> streams,
            Map<Alarm.Kind, Episodes.Episode> episodes) {}

    /** What one evaluation gave. */
    public record Outcome(List<Points.Value> values, List<ControlPoints.Point> points, List<Trouble> troubles) {}

    private final String part;
    private final @Nullable String machine;
    private final SpcSettings settings;
    private final Map<String, WatchedStream> streams = new LinkedHashMap<>();
    private final Episodes episodes;
    private final List<Phase> ended = new ArrayList<>();
    private Phase phase;
    private @Nullable Newest newest;

    private WatchedProcess(State state, SpcSettings settings) {
        if (state.version() != VERSION) {
            throw new InputException("the monitor's state was written by a later release of GearTrace");
        }
        this.settings = settings;
        part = state.part();
        machine = state.machine();
        phase = state.phase();
        newest = state.newest();
        episodes = new Episodes(state.episodes());
        state.streams()
                .forEach(stream -> streams.put(stream.key(), new WatchedStream(streams.size(), stream, settings)));
    }

    public static WatchedProcess start(String part, @Nullable String machine, SpcSettings settings) {
        return new WatchedProcess(new State(VERSION, part, machine, Phase.FIRST, null, List.of(), Map.of()), settings);
    }

    public static WatchedProcess restore(Processes.Saved saved, SpcSettings settings) {
        return new WatchedProcess(Json.read(saved.state(), State.class), settings);
    }

    public void save(Processes processes) {
        ended.forEach(past -> processes.addPhase(id(), past.number(), Json.text(past)));
        ended.clear();
        processes.save(
                summary(),
                Json.bytes(new State(
                        VERSION,
                        part,
                        machine,
                        phase,
                        newest,
                        streams.values().stream().map(WatchedStream::state).toList(),
                        episodes.state())));
    }

    /**
     * Takes an evaluation in.
     *
     * @param known whether an earlier evaluation of the inspection has been taken
     * @param excluded whether a stream's point, by key, is excluded
     */
    public Outcome take(Evaluated evaluated, long position, boolean known, Predicate<String> excluded) {
        Evaluation evaluation = evaluated.evaluation();
        boolean live = evaluated.origin() == Origin.LIVE && evaluated.reason() != Evaluated.Reason.REEVALUATED;
        advance(evaluation, position, known);
        Map<WatchedStream, Metric> metrics = new LinkedHashMap<>();
        Metric.of(evaluation).stream()
                .filter(metric -> Math.abs(metric.value()) < ABSURD)
                .forEach(metric -> metrics.put(streamOf(metric, position), metric));
        streams.values().stream()
                .filter(stream -> known && !metrics.containsKey(stream))
                .forEach(stream -> stream.watcher().forget(position));

        var outcome = new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        var news = new News();
        metrics.forEach((stream, metric) -> {
            stream.saw(metric, evaluation, position);
            outcome.values()
                    .add(new Points.Value(stream.index(), metric.value(), metric.verdict() == Verdict.NONCONFORMING));
            if (position >= phase.from() && !excluded.test(stream.key())) {
                try {
                    outcome.points()
                            .add(stream.controlPoint(
                                    phase.number(), metric.value(), feed(stream, metric, position, live, news)));
                } catch (RuntimeException e) {
                    // The verdict below must reach the floor even if some series defeats the statistics.
                    LOG.error("{} of inspection {} is stored but was not watched", stream.key(), evaluation.id(), e);
                }
            }
        });
        if (live) {
            if (!known) {
                episodes.countPart();
            }
            FailedVerdict.kind(evaluation.verdict())
                    .ifPresent(kind -> news.add(kind, true, FailedVerdict.symptoms(evaluation)));
            outcome.troubles().addAll(news.troubles(evaluated, episodes));
            episodes.expire(
                    settings.clearAfter(),
                    kind -> streams.values().stream()
                            .anyMatch(stream -> stream.watcher().troubledBy(kind)));
        }
        return outcome;
    }

    private @Nullable ChartPoint feed(WatchedStream stream, Metric metric, long position, boolean live, News news) {
        StreamWatcher watcher = stream.watcher();
        Specification specification = stream.specification(machine, metric.limits());
        Subgroup point = Subgroup.of(metric.value());
        ChartPoint charted;
        if (live) {
            StreamWatcher.Observation seen = watcher.watch(position, point, specification, streams.size());
            charted = seen.point();
            seen.concerns().forEach(concern -> news.add(concern, metric, specification.limits(), watcher));
        } else {
            charted = watcher.remember(position, point);
        }
        watcher.learn(specification);
        return charted;
    }

    private void advance(Evaluation evaluation, long position, boolean known) {
        if (newest != null && position < newest.position()) {
            return;
        }
        String before = newest == null ? null : newest.tool();
        String tool = evaluation.tool() != null ? evaluation.tool() : before;
        // For a hob the tool is the thing measured, and every inspection names another.
        if (settings.phaseOnToolChange()
                && !known
                && evaluation.kind() != Evaluation.Kind.HOB
                && before != null
                && !before.equals(tool)
                && position >= phase.from()) {
            startPhase(position, "Tool " + tool, newestPosition() >= phase.from());
        }
        newest = new Newest(
                position, evaluation.id(), evaluation.serial(), evaluation.verdict(), evaluation.simulated(), tool);
    }

    /** Values in another unit must not share a chart. */
    private WatchedStream streamOf(Metric metric, long position) {
        WatchedStream plain = streams.get(metric.label());
        String key = plain == null || plain.latest().unit().equals(metric.unit())
                ? metric.label()
                : metric.label() + " [" + metric.unit() + "]";
        return streams.computeIfAbsent(
                key,
                absent -> new WatchedStream(
                        streams.size(),
                        new WatchedStream.State(
                                key,
                                WatchedStream.Latest.of(metric, position),
                                new StreamWatcher(settings).state(),
                                null),
                        settings));
    }

    /** Drops an inspection that has turned out to belong to another process. */
    public void forget(long position) {
        streams.values().forEach(stream -> stream.watcher().forget(position));
    }

    /** Starts all streams afresh. A present phase that would be left with no points is replaced rather than ended. */
    void startPhase(long from, String reason, boolean endPresent) {
        if (endPresent) {
            ended.add(phase());
        }
        phase = endPresent
                ? new Phase(phase.number() + 1, from, reason, Map.of())
                : new Phase(phase.number(), phase.from(), reason, Map.of());
        streams.values().forEach(WatchedStream::restart);
        episodes.clear();
    }

    /** The present phase, with the limits learned so far. */
    Phase phase() {
        Map<String, Baseline> baselines = new LinkedHashMap<>();
        streams.forEach((key, stream) ->
                Optional.ofNullable(stream.watcher().baseline()).ifPresent(b -> baselines.put(key, b)));
        return new Phase(phase.number(), phase.from(), phase.reason(), baselines);
    }

    String id() {
        return Processes.id(part, machine);
    }

    @Nullable
    String machine() {
        return machine;
    }

    long newestPosition() {
        return Objects.requireNonNull(newest).position();
    }

    Collection<WatchedStream> streams() {
        return streams.values();
    }

    Optional<WatchedStream> stream(String key) {
        return Optional.ofNullable(streams.get(key));
    }

    ProcessSummary summary() {
        Newest last = Objects.requireNonNull(newest);
        return new ProcessSummary(
                part,
                machine,
                last.inspection(),
                last.serial(),
                Instant.EPOCH.plusNanos(last.position()),
                last.verdict(),
                last.simulated(),
                streams.values().stream()
                        .map(stream -> stream.summary(streams.size()))
                        .sorted(Comparator.comparing(
                                ProcessSummary.StreamSummary::used,
                                Comparator.nullsLast(Comparator.<Double>reverseOrder())))
                        .toList());
    }
}
