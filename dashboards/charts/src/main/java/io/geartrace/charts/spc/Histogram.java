package io.geartrace.charts.spc;

import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.specification.Specification;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** The values' histogram under their fitted distribution, between the tolerance limits. */
public final class Histogram {
    private static final int CURVE_POINTS = 160;

    private Histogram() {}

    /** {@code values} must not be empty. */
    public static Figure of(
            double[] values,
            Specification specification,
            @Nullable Capability capability,
            Scale scale,
            int width,
            int height) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double least = sorted[0];
        double span = sorted[sorted.length - 1] - least;
        // Whole steps of the gauge, as bins that straddle them make a comb.
        double wanted = span > 0
                ? span / Math.min(30, Math.ceil(Math.sqrt(sorted.length)) + 1)
                : Math.max(Math.abs(least) / 100, 1e-3);
        double step = Math.max(ControlLimits.resolution(sorted), wanted * 1e-6);
        double bin = step * Math.max(1, Math.round(wanted / step));
        double start = least - step / 2;
        XYSeries counts = Plots.series("");
        Arrays.stream(sorted)
                .boxed()
                .collect(Collectors.groupingBy(
                        value -> Math.floor((value - start) / bin), TreeMap::new, Collectors.counting()))
                .forEach((index, count) -> counts.add((start + (index + 0.5) * bin) * scale.factor(), count));

        var plot = new XYPlot(null, Theme.axis(scale.axis("Value")), Theme.integerAxis("Count"), null);
        double from = start - bin / 2;
        double to = start + span + 1.5 * bin;
        if (capability != null) {
            Distribution fit = capability.distribution();
            double low = fit.quantile(Distribution.TAIL);
            double high = fit.quantile(1 - Distribution.TAIL);
            XYSeries curve = Plots.series("");
            for (int i = 0; i <= CURVE_POINTS; i++) {
                double x = low + (high - low) * i / CURVE_POINTS;
                curve.add(x * scale.factor(), Math.min(1, Math.exp(fit.logDensity(x)) * bin) * sorted.length);
            }
            Plots.line(plot, curve, Theme.INK, Theme.LINE);
            from = Math.min(from, low);
            to = Math.max(to, high);
        }
        Plots.add(plot, counts, new XYBarRenderer(0.08), Theme.faded(Theme.ACCENT, 0.5));
        var bars = (XYSeriesCollection) plot.getDataset(plot.getDatasetCount() - 1);
        bars.setAutoWidth(false);
        bars.setIntervalWidth(bin * scale.factor());

        Double lower = specification.limits().lower();
        Double upper = specification.limits().upper();
        if (lower != null) {
            from = Math.min(from, lower);
            plot.addDomainMarker(Plots.marker(
                    lower * scale.factor(),
                    "Limit " + scale.limit(lower),
                    Theme.FAIL,
                    Theme.LINE,
                    RectangleAnchor.TOP_RIGHT,
                    TextAnchor.TOP_LEFT));
        }
        if (upper != null) {
            to = Math.max(to, upper);
            plot.addDomainMarker(Plots.marker(
                    upper * scale.factor(),
                    "Limit " + scale.limit(upper),
                    Theme.FAIL,
                    Theme.LINE,
                    RectangleAnchor.TOP_LEFT,
                    TextAnchor.TOP_RIGHT));
        }
        double margin = (to - from) / 25;
        plot.getDomainAxis()
                .setRange(
                        (specification.boundedAtZero() ? 0 : from - margin) * scale.factor(),
                        (to + margin) * scale.factor());
        plot.getRangeAxis()
                .setRange(0, Math.max(1, plot.getDataRange(plot.getRangeAxis()).getUpperBound()) * 1.15);
        plot.setDomainGridlinesVisible(false);
        String title = capability == null
                ? "Histogram"
                : "Histogram and " + capability.distribution().family().label() + " fit";
        return Figure.of(Theme.chart(title, plot, false), width, height, "Histogram of " + specification.label());
    }
}
