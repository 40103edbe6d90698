package io.geartrace.web.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.spc.ControlFigures;
import io.geartrace.charts.spc.LotReport;
import io.geartrace.charts.spc.Scale;
import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.pipeline.monitor.process.ProcessHistory;
import io.geartrace.pipeline.monitor.process.StreamHistory;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Format;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Replies;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the SPC pages and routes work out from a process's history. */
@Singleton
public final class Analyses {
    /** The customary size of a capability study. */
    public static final int RISK_POINTS = 125;

    public static final int PARETO_POINTS = 1000;

    static final int MOST_POINTS = 5000;

    private static final int SIGNAL_POINTS = 25;
    private static final int MOST_LOTS = 200;

    /**
     * One characteristic's standing.
     *
     * @param signals how many of the last 25 points carry a chart signal
     */
    public record Risk(
            ProcessSummary.StreamSummary stream, @Nullable Capability capability, long signals) {
        double ppk() {
            return capability == null ? Double.POSITIVE_INFINITY : capability.ppk();
        }

        int partsLeft() {
            Forecast forecast = stream.forecast();
            return forecast == null ? Integer.MAX_VALUE : forecast.parts();
        }
    }

    /** How one machine makes a characteristic. */
    public record Machine(
            @Nullable String machine,
            List<Double> values,
            long rejects,
            @Nullable Capability capability) {}

    /** How many parts a characteristic has rejected. */
    public record Rejects(String stream, long parts) {}

    private final Processes processes;
    private final Points points;
    private final ProcessHistory history;

    Analyses(Processes processes, Database database, SpcSettings settings) {
        this.processes = processes;
        this.points = new Points(database);
        this.history = new ProcessHistory(database, settings);
    }

    ProcessSummary summary(Selection selection) {
        return processes.summaries(selection.part()).stream()
                .filter(process -> Objects.equals(process.machine(), selection.machine()))
                .findFirst()
                .orElseThrow(() -> Replies.notFound("process", selection.name()));
    }

    /** By the query's {@code points} and {@code present}. */
    StreamHistory chart(Fields query) {
        Selection selection = Selection.of(query);
        String key = query.required("stream");
        int most = Math.max(1, Math.min(MOST_POINTS, Objects.requireNonNullElse(query.integer("points"), RISK_POINTS)));
        return history.stream(selection.part(), selection.machine(), key, most)
                .map(found -> query.flag("present") ? found.presentPhase() : found)
                .orElseThrow(() -> Replies.notFound("stream", key + " of " + selection.name()));
    }

    /** Drifting characteristics first, the soonest at the top; then by Ppk; then by nearness to a limit. */
    List<Risk> risks(Selection selection) {
        Map<String, StreamHistory> streams =
                history.streams(selection.part(), selection.machine(), null, RISK_POINTS).stream()
                        .collect(Collectors.toMap(StreamHistory::key, stream -> stream));
        return summary(selection).streams().stream()
                .flatMap(summary -> Stream.ofNullable(streams.get(summary.key()))
                        .map(stream -> new Risk(
                                summary,
                                stream.capability().orElse(null),
                                stream.points().stream()
                                        .skip(Math.max(0, stream.points().size() - SIGNAL_POINTS))
                                        .filter(p -> !p.signals().isEmpty())
                                        .count())))
                .sorted(Comparator.comparingInt(Risk::partsLeft).thenComparingDouble(Risk::ppk))
                .toList();
    }

    List<Machine> machines(String part, String key) {
        return processes.summaries(part).stream()
                .flatMap(process -> history.stream(part, process.machine(), key, RISK_POINTS).stream()
                        .map(stream -> new Machine(
                                process.machine(),
                                Arrays.stream(stream.values()).boxed().toList(),
                                stream.rejects(),
                                stream.capability().orElse(null))))
                .toList();
    }

    /** The commonest first. A part counts once for each characteristic that failed it. */
    List<Rejects> pareto(Selection selection) {
        summary(selection);
        return history.rejects(selection.part(), selection.machine(), PARETO_POINTS).entrySet().stream()
                .map(entry -> new Rejects(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(Rejects::parts).reversed().thenComparing(Rejects::stream))
                .toList();
    }

    List<String> lots(Selection selection) {
        return points.lots(Processes.id(selection.part(), selection.machine()), MOST_LOTS);
    }

    /** Of a lot, or else of the latest parts. */
    byte[] report(Selection selection, @Nullable String lot, Display display) {
        ProcessSummary process = summary(selection);
        List<StreamHistory> streams =
                history
                        .streams(selection.part(), selection.machine(), lot, lot == null ? RISK_POINTS : MOST_POINTS)
                        .stream()
                        .filter(stream -> !stream.points().isEmpty())
                        .toList();
        List<StreamHistory.Point> longest = streams.stream()
                .map(StreamHistory::points)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(() -> Replies.notFound("value in lot", String.valueOf(lot)));
        List<Block.Fact> facts = List.of(
                new Block.Fact("Part", selection.part() + (process.simulated() ? " (simulated)" : "")),
                new Block.Fact("Machine", Format.orNone(selection.machine())),
                new Block.Fact("Lot", lot == null ? "the latest parts, of any lot" : lot),
                new Block.Fact("Inspections", (longest.size() == MOST_POINTS ? "the latest " : "") + longest.size()),
                new Block.Fact("First", display.time(longest.get(0).time())),
                new Block.Fact(
                        "Last", display.time(longest.get(longest.size() - 1).time())));
        List<LotReport.Entry> entries = streams.stream()
                .filter(stream -> stream.specification().limits().any())
                .map(stream -> new LotReport.Entry(
                        stream.key(),
                        figures(stream, display, Figure.PAGE_WIDTH / 2 - 10, false),
                        stream.values(),
                        stream.capability().orElse(null),
                        String.join(" ", stream.remarks())))
                .toList();
        if (entries.isEmpty()) {
            throw new InputException("no characteristic of " + selection.name()
                    + " has a tolerance, so there is no capability to report");
        }
        return LotReport.pdf(selection.name() + (lot == null ? "" : ", lot " + lot), facts, entries, display);
    }

    static ControlFigures figures(StreamHistory stream, Display display, int width, boolean linked) {
        Map<Integer, String> reasons = stream.phases().stream()
                .collect(Collectors.toMap(StreamHistory.Stage::number, StreamHistory.Stage::reason));
        List<ControlFigures.Mark> marks = new ArrayList<>();
        for (StreamHistory.Point point : stream.points()) {
            boolean begins =
                    !marks.isEmpty() && stream.points().get(marks.size() - 1).phase() != point.phase();
            marks.add(new ControlFigures.Mark(
                    point.value(),
                    point.chart(),
                    point.rejected(),
                    point.excluded() != null,
                    name(point, new Format(display)),
                    linked ? "/inspections/" + Links.encode(point.inspection()) : null,
                    begins ? reasons.get(point.phase()) : null));
        }
        return new ControlFigures(
                stream.specification(), Scale.of(stream.specification(), display), "Part", marks, width);
    }

    /** How a person recognises a point. */
    public static String name(StreamHistory.Point point, Format format) {
        return (point.serial() == null ? "" : point.serial() + ", ") + format.time(point.time());
    }
}
