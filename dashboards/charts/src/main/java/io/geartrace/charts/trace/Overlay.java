package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.TraceKind;
import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** The traces of several inspections laid over one another. Each inspection has a colour and a dash of its own. */
public final class Overlay {
    /** As many as can be told apart. */
    public static final int MOST = 8;

    private static final List<BasicStroke> PENS = List.of(
            Theme.line(1.1), Theme.dashed(1.1, 7, 2.5), Theme.dashed(1.4, 1.6, 1.8), Theme.dashed(1.1, 3.5, 2.5));

    private final List<GearResult> results;
    private final Display display;

    private Overlay(List<GearResult> results, Display display) {
        this.results = results;
        this.display = display;
    }

    /** A section for each of profile, lead and pitch that any of them has, with both flanks at one scale. */
    public static List<Section> of(List<GearResult> results, Display display) {
        var overlay = new Overlay(results, display);
        String length = display.unit(Units.MILLIMETRE);
        return Stream.of(
                        overlay.section("Profile", TraceKind.PROFILE, "Roll length, " + length),
                        overlay.section("Lead", TraceKind.LEAD, "From the datum face, " + length),
                        overlay.section("Cumulative pitch", TraceKind.INDEX, "Tooth"))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A sample of the line of the inspection at an index. */
    public static Figure key(int index) {
        return new Figure(
                44,
                10,
                "Line " + (index + 1),
                g -> new Pen(g)
                        .color(Theme.series(index))
                        .stroke(PENS.get(index % PENS.size()))
                        .line(0, 5, 44, 5));
    }

    private Optional<Section> section(String title, TraceKind kind, String positions) {
        var reach = results.stream()
                .flatMap(result -> Stream.of(Flank.values()).map(flank -> reach(result, kind, flank)))
                .flatMapToDouble(Function.identity())
                .filter(Double::isFinite)
                .map(this::shown)
                .summaryStatistics();
        if (reach.getCount() == 0) {
            return Optional.empty();
        }
        double margin = Math.max(0.1 * (reach.getMax() - reach.getMin()), shown(0.5));
        List<Block> flanks = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            NumberAxis deviations = Theme.axis(display.unit(Units.MICROMETRE));
            deviations.setRange(reach.getMin() - margin, reach.getMax() + margin);
            var plot = new XYPlot(
                    null,
                    kind == TraceKind.INDEX ? Theme.integerAxis(positions) : Theme.axis(positions),
                    deviations,
                    null);
            plot.getDomainAxis().setLowerMargin(0.01);
            plot.getDomainAxis().setUpperMargin(0.01);
            plot.addRangeMarker(new ValueMarker(0, Theme.RULE, Theme.HAIRLINE));
            plot.setNoDataMessage("No trace");
            IntStream.range(0, results.size()).forEach(i -> add(plot, i, kind, flank));
            String name = flank == Flank.LEFT ? "Left flank" : "Right flank";
            flanks.add(new Block.Picture(
                    Figure.of(Theme.chart(name, plot, false), Figure.PAGE_WIDTH, 280, title + ", " + name)));
        }
        return Optional.of(Section.of(title, new Block.Row(flanks)));
    }

    private void add(XYPlot plot, int index, TraceKind kind, Flank flank) {
        var data = new DefaultXYDataset();
        var lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        for (Curve curve : curves(results.get(index), kind, flank)) {
            int series = data.getSeriesCount();
            double[] x = kind == TraceKind.INDEX
                    ? curve.x()
                    : Arrays.stream(curve.x())
                            .map(mm -> display.convert(mm, Units.MILLIMETRE))
                            .toArray();
            data.addSeries(
                    series,
                    new double[][] {x, Arrays.stream(curve.y()).map(this::shown).toArray()});
            lines.setSeriesPaint(series, Theme.series(index));
            lines.setSeriesStroke(series, PENS.get(index % PENS.size()));
        }
        plot.setDataset(index, data);
        plot.setRenderer(index, lines);
    }

    /** Each curve about its own mean, as none has an absolute height. */
    private static List<Curve> curves(GearResult result, TraceKind kind, Flank flank) {
        if (kind == TraceKind.INDEX) {
            return result.pitch().index().stream()
                    .filter(index -> index.flank() == flank)
                    .map(index -> index.cumulative())
                    .map(curve -> curve.shifted(-Arrays.stream(curve.y())
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)))
                    .toList();
        }
        return lanes(result, kind, flank)
                .map(lane -> lane.result().curve().shifted(-lane.zero()))
                .toList();
    }

    private static DoubleStream reach(GearResult result, TraceKind kind, Flank flank) {
        return kind == TraceKind.INDEX
                ? curves(result, kind, flank).stream().flatMapToDouble(curve -> Arrays.stream(curve.y()))
                : lanes(result, kind, flank).flatMapToDouble(Lane::toShow);
    }

    private static Stream<Lane> lanes(GearResult result, TraceKind kind, Flank flank) {
        return result.traces().stream()
                .filter(trace -> trace.main()
                        && trace.trace().kind() == kind
                        && trace.trace().flank() == flank)
                .map(trace -> new Lane(trace, List.of()));
    }

    private double shown(double micrometres) {
        return display.convert(micrometres, Units.MICROMETRE);
    }
}
