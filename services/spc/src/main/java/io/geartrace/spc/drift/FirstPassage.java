package io.geartrace.spc.drift;

import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.distribution.Normal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The number of points until the first value beyond a limit, which scatter brings long before the mean gets there.
 *
 * <p>With the mean z standard deviations short of the limit, a value passes with probability Φ(z). The chance that t
 * values in a row do is exp(Σ ln Φ), and the sum is taken as an integral. That chance is averaged over the ramps, by
 * their likelihood, and over each ramp's uncertainty.
 */
final class FirstPassage {
    /** Forecasts stop here. */
    private static final int FURTHEST = 9999;

    private static final double Z_MAX = 8;
    private static final double Z_STEP = 0.01;

    /** ∫ −ln Φ from z up to Z_MAX, for z from Z_MAX downward. */
    private static final double[] HAZARD = hazardTable();

    /** The middles of seven equally likely slices of a normal distribution. */
    private static final double[] SLICES = IntStream.range(0, 7)
            .mapToDouble(i -> Normal.quantile((i + 0.5) / 7))
            .toArray();

    /** One possible future, in standard deviations. */
    private record Course(double weight, double distance, double speed) {}

    private final List<Course> courses = new ArrayList<>();
    private final double limit;
    private final double slope;

    FirstPassage(List<Ramp> ramps, Ramp best, double limit, double sigma) {
        this.limit = limit;
        double sign = Math.signum(best.slope());
        double weights = 0;
        double slopes = 0;
        for (Ramp ramp : ramps) {
            // The ages are spaced geometrically, so each stands for a number of onsets in proportion to itself.
            double weight = (double) ramp.age()
                    / best.age()
                    * Math.exp((ramp.explained() - best.explained()) / (2 * best.sigma() * best.sigma()));
            if (weight > 0.01) {
                weights += weight;
                slopes += weight * ramp.slope();
                for (double z : SLICES) {
                    courses.add(new Course(
                            weight,
                            (sign * (limit - ramp.level()) - z * ramp.levelError()) / sigma,
                            Math.max(1e-6, (sign * ramp.slope() + z * ramp.slopeError()) / sigma)));
                }
            }
        }
        this.slope = slopes / weights;
    }

    Forecast forecast() {
        return new Forecast(slope, limit, quantile(0.5), quantile(0.1), quantile(0.9));
    }

    private int quantile(double p) {
        int low = 0;
        int high = FURTHEST;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (passedBy(middle) >= p) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double passedBy(int points) {
        double weights = 0;
        double passed = 0;
        for (Course course : courses) {
            double from = course.distance() - course.speed() / 2;
            double hazard = (hazard(from - course.speed() * points) - hazard(from)) / course.speed();
            weights += course.weight();
            passed += course.weight() * (1 - Math.exp(-hazard));
        }
        return passed / weights;
    }

    /** Beyond the table's end the last slope goes on, where a value is certain to fail anyway. */
    private static double hazard(double z) {
        double place = Math.max(0, (Z_MAX - z) / Z_STEP);
        int row = (int) Math.min(place, HAZARD.length - 2.0);
        return HAZARD[row] + (place - row) * (HAZARD[row + 1] - HAZARD[row]);
    }

    private static double[] hazardTable() {
        double[] table = new double[(int) Math.round(2 * Z_MAX / Z_STEP) + 1];
        for (int i = 1; i < table.length; i++) {
            table[i] = table[i - 1] - Z_STEP * Math.log(Normal.below(Z_MAX - (i - 0.5) * Z_STEP));
        }
        return table;
    }
}
