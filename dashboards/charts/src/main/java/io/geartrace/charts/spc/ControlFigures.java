package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Limits;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.Study;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;

/**
 * The control charts of one stream. A signal is a triangle, a reject a square and an excluded point a cross.
 *
 * @param noun what a point is, such as "Part"
 */
public record ControlFigures(Specification specification, Scale scale, String noun, List<Mark> marks, int width) {
    private static final String SUBGROUP = "Subgroup";
    private static final Shape SIGNAL = ShapeUtils.createUpTriangle(4);
    private static final Set<Rule> OTHER_CHARTS = Set.of(Rule.SPREAD, Rule.EWMA, Rule.CUSUM);

    /**
     * One point.
     *
     * @param name what the pointer shows beside the value
     * @param link where a click leads
     * @param begins the title of the phase that begins here
     */
    public record Mark(
            double value,
            @Nullable ChartPoint chart,
            boolean rejected,
            boolean excluded,
            String name,
            @Nullable String link,
            @Nullable String begins) {

        List<Rule> signals() {
            return chart == null ? List.of() : chart.signals();
        }
    }

    static ControlFigures of(Study study, Display display, int width) {
        boolean single =
                study.points().stream().allMatch(point -> point.subgroup().size() == 1);
        String noun = single ? "Part" : SUBGROUP;
        Limits limits = study.specification().limits();
        return new ControlFigures(
                study.specification(),
                Scale.of(study.specification(), display),
                noun,
                study.points().stream()
                        .map(point -> new Mark(
                                point.subgroup().mean(),
                                point.charted(),
                                !limits.contain(point.subgroup().min())
                                        || !limits.contain(point.subgroup().max()),
                                point.excluded(),
                                noun + " " + point.index(),
                                null,
                                point.index() == study.baseline() + 1 ? "After the baseline" : null))
                        .toList(),
                width);
    }

    /** The values or means. Means are not judged by the tolerance, so it is drawn for single values alone. */
    public Figure level(int height) {
        boolean single = !noun.equals(SUBGROUP);
        XYPlot plot = plot(scale.axis(single ? "Value" : "Mean"));
        Function<Mark, @Nullable Double> value = mark -> mark.value() * scale.factor();
        Predicate<Mark> signal = mark -> !OTHER_CHARTS.containsAll(mark.signals());
        points(plot, "Rejected", value, Mark::rejected, Theme.FAIL, new Rectangle2D.Double(-3.5, -3.5, 7, 7));
        points(plot, "Excluded", value, Mark::excluded, Theme.MUTED, ShapeUtils.createDiagonalCross(3.5f, 0.6f));
        course(plot, value, signal);
        limits(plot, ChartPoint::level);
        if (single) {
            Plots.tolerance(plot, specification.limits(), scale, 2);
        }
        return figure(plot, single ? "Individual values" : "Subgroup means", height, true);
    }

    public Figure spread(Spread spread, int height) {
        return banded(spread.label(), ChartPoint::spread, Rule.SPREAD, height);
    }

    public Figure ewma(int height) {
        return banded("EWMA", ChartPoint::ewma, Rule.EWMA, height);
    }

    public Figure cusum(double interval, int height) {
        XYPlot plot = plot("Standard errors");
        course(
                plot,
                of(ChartPoint::cusumUpper),
                mark -> mark.chart() != null && mark.chart().cusumUpper() > interval);
        course(
                plot,
                of(point -> -point.cusumLower()),
                mark -> mark.chart() != null && mark.chart().cusumLower() > interval);
        Plots.line(plot, steps("", mark -> interval), Theme.WARN, Theme.DASHED);
        Plots.line(plot, steps("", mark -> -interval), Theme.WARN, Theme.DASHED);
        return figure(plot, "CUSUM", height, false);
    }

    private Figure banded(String title, Function<ChartPoint, ChartPoint.@Nullable Band> band, Rule rule, int height) {
        XYPlot plot = plot(scale.axis(title));
        course(plot, of(band, ChartPoint.Band::value), mark -> mark.signals().contains(rule));
        limits(plot, band);
        return figure(plot, title, height, false);
    }

    private XYPlot plot(String quantity) {
        var plot = new XYPlot(null, Theme.integerAxis(noun), Theme.axis(quantity), null);
        plot.getDomainAxis().setRange(0.5 - marks.size() * 0.004, Math.max(10, marks.size()) * 1.004 + 0.5);
        var space = new AxisSpace();
        space.setLeft(68); // So that charts above each other line up.
        plot.setFixedRangeAxisSpace(space);
        plot.setDomainGridlinesVisible(false);
        return plot;
    }

