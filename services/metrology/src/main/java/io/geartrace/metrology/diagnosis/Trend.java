package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.model.inspection.Range;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A steady change from gear to gear.
 *
 * @param change from the first gear to the last, by least squares
 */
record Trend(double change) {
    static final int FEWEST_GEARS = 8;
    /** Student's t. A stable process passes it once in 140 runs of 8 gears, and once in 1,200 runs of 20. */
    private static final double SIGNIFICANT = 4;

    /** Empty where the scatter explains the change, or one step explains it better, as after an adjustment. */
    static Optional<Trend> in(double[] series) {
        double[] known = Arrays.stream(series).filter(Double::isFinite).toArray();
        int n = known.length;
        if (n < FEWEST_GEARS) {
            return Optional.empty();
        }
        var curve = new Curve(
                IntStream.range(0, series.length)
                        .filter(i -> Double.isFinite(series[i]))
                        .asDoubleStream()
                        .toArray(),
                known);
        Fit line = Fit.line(curve, new Range(0, series.length));
        double[] residuals = line.residuals(curve).y();
        double left = Samples.dot(residuals, residuals);
        double explained = squares(known, 0, n) - left;
        boolean step = IntStream.range(1, n).anyMatch(at -> squares(known, 0, at) + squares(known, at, n) < left / 2);
        return explained > SIGNIFICANT * SIGNIFICANT * left / (n - 2) && !step
                ? Optional.of(new Trend(line.slope() * (series.length - 1)))
                : Optional.empty();
    }

    private static double squares(double[] values, int from, int to) {
        double mean = Arrays.stream(values, from, to).sum() / (to - from);
        return Arrays.stream(values, from, to)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }
}
