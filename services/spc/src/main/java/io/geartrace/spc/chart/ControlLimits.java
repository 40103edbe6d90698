package io.geartrace.spc.chart;

import io.geartrace.model.InputException;
import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.distribution.Fit;
import io.geartrace.spc.distribution.Normal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a baseline taught, frozen.
 *
 * @param sigma the short-term (within) standard deviation of single values, not that of all values together
 * @param values how many values it was learned from
 * @param freedom the degrees of freedom of {@code sigma}
 * @param resolution the least step between the baseline's points
 * @param skew the fitted distribution of single values, where they are not taken as normal
 */
public record ControlLimits(
        double center,
        double sigma,
        Spread spread,
        int values,
        double freedom,
        double resolution,
        boolean boundedAtZero,
        @Nullable Skew skew) {

    /** Scores stop here, where doubles can no longer tell a probability from 1. */
    private static final double MAX_SCORE = 8;

    /** A distribution with its 0.135 % and 99.865 % points. */
    public record Skew(Distribution distribution, double lcl, double ucl) {}

    /** Limits from a known mean and standard deviation of single values. */
    public static ControlLimits given(double center, double sigma, Spread spread) {
        if (!(sigma > 0) || !Double.isFinite(sigma) || !Double.isFinite(center)) {
            throw new InputException("a given center must be a number, and a given sigma above zero");
        }
        return new ControlLimits(center, sigma, spread, Integer.MAX_VALUE, 1e6, 0, false, null);
    }

    /**
     * Learns limits. Subgroups of unequal size each give their own estimate of σ, and these are averaged. Means of
     * subgroups are taken as normal whatever the family. Empty if the points show no scatter.
     */
    public static Optional<ControlLimits> learn(
            List<Subgroup> points, Spread spread, Family family, boolean boundedAtZero) {
        double sum = 0;
        int values = 0;
        double estimates = 0;
        int count = 0;
        double freedom = 0;
        for (int i = 0; i < points.size(); i++) {
            Subgroup point = points.get(i);
            sum += point.mean() * point.size();
            values += point.size();
            if (spread == Spread.MOVING_RANGE && i > 0) {
                estimates += Math.abs(point.mean() - points.get(i - 1).mean()) / Constants.d2(2);
                count++;
                freedom += 0.62; // Neighbouring ranges share a value.
            } else if (spread != Spread.MOVING_RANGE && point.size() > 1) {
                estimates += spread.of(point) / spread.mean(point.size());
                count++;
                freedom += Math.pow(spread.mean(point.size()) / spread.scatter(point.size()), 2) / 2;
            }
        }
        if (estimates == 0) {
            return Optional.empty();
        }
        double[] means = points.stream().mapToDouble(Subgroup::mean).toArray();
        double center = sum / values;
        Skew skew = null;
        if (spread == Spread.MOVING_RANGE) {
            Distribution fit = Fit.of(family, means, boundedAtZero);
            if (fit.family() != Family.NORMAL) {
                center = fit.quantile(0.5);
                skew = new Skew(
                        fit, boundedAtZero ? 0 : fit.quantile(Distribution.TAIL), fit.quantile(1 - Distribution.TAIL));
            }
        }
        double resolution = spread == Spread.MOVING_RANGE ? resolution(means) : 0;
        return Optional.of(
                new ControlLimits(center, estimates / count, spread, values, freedom, resolution, boundedAtZero, skew));
    }

    /** The least step between neighbours that differ; zero if none do. */
    public static double resolution(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            double step = Math.abs(values[i] - values[i - 1]);
            if (step > 0 && step < least) {
                least = step;
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    /** Whether they come from a baseline, and were not given. */
    public boolean learned() {
        return values < Integer.MAX_VALUE;
    }

    public double standardError(int size) {
        return sigma / Math.sqrt(size);
    }

    public double lcl(int size) {
        double lower = skew != null ? skew.lcl() : center - 3 * standardError(size);
        return boundedAtZero ? Math.max(0, lower) : lower;
    }

    public double ucl(int size) {
        return skew != null ? skew.ucl() : center + 3 * standardError(size);
    }

    /** The point in standard errors from the centre; for a skewed stream, the normal score of the same probability. */
    double score(Subgroup point) {
        if (skew == null) {
            return (point.mean() - center) / standardError(point.size());
        }
        double score = -Normal.quantile(Math.min(1, skew.distribution().above(point.mean())));
        return Math.max(boundedAtZero ? -3 : -MAX_SCORE, Math.min(MAX_SCORE, score));
    }
}
