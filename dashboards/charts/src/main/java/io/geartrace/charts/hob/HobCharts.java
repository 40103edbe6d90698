package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.LineOfAction;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The traces of a hob: the flanks side by side at one scale, and the other elements small, three abreast. */
final class HobCharts {
    static final int HALF = 371;
    private static final int THIRD = 241;

    private HobCharts() {}

    static List<Block> lineOfAction(HobResult hob, Display display) {
        var values = hob.lines().stream()
                .flatMapToDouble(line -> DoubleStream.of(line.edges().y()))
                .summaryStatistics();
        List<Block> charts = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            List<LineOfAction> lines =
                    hob.lines().stream().filter(line -> line.flank() == flank).toList();
            if (!lines.isEmpty()) {
                var chart = new LineChart(
                        flank == Flank.LEFT ? "Along the line, from tip to root" : "Along the line, from root to tip",
                        Units.MILLIMETRE,
                        display);
                for (int i = 0; i < lines.size(); i++) {
                    chart.line(
                            "Start " + lines.get(i).start(),
                            lines.get(i).edges(),
                            Theme.series(i),
                            LineChart.stroke(i),
                            true);
                }
                lines.stream()
                        .filter(line -> line.worstRegion() != null)
                        .max(Comparator.comparingDouble(
                                line -> range(line.edges(), Objects.requireNonNull(line.worstRegion()))))
                        .map(LineOfAction::worstRegion)
                        .ifPresent(chart::shade);
                charts.add(chart.spanning(values.getMin(), values.getMax())
                        .picture(title(flank) + ", " + lines.get(0).method().code(), HALF, 190));
            }
        }
        return rows(charts, 2);
    }

    static List<Block> elements(HobResult hob, Display display) {
        List<Block> small = Stream.of(
                        element(hob, TraceKind.HUB_RUNOUT, "Hub radial runout", "Angle", Units.DEGREE, "Hub", display),
                        element(hob, TraceKind.FACE_RUNOUT, "Hub face runout", "Angle", Units.DEGREE, "Hub", display),
                        element(hob, TraceKind.TIP_RUNOUT, "Tip runout", "Thread", "turns", "Start", display),
                        element(hob, TraceKind.GASH_INDEX, "Gash position", "Gash", "", "Trace", display),
                        element(
                                hob,
                                TraceKind.GASH_LEAD,
                                "Gash lead",
                                "Along the axis",
                                Units.MILLIMETRE,
                                "Gash",
                                display),
                        element(
                                hob,
                                TraceKind.RAKE,
                                "Cutting face (rake)",
                                "Height",
                                Units.MILLIMETRE,
                                "Gash",
                                display))
                .flatMap(Optional::stream)
                .toList();
        return Stream.of(
                        flanks(hob, TraceKind.HOB_LEAD, "lead", "Thread", "turns", display),
                        flanks(
                                hob,
                                TraceKind.EDGE_PROFILE,
                                "edge profile",
                                "Height above the reference cylinder",
                                Units.MILLIMETRE,
                                display),
                        rows(small, 3))
                .flatMap(List::stream)
                .toList();
    }

    static String title(Flank flank) {
        return flank == Flank.LEFT ? "Left flank" : "Right flank";
    }

    /** A short last row is filled up, so that its charts keep their size on a page. */
    static List<Block> rows(List<Block> charts, int abreast) {
        List<Block> rows = new ArrayList<>();
        for (int first = 0; first < charts.size(); first += abreast) {
            rows.add(new Block.Row(IntStream.range(first, first + abreast)
                    .mapToObj(i -> i < charts.size() ? charts.get(i) : Block.Text.plain(""))
                    .toList()));
        }
        return rows;
    }

    private static List<Block> flanks(
            HobResult hob, TraceKind kind, String name, String position, String unit, Display display) {
        List<Trace> traces = traces(hob, kind);
        var values = traces.stream()
                .flatMapToDouble(trace -> DoubleStream.of(trace.deviations()))
                .filter(Double::isFinite)
                .summaryStatistics();
        List<Block> charts = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            List<Trace> own =
                    traces.stream().filter(trace -> trace.flank() == flank).toList();
            if (!own.isEmpty()) {
                charts.add(chart(own, position, unit, "Start", display)
                        .spanning(values.getMin(), values.getMax())
                        .picture(title(flank) + ", " + name, HALF, 155));
            }
        }
        return rows(charts, 2);
    }

    private static Optional<Block> element(
            HobResult hob, TraceKind kind, String title, String position, String unit, String tooth, Display display) {
        List<Trace> traces = traces(hob, kind);
        return traces.isEmpty()
                ? Optional.empty()
                : Optional.of(chart(traces, position, unit, tooth, display).picture(title, THIRD, 150));
    }

    private static LineChart chart(List<Trace> traces, String position, String unit, String tooth, Display display) {
        var chart = new LineChart(position, unit, display);
        for (int i = 0; i < traces.size(); i++) {
            Trace trace = traces.get(i);
            chart.line(
                    tooth + " " + Math.max(1, trace.tooth()),
                    Curve.of(trace),
                    Theme.series(i),
                    LineChart.stroke(i),
                    trace.size() <= 100);
        }
        return chart;
    }

    private static List<Trace> traces(HobResult hob, TraceKind kind) {
        return hob.traces().stream().filter(trace -> trace.kind() == kind).toList();
    }

    private static double range(Curve curve, Range region) {
        return curve.max(region) - curve.min(region);
    }
}
