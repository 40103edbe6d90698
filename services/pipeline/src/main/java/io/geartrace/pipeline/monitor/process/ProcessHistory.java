package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.Json;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlChart;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.drift.Trend;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Baseline;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.Processes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads charts from SQL. Signals are worked out again from the values, so they follow exclusions and late data. */
public final class ProcessHistory {
    /** Points before the first one shown, so that its run rules and EWMA have their past. */
    private static final int WARM_UP = 30;

    private static final int PHASES_AT_ONCE = 20;

    private final Processes processes;
    private final Points points;
    private final SpcSettings settings;

    public ProcessHistory(Database database, SpcSettings settings) {
        this.processes = new Processes(database);
        this.points = new Points(database);
        this.settings = settings;
    }

    /** A stream's latest points; empty if there is no such stream. */
    public Optional<StreamHistory> stream(String part, @Nullable String machine, String key, int most) {
        return view(Processes.id(part, machine))
                .flatMap(view -> view.process.stream(key)
                        .map(stream -> view.chart(
                                stream,
                                points.latest(
                                        view.process.id(),
                                        null,
                                        Long.MIN_VALUE,
                                        Long.MAX_VALUE,
                                        row -> row.of(stream.index()).isPresent(),
                                        most + WARM_UP),
                                most)));
    }

    /** All streams over a process's latest inspections, of one lot or all. */
    public List<StreamHistory> streams(String part, @Nullable String machine, @Nullable String lot, int most) {
        return view(Processes.id(part, machine))
                .map(view -> {
                    List<Points.Row> rows =
                            points.latest(view.process.id(), lot, Long.MIN_VALUE, Long.MAX_VALUE, row -> true, most);
                    return view.process.streams().stream()
                            .map(stream -> view.chart(stream, rows, most))
                            .toList();
                })
                .orElse(List.of());
    }

    /** By stream key, how many of a process's latest inspections it has rejected. */
    public Map<String, Long> rejects(String part, @Nullable String machine, int most) {
        String id = Processes.id(part, machine);
        List<Points.Row> rows = points.latest(id, null, Long.MIN_VALUE, Long.MAX_VALUE, row -> true, most);
        // Read after the rows, so that it knows every stream that they name.
        List<WatchedStream> streams = view(id).stream()
                .flatMap(view -> view.process.streams().stream())
                .toList();
        return rows.stream()
                .flatMap(row -> row.values().stream())
                .filter(Points.Value::rejected)
                .collect(Collectors.groupingBy(
                        value -> streams.get(value.stream()).key(), Collectors.counting()));
    }

    /** The control statistics of inspections of one process that are already stored, by sequence. */
    public Map<Long, List<ControlPoints.Point>> controlPoints(String process, List<Points.Row> wanted) {
        View view = view(process).orElseThrow();
        Map<Long, List<ControlPoints.Point>> found = new HashMap<>();
        // The newest first: one query mostly serves all, since a replay brings neighbours together.
        for (Points.Row last : wanted.stream()
                .sorted(Comparator.comparingLong(Points.Row::position).reversed())
                .toList()) {
            if (!found.containsKey(last.sequence())) {
                int most = Math.min(wanted.size(), Trend.WINDOW);
                List<Points.Row> rows =
                        points.latest(process, null, Long.MIN_VALUE, last.position(), row -> true, most + WARM_UP);
                Map<Long, List<ControlPoints.Point>> fresh = new HashMap<>();
                rows.subList(Math.max(0, rows.size() - most), rows.size())
                        .forEach(row -> fresh.put(row.sequence(), new ArrayList<>()));
                for (WatchedStream stream : view.process.streams()) {
                    for (StreamHistory.Point point :
                            view.chart(stream, rows, most).points()) {
                        List<ControlPoints.Point> into = fresh.get(point.sequence());
                        if (into != null) {
                            into.add(stream.controlPoint(point.phase(), point.value(), point.chart()));
                        }
                    }
                }
                fresh.forEach(found::putIfAbsent);
            }
        }
        return found;
    }

    private Optional<View> view(String id) {
        return processes.load(id).map(saved -> new View(WatchedProcess.restore(saved, settings)));
    }

    /** A process with its phases and exclusions. */
    private final class View {
        private final WatchedProcess process;
        private final Phase present;
        private final TreeMap<Long, Phase> phases = new TreeMap<>();
        private final Map<String, Map<Long, String>> exclusions;

        View(WatchedProcess process) {
            this.process = process;
            present = process.phase();

            phases.put(present.from(), present);
            exclusions = points.exclusions(process.id());
        }

        /** Ten years hold thousands of phases, so they are read only as far back as they are needed. */
        private Phase phaseAt(long position) {
            while (phases.floorEntry(position) == null) {
                int before = phases.firstEntry().getValue().number();
                List<String> earlier = processes.phases(process.id(), before, PHASES_AT_ONCE);
                if (earlier.isEmpty()) {
                    throw new IllegalStateException("no phase holds position " + position);
                }
                earlier.stream()
                        .map(text -> Json.read(text, Phase.class))
                        .forEach(past -> phases.putIfAbsent(past.from(), past));
            }
            return phases.floorEntry(position).getValue();
        }

        StreamHistory chart(WatchedStream stream, List<Points.Row> rows, int most) {
            Map<Long, String> reasons = exclusions.getOrDefault(stream.key(), Map.of());
            List<StreamHistory.Point> all = new ArrayList<>();
            Map<Integer, Optional<ControlChart>> charts = new HashMap<>();
            for (Points.Row row : rows) {
                row.of(stream.index()).ifPresent(value -> {
                    Phase phase = phaseAt(row.position());
                    String excluded = reasons.get(row.sequence());
                    ChartPoint point = charts.computeIfAbsent(
                                    phase.number(),
                                    number -> limits(phase, stream).map(l -> new ControlChart(l, settings.chart())))
                            .filter(chart -> excluded == null)
                            .map(chart -> chart.add(Subgroup.of(value.value())))
                            .orElse(null);
                    all.add(new StreamHistory.Point(
                            row.sequence(),
                            row.inspection(),
                            row.serial(),
                            Instant.EPOCH.plusNanos(row.position()),
                            value.value(),
                            value.rejected(),
                            phase.number(),
                            excluded,
                            point));
                });
            }
            List<StreamHistory.Point> shown = all.subList(Math.max(0, all.size() - most), all.size());
            int first = shown.isEmpty() ? present.number() : shown.get(0).phase();
            Specification specification = stream.specification(process.machine());
            return new StreamHistory(
                    stream.key(),
                    specification,
                    List.copyOf(shown),
                    phases.values().stream()
                            .filter(phase -> phase.number() >= first)
                            .map(phase -> new StreamHistory.Stage(
                                    phase.number(),
                                    phase.reason(),
                                    limits(phase, stream).orElse(null)))
                            .toList(),
                    stream.watcher()
                            .forecast(specification, process.streams().size())
                            .orElse(null));
        }

        private static Optional<ControlLimits> limits(Phase phase, WatchedStream stream) {
            return Optional.ofNullable(phase.baselines().get(stream.key())).map(Baseline::limits);
        }
    }
}