    private Figure figure(XYPlot plot, String title, int height, boolean main) {
        int lastTitle = Integer.MIN_VALUE / 2;
        for (int i = 0; i < marks.size(); i++) {
            String begins = marks.get(i).begins();
            if (begins != null) {
                boolean room = main && i - lastTitle > marks.size() / 5;
                boolean nearEnd = i > marks.size() * 0.85;
                lastTitle = room ? i : lastTitle;
                String brief = begins.codePointCount(0, begins.length()) > 30
                        ? begins.substring(0, begins.offsetByCodePoints(0, 29)) + "…"
                        : begins;
                plot.addDomainMarker(Plots.marker(
                        i + 0.5,
                        room ? brief : "",
                        Theme.MUTED,
                        Theme.DOTTED,
                        nearEnd ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT,
                        nearEnd ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT));
            }
        }
        return Figure.of(Theme.chart(title, plot, main), width, height, title + " of " + specification.label());
    }

    private void course(XYPlot plot, Function<Mark, @Nullable Double> value, Predicate<Mark> signal) {
        points(plot, "Signal", value, signal, Theme.WARN, SIGNAL);
        points(
                plot,
                "",
                value,
                mark -> !mark.excluded() && !signal.test(mark),
                Theme.ACCENT,
                Plots.dot(marks.size() > 300 ? 1.4 : 2.4));
        XYSeries line = Plots.series("");
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).begins() != null) {
                line.add(i + 0.5, null, false);
            }
            if (!marks.get(i).excluded()) {
                line.add(i + 1.0, value.apply(marks.get(i)), false);
            }
        }
        Plots.line(plot, line, Theme.faded(Theme.ACCENT, 0.55), Theme.line(0.9));
    }

    private void points(
            XYPlot plot,
            String name,
            Function<Mark, @Nullable Double> value,
            Predicate<Mark> shown,
            Color color,
            Shape shape) {
        XYSeries series = Plots.series(name);
        List<Mark> drawn = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            Double y = value.apply(marks.get(i));
            if (y != null && shown.test(marks.get(i))) {
                series.add(i + 1.0, y, false);
                drawn.add(marks.get(i));
            }
        }
        var renderer = Plots.marks(plot, series, color, shape);
        renderer.setDefaultToolTipGenerator((data, row, item) -> tip(drawn.get(item)));
        renderer.setURLGenerator((data, row, item) -> drawn.get(item).link());
    }

    private String tip(Mark mark) {
        ChartPoint chart = mark.chart();
        double sigma = chart == null ? 0 : (chart.level().ucl() - chart.level().center()) / 3;
        return mark.name() + ": " + scale.quantity(mark.value(), sigma)
                + mark.signals().stream().map(rule -> "; " + rule.label()).collect(Collectors.joining());
    }

    private void limits(XYPlot plot, Function<ChartPoint, ChartPoint.@Nullable Band> band) {
        Plots.line(plot, steps("Centre", of(band, ChartPoint.Band::center)), Theme.PASS, Theme.line(1));
        Plots.line(plot, steps("Control limits", of(band, ChartPoint.Band::ucl)), Theme.WARN, Theme.DASHED);
        Plots.line(plot, steps("", of(band, ChartPoint.Band::lcl)), Theme.WARN, Theme.DASHED);
    }

    /** Level across each point, and broken where a phase begins. */
    private XYSeries steps(String name, Function<Mark, @Nullable Double> value) {
        XYSeries series = Plots.series(name);
        for (int i = 0; i < marks.size(); i++) {
            Double y = value.apply(marks.get(i));
            if (marks.get(i).begins() != null && !series.isEmpty()) {
                series.add(i + 0.5, null, false);
            }
            int last = series.getItemCount() - 1;
            if (y != null) {
                if (last >= 0 && y.equals(series.getY(last))) {
                    series.remove(last);
                } else {
                    series.add(i + 0.5, y, false);
                }
                series.add(i + 1.5, y, false);
            }
        }
        return series;
    }

    private static Function<Mark, @Nullable Double> of(ToDoubleFunction<ChartPoint> statistic) {
        return mark -> mark.chart() == null ? null : statistic.applyAsDouble(mark.chart());
    }

    private Function<Mark, @Nullable Double> of(
            Function<ChartPoint, ChartPoint.@Nullable Band> band, ToDoubleFunction<ChartPoint.Band> part) {
        return mark -> {
            ChartPoint.Band found = mark.chart() == null ? null : band.apply(mark.chart());
            return found == null ? null : part.applyAsDouble(found) * scale.factor();
        };
    }
}
