package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.hob.HobItem;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a hob has changed from one inspection to the next. */
public final class ToolTrend {
    private static final List<HobItem> ITEMS =
            List.of(HobItem.ACTION_CONTACT_REGION, HobItem.LEAD_ONE_TURN, HobItem.GASH_PITCH_TOTAL, HobItem.RAKE);

    private ToolTrend() {}

    /** A chart for each main item among the metrics of each inspection, oldest first, with the limit that each was judged by. */
    public static List<Block> of(List<List<Metric>> metrics, Display display) {
        List<Block> charts = new ArrayList<>();
        for (HobItem item : ITEMS) {
            List<Metric> all = metrics.stream()
                    .flatMap(List::stream)
                    .filter(metric -> metric.symbol().equals(item.symbol()))
                    .toList();
            if (all.isEmpty()) {
                continue;
            }
            var chart = new LineChart("Inspection, oldest first", "", display);
            List<String> labels =
                    all.stream().map(Metric::label).distinct().sorted().toList();
            for (int i = 0; i < labels.size(); i++) {
                chart.line(
                        labels.get(i),
                        curve(metrics, labels.get(i), Metric::value),
                        Theme.series(i),
                        LineChart.stroke(i),
                        true);
            }
            chart.limit(curve(metrics, labels.get(0), ToolTrend::upper));
            double most = all.stream()
                    .flatMapToDouble(metric -> DoubleStream.of(metric.value(), upper(metric)))
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
            charts.add(chart.spanning(0, most)
                    .picture(Symbols.name(item.symbol()) + " " + item.symbol(), HobCharts.HALF, 180));
        }
        return HobCharts.rows(charts, 2);
    }

    private static double upper(Metric metric) {
        return Objects.requireNonNullElse(metric.limits().upper(), Double.NaN);
    }

    private static Curve curve(List<List<Metric>> metrics, String label, ToDoubleFunction<Metric> value) {
        return Curve.of(
                IntStream.rangeClosed(1, metrics.size()).asDoubleStream().toArray(),
                number -> metrics.get((int) number - 1).stream()
                        .filter(metric -> metric.label().equals(label))
                        .mapToDouble(value)
                        .findFirst()
                        .orElse(Double.NaN));
    }
}
