package io.geartrace.spc.drift;

import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.chart.Constants;
import io.geartrace.spc.chart.ControlLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A steady change in a stream's recent points that chance does not explain.
 *
 * <p>Wear sets in at an unknown part, so ramps of many ages are fitted, each with the level stretch before it. The best
 * must pass a t-test, and must fit nearly as well as the best sudden step: a step or a stray value has no slope to
 * extrapolate. It needs no baseline, and the work is linear in the number of points.
 */
public final class Trend {
    /** The most points that are looked at. */
    public static final int WINDOW = 120;

    /** A second look that an old disturbance, such as an unmarked tool change, has left sooner. */
    private static final int SHORT_WINDOW = 40;

    private static final int MIN_POINTS = 10;
    private static final int[] AGES = {6, 8, 10, 13, 16, 20, 25, 31, 39, 49, 61, 76, 95};

    /** The one-sided level of each t-test; what they add up to on a stable process is measured by simulation. */
    private static final double ALPHA = 5e-6;

    /** The level that the streams of one part share, so that a part with many does not raise more false alarms. */
    private static final double ALPHA_PER_PART = 6e-5;

    /** No smaller t can reach those levels, which spares the distribution function for nearly all points. */
    private static final double LEAST_T = 4;

    /** By how many σ² a step may fit better before the ramp is given up. */
    private static final double STEP_MARGIN = 4;

    /** A point this many σ away from both its neighbours is a stray. */
    private static final double STRAY = 6;

    private final Ramp best;
    private final List<Ramp> ramps;

    private Trend(Ramp best, List<Ramp> ramps) {
        this.best = best;
        this.ramps = ramps;
    }

    /** Looks at the last {@link #WINDOW} of these points, the oldest first, of one of a part's streams. */
    public static Optional<Trend> find(double[] points, int streams) {
        if (points.length < MIN_POINTS) {
            return Optional.empty();
        }
        double[] values = withoutStrays(Arrays.copyOfRange(points, Math.max(0, points.length - WINDOW), points.length));
        // Rounding to the gauge's resolution is scatter too, even where the values happen to lie on a line.
        double floor = ControlLimits.resolution(values) / Math.sqrt(12);
        if (floor == 0) {
            return Optional.empty();
        }
        double alpha = Math.min(ALPHA, ALPHA_PER_PART / streams);
        return fit(values, values.length, floor, alpha)
                .or(() -> values.length > SHORT_WINDOW ? fit(values, SHORT_WINDOW, floor, alpha) : Optional.empty());
    }

    /** The change per point. */
    public double slope() {
        return best.slope();
    }

    /**
     * When the first value will pass the limit that the trend heads for.
     *
     * @param extraSigma how single values scatter about a point, if a point is a subgroup's mean
     */
    public Forecast forecast(double limit, double extraSigma) {
        return new FirstPassage(ramps, best, limit, Math.hypot(best.sigma(), extraSigma)).forecast();
    }

    /** One dirty flank would swell the scatter and hide a drift for a whole window. It stays on the charts. */
    private static double[] withoutStrays(double[] values) {
        double steps = 0;
        for (int i = 1; i < values.length; i++) {
            steps += Math.abs(values[i] - values[i - 1]);
        }
        double reach = STRAY * steps / (values.length - 1) / Constants.d2(2);
        for (int i = 1; i < values.length - 1; i++) {
            double before = values[i] - values[i - 1];
            double after = values[i] - values[i + 1];
            if (Math.min(before, after) > reach || Math.max(before, after) < -reach) {
                values[i] = (values[i - 1] + values[i + 1]) / 2;
            }
        }
        return values;
    }

    private static Optional<Trend> fit(double[] values, int n, double floor, double alpha) {
        int end = values.length;
        double mean = 0;
        for (int i = end - n; i < end; i++) {
            mean += values[i] / n;
        }
        double total = 0;
        for (int i = end - n; i < end; i++) {
            total += (values[i] - mean) * (values[i] - mean);
        }
        List<Ramp> ramps = new ArrayList<>();
        double bestStep = 0;
        // tail is the sum of the last k deviations; the sum of these sums weights them 1 … k, as a ramp does.
        double tail = 0;
        double weighted = 0;
        int next = 0;
        for (int k = 1; k < n; k++) {
            tail += values[end - k] - mean;
            weighted += tail;
            bestStep = Math.max(bestStep, tail * tail * n / ((double) k * (n - k)));
            if (k == n - 1 || (next < AGES.length && k == AGES[next])) {
                next++;
                double meanRise = k * (k + 1.0) / 2 / n;
                double squares = k * (k + 1.0) * (2 * k + 1.0) / 6 - n * meanRise * meanRise;
                double slope = weighted / squares;
                double explained = slope * weighted;
                double sigma = Math.max(floor, Math.sqrt(Math.max(0, total - explained) / (n - 2)));
                double lever = k - meanRise;
                ramps.add(new Ramp(
                        k,
                        mean + slope * lever,
                        slope,
                        sigma * Math.sqrt(1.0 / n + lever * lever / squares),
                        sigma / Math.sqrt(squares),
                        explained,
                        sigma));
            }
        }
        Ramp best = Collections.max(ramps, Comparator.comparingDouble(Ramp::explained));
        double t = Math.abs(best.slope()) / best.slopeError();
        boolean significant = t > LEAST_T && new TDistribution(n - 2.0).cumulativeProbability(-t) < alpha;
        boolean gradual = bestStep - best.explained() < STEP_MARGIN * best.sigma() * best.sigma();
        return significant && gradual ? Optional.of(new Trend(best, ramps)) : Optional.empty();
    }
}
