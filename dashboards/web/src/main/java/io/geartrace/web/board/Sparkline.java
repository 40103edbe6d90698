package io.geartrace.web.board;

import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.storage.spc.ProcessSummary;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stream's recent values and its limits as SVG coordinates, in a box of 100 × 100. The scale always holds the limits,
 * so that the distance to a limit on the screen is the true one, and noise stays small.
 *
 * @param points for a polyline, the oldest on the left
 * @param last the path of a dot on the newest value
 * @param limits the path of the limit lines
 */
public record Sparkline(String points, String last, String limits) {
    private static final double MARGIN = 7;
    private static final double RIGHT = 98;

    /** So that three values do not spread over the whole width. */
    private static final int FEWEST_STEPS = 10;

    public static Sparkline of(ProcessSummary.StreamSummary stream) {
        List<Double> values = stream.recent().isEmpty() ? List.of(stream.value()) : stream.recent();
        List<Double> limits = Stream.of(stream.limits().lower(), stream.limits().upper())
                .filter(Objects::nonNull)
                .toList();
        DoubleSummaryStatistics range = Stream.concat(values.stream(), limits.stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (Symbols.find(stream.symbol())
                .filter(quantity -> quantity.nature() == Nature.MAGNITUDE)
                .isPresent()) {
            range.accept(0);
        }
        double span = range.getMax() - range.getMin();
        DoubleUnaryOperator y = value -> span == 0 ? 50 : MARGIN + (100 - 2 * MARGIN) * (range.getMax() - value) / span;
        double step = RIGHT / Math.max(FEWEST_STEPS, values.size() - 1);
        List<String> points = IntStream.range(0, values.size())
                .mapToObj(i -> point(RIGHT - step * (values.size() - 1 - i), y.applyAsDouble(values.get(i))))
                .toList();
        return new Sparkline(
                String.join(" ", points),
                "M" + points.get(points.size() - 1) + "h0.01",
                limits.stream()
                        .map(limit -> "M" + point(0, y.applyAsDouble(limit)) + "H100")
                        .collect(Collectors.joining()));
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
    }
}
