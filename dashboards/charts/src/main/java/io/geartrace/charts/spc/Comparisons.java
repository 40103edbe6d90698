package io.geartrace.charts.spc;

import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Limits;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;

/** Figures that set named things side by side. */
public final class Comparisons {
    private static final int MOST_BARS = 10;
    private static final double GOLDEN = 0.618034;

    private Comparisons() {}

    /** Bars, the longest first, each labelled with the cumulative share. {@code counts} must be in that order. */
    public static Figure pareto(Map<String, Long> counts, int width) {
        double total = counts.values().stream().mapToLong(count -> count).sum();
        var data = new DefaultCategoryDataset();
        List<String> labels = new ArrayList<>();
        long sum = 0;
        for (Map.Entry<String, Long> entry :
                counts.entrySet().stream().limit(MOST_BARS).toList()) {
            sum += entry.getValue();
            data.addValue(entry.getValue(), "Rejects", entry.getKey());
            labels.add(entry.getValue() + "  (Σ " + Math.round(100 * sum / total) + " %)");
        }
        var bars = new BarRenderer();
        bars.setSeriesPaint(0, Theme.ACCENT);
        bars.setDefaultItemLabelGenerator(
                new StandardCategoryItemLabelGenerator("", NumberFormat.getInstance(Locale.ROOT)) {
                    @Override
                    public String generateLabel(CategoryDataset dataset, int row, int column) {
                        return labels.get(column);
                    }
                });
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultItemLabelFont(Theme.SMALL);
        bars.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        var plot = new CategoryPlot(data, new CategoryAxis(), Theme.integerAxis(null), bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.4f);
        plot.getRangeAxis()
                .setRange(
                        0,
                        1.45
                                * counts.values().stream()
                                        .mapToLong(count -> count)
                                        .max()
                                        .orElse(1));
        return Figure.of(
                Theme.chart(null, plot, false),
                width,
                44 + 26 * labels.size(),
                "Pareto chart of rejects by characteristic");
    }

    /** Every value of each group, spread sideways so that none hides another, with a bar at the group's mean. */
    public static Figure strips(
            String title, Map<String, double[]> groups, Limits limits, Scale scale, int width, int height) {
        var names = new SymbolAxis(null, groups.keySet().toArray(String[]::new));
        names.setGridBandsVisible(false);
        var plot = new XYPlot(null, names, Theme.axis(scale.axis("Value")), null);
        XYSeries dots = Plots.series("");
        XYSeries means = Plots.series("");
        int group = 0;
        for (double[] values : groups.values()) {
            for (int i = 0; i < values.length; i++) {
                dots.add(group + (i * GOLDEN % 1 - 0.5) * 0.4, values[i] * scale.factor(), false);
            }
            if (values.length > 0) {
                double mean = Arrays.stream(values).average().orElseThrow() * scale.factor();
                means.add(group - 0.3, mean);
                means.add(group + 0.3, mean);
                means.add(group + 0.4, null);
            }
            group++;
        }
        Plots.line(plot, means, Theme.INK, Theme.line(2));
        Plots.marks(plot, dots, Theme.faded(Theme.ACCENT, 0.5), Plots.dot(2));
        names.setRange(-0.5, groups.size() - 0.5);
        plot.setDomainGridlinesVisible(false);
        Plots.tolerance(plot, limits, scale, 2);
        return Figure.of(Theme.chart(title, plot, false), width, height, title);
    }
}
