package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.InputException;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Baseline;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.Processes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an engineer does to a process. Each deed is one audited transaction; points are named by their sequence. */
public final class ProcessControl {
    /** The most points that a new phase may reach back over. */
    private static final int MAX_POINTS = 10_000;

    private static final int MAX_REASON = 500;

    private final Database database;
    private final Processes processes;
    private final Points points;
    private final SpcSettings settings;

    public ProcessControl(Database database, SpcSettings settings) {
        this.database = database;
        this.processes = new Processes(database);
        this.points = new Points(database);
        this.settings = settings;
    }

    /** Starts a phase that learns new limits: at the first part cut by the new tool, or else with the next part. */
    public void markToolChange(
            String part, @Nullable String machine, @Nullable Long first, String reason, String user) {
        change(
                part,
                machine,
                user,
                "spc.tool-change",
                reason,
                first == null ? "from the next part" : "from point " + first,
                process -> {
                    long from = first == null
                            ? process.newestPosition() + 1
                            : row(process, first).position();
                    restart(process, from, "Tool change: " + reason.strip());
                });
    }

    /** Starts a phase at one point, with the limits of all streams learned from there to another, or to the newest. */
    public void setBaseline(
            String part, @Nullable String machine, long first, @Nullable Long last, String reason, String user) {
        change(
                part,
                machine,
                user,
                "spc.baseline",
                reason,
                "points " + first + " to " + (last == null ? "the newest" : last),
                process -> {
                    long from = row(process, first).position();
                    long to = last == null
                            ? process.newestPosition()
                            : row(process, last).position();
                    List<Points.Row> rows = rows(process, from, to);
                    if (rows.size() < SpcSettings.MIN_BASELINE) {
                        throw new InputException("a baseline takes at least " + SpcSettings.MIN_BASELINE
                                + " points, and these are " + rows.size());
                    }
                    restart(process, from, "New baseline: " + reason.strip());
                    process.streams().forEach(stream -> learn(process, stream, rows, from, to));
                });
    }

    /** Takes a point out of limits, trends and capability, or puts it back. It stays on the chart, and its verdict stands. */
    public void exclude(
            String part,
            @Nullable String machine,
            String key,
            long sequence,
            boolean excluded,
            String reason,
            String user) {
        change(
                part,
                machine,
                user,
                excluded ? "spc.exclude" : "spc.include",
                reason,
                key + ", point " + sequence,
                process -> {
                    Points.Row row = row(process, sequence);
                    WatchedStream stream = process.stream(key)
                            .orElseThrow(() -> new InputException("there is no stream '" + key + "'"));
                    Points.Value value = row.of(stream.index())
                            .orElseThrow(() -> new InputException("point " + sequence + " has no " + key));
                    points.exclude(process.id(), key, sequence, excluded ? reason.strip() : null);
                    if (excluded) {
                        stream.watcher().forget(row.position());
                    } else if (row.position() >= process.phase().from()) {
                        stream.watcher().remember(row.position(), Subgroup.of(value.value()));
                    }
                    Baseline baseline = stream.watcher().baseline();
                    if (baseline != null && row.position() >= baseline.from() && row.position() <= baseline.to()) {
                        learn(
                                process,
                                stream,
                                rows(process, baseline.from(), baseline.to()),
                                baseline.from(),
                                baseline.to());
                    }
                });
    }

    private void change(
            String part,
            @Nullable String machine,
            String user,
            String deed,
            String reason,
            String detail,
            Consumer<WatchedProcess> step) {
        if (reason.isBlank() || reason.length() > MAX_REASON) {
            throw new InputException("give a reason, of " + MAX_REASON + " characters at most");
        }
        String name = machine == null ? part : part + " on " + machine;
        database.update(sql -> {
            WatchedProcess process = processes
                    .load(Processes.id(part, machine))
                    .map(saved -> WatchedProcess.restore(saved, settings))
                    .orElseThrow(() -> new InputException("nothing has been measured of " + name));
            step.accept(process);
            process.save(processes);
            new AuditTrail(database).record(user, deed, name, detail + ": " + reason.strip());
        });
    }

    private void restart(WatchedProcess process, long from, String reason) {
        long present = process.phase().from();
        if (from < present) {
            throw new InputException(
                    "that point lies before the present phase, and a phase that has ended cannot be changed");
        }
        boolean leavesPoints = !points.latest(process.id(), null, present, from - 1, row -> true, 1)
                .isEmpty();
        process.startPhase(from, reason, leavesPoints);
        List<Points.Row> rows = rows(process, from, Long.MAX_VALUE);
        for (WatchedStream stream : process.streams()) {
            Specification specification = stream.specification(null);
            counted(process, stream, rows).forEach((position, point) -> {
                stream.watcher().remember(position, point);
                stream.watcher().learn(specification);
            });
        }
    }

    private void learn(WatchedProcess process, WatchedStream stream, List<Points.Row> rows, long from, long to) {
        List<Subgroup> counted = List.copyOf(counted(process, stream, rows).values());
        Specification specification = stream.specification(null);
        stream.watcher()
                .freeze(
                        counted.size() < SpcSettings.MIN_BASELINE
                                ? null
                                : ControlLimits.learn(
                                                counted,
                                                Spread.MOVING_RANGE,
                                                specification.family(),
                                                specification.boundedAtZero())
                                        .map(limits -> new Baseline(limits, from, to))
                                        .orElse(null));
    }

    /** By position. */
    private Map<Long, Subgroup> counted(WatchedProcess process, WatchedStream stream, List<Points.Row> rows) {
        Map<Long, String> excluded = points.exclusions(process.id()).getOrDefault(stream.key(), Map.of());
        Map<Long, Subgroup> counted = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !excluded.containsKey(row.sequence()))
                .forEach(row -> row.of(stream.index())
                        .ifPresent(value -> counted.put(row.position(), Subgroup.of(value.value()))));
        return counted;
    }

    private List<Points.Row> rows(WatchedProcess process, long from, long to) {
        List<Points.Row> rows = points.latest(process.id(), null, from, to, row -> true, MAX_POINTS + 1);
        if (rows.size() > MAX_POINTS) {
            throw new InputException("that reaches back over more than " + MAX_POINTS + " points; choose a later one");
        }
        return rows;
    }

    private Points.Row row(WatchedProcess process, long sequence) {
        return points.find(sequence)
                .filter(row -> row.process().equals(process.id()))
                .orElseThrow(() -> new InputException("there is no point " + sequence + " of this part and machine"));
    }
}
