package io.geartrace.spc.distribution;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A fitted distribution.
 *
 * @param first µ (of the logarithms for lognormal, before folding for folded normal), or the Weibull shape; a Rayleigh
 *     distribution is a Weibull distribution of shape 2
 * @param second σ, or the Weibull scale
 */
public record Distribution(Family family, double first, double second) {
    /** The share of a normal distribution beyond 3σ on one side, which sets the percentile method's quantiles. */
    public static final double TAIL = Normal.below(-3);

    public static Distribution normal(double mean, double sigma) {
        return new Distribution(Family.NORMAL, mean, sigma);
    }

    /** P(X ≤ x). */
    public double below(double x) {
        return family == Family.NORMAL ? Normal.below((x - first) / second) : 1 - above(x);
    }

    /** P(X > x). */
    public double above(double x) {
        if (x <= 0 && family != Family.NORMAL) {
            return 1;
        }
        return switch (family) {
            case NORMAL, AUTO -> Normal.below((first - x) / second);
            case FOLDED_NORMAL -> Normal.below((first - x) / second) + Normal.below((-first - x) / second);
            case LOGNORMAL -> Normal.below((first - Math.log(x)) / second);
            case RAYLEIGH, WEIBULL -> Math.exp(-Math.pow(x / second, first));
        };
    }

    public double quantile(double p) {
        return switch (family) {
            case NORMAL, AUTO -> first + second * Normal.quantile(p);
            case FOLDED_NORMAL ->
                new BrentSolver(1e-14, second * 1e-10)
                        .solve(200, x -> below(x) - p, Math.max(0, first - 10 * second), first + 10 * second);
            case LOGNORMAL -> Math.exp(first + second * Normal.quantile(p));
            case RAYLEIGH, WEIBULL -> second * Math.pow(-Math.log1p(-p), 1 / first);
        };
    }

    public double logDensity(double x) {
        if (x < 0 && family != Family.NORMAL) {
            return Double.NEGATIVE_INFINITY;
        }
        return switch (family) {
            case NORMAL, AUTO -> Normal.logDensity((x - first) / second) - Math.log(second);
            case FOLDED_NORMAL ->
                Normal.logDensity((x - first) / second)
                        - Math.log(second)
                        + Math.log1p(Math.exp(-2 * first * x / (second * second)));
            case LOGNORMAL -> Normal.logDensity((Math.log(x) - first) / second) - Math.log(second * x);
            case RAYLEIGH, WEIBULL ->
                Math.log(first / second) + (first - 1) * Math.log(x / second) - Math.pow(x / second, first);
        };
    }
}
