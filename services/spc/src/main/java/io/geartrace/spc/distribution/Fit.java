package io.geartrace.spc.distribution;

import io.geartrace.model.InputException;
import io.geartrace.spc.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.stat.StatUtils;

/**
 * Fits distributions to values that are not all equal. Normal and lognormal take the standard deviation with n − 1;
 * the others use maximum likelihood.
 */
public final class Fit {
    private static final List<Family> SKEWED =
            List.of(Family.FOLDED_NORMAL, Family.RAYLEIGH, Family.LOGNORMAL, Family.WEIBULL);

    private Fit() {}

    /**
     * Fits a family. {@link Family#AUTO} takes the lowest AIC of those that the values allow, but keeps the normal
     * distribution for values with no natural bound unless the normality test rejects it.
     *
     * @throws InputException if the family cannot hold one of the values
     */
    public static Distribution of(Family family, double[] values, boolean boundedAtZero) {
        double least = StatUtils.min(values);
        if (!holds(family, least)) {
            throw new InputException("a " + family.label() + " distribution cannot hold the value "
                    + Digits.plain(least) + "; choose another, or auto");
        }
        return switch (family) {
            case NORMAL -> moments(family, values);
            case FOLDED_NORMAL -> foldedNormal(values);
            case RAYLEIGH -> new Distribution(family, 2, Math.sqrt(StatUtils.sumSq(values) / values.length));
            case LOGNORMAL ->
                moments(family, Arrays.stream(values).map(Math::log).toArray());
            case WEIBULL -> weibull(values);
            case AUTO -> best(values, least, boundedAtZero);
        };
    }

    private static boolean holds(Family family, double least) {
        return switch (family) {
            case NORMAL, AUTO -> true;
            case FOLDED_NORMAL -> least >= 0;
            case RAYLEIGH, LOGNORMAL, WEIBULL -> least > 0;
        };
    }

    private static Distribution best(double[] values, double least, boolean boundedAtZero) {
        Distribution normal = moments(Family.NORMAL, values);
        if (!boundedAtZero && Normality.of(values).map(Normality::plausible).orElse(true)) {
            return normal;
        }
        Stream<Distribution> skewed =
                SKEWED.stream().filter(family -> holds(family, least)).map(family -> of(family, values, boundedAtZero));
        return (boundedAtZero ? skewed : Stream.concat(Stream.of(normal), skewed))
                .min(Comparator.comparingDouble(
                        fit -> (fit.family() == Family.RAYLEIGH ? 1 : 2) - logLikelihood(fit, values)))
                .orElse(normal);
    }

    private static double logLikelihood(Distribution distribution, double[] values) {
        return Arrays.stream(values).map(distribution::logDensity).sum();
    }

    private static Distribution moments(Family family, double[] values) {
        return new Distribution(family, StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
    }

    /** At a maximum µ² + σ² is the mean square, and µ is either 0 or the mean of x tanh(µx / σ²). */
    private static Distribution foldedNormal(double[] values) {
        double mean = StatUtils.mean(values);
        double variance = StatUtils.populationVariance(values);
        DoubleUnaryOperator sigma = mu -> Math.sqrt(variance + (mean - mu) * (mean + mu));
        UnivariateFunction excess = mu -> {
            double gain = mu / Math.pow(sigma.applyAsDouble(mu), 2);
            return Arrays.stream(values).map(x -> x * Math.tanh(gain * x)).sum() / values.length / mu - 1;
        };
        // So far from zero that nothing is folded.
        if (excess.value(mean) > -1e-12) {
            return new Distribution(Family.FOLDED_NORMAL, mean, Math.sqrt(variance));
        }
        var halfNormal = new Distribution(Family.FOLDED_NORMAL, 0, sigma.applyAsDouble(0));
        for (int tenths = 9; tenths > 0; tenths--) {
            if (excess.value(mean * tenths / 10) > 0) {
                double mu = new BrentSolver(mean * 1e-10).solve(200, excess, mean * tenths / 10, mean);
                var folded = new Distribution(Family.FOLDED_NORMAL, mu, sigma.applyAsDouble(mu));
                return logLikelihood(folded, values) > logLikelihood(halfNormal, values) ? folded : halfNormal;
            }
        }
        return halfNormal;
    }

    /** Solves Σxᵏ ln x / Σxᵏ − 1/k = mean ln x, on values divided by the largest so that no power overflows. */
    private static Distribution weibull(double[] values) {
        double largest = StatUtils.max(values);
        double[] logs = Arrays.stream(values).map(x -> Math.log(x / largest)).toArray();
        double meanLog = StatUtils.mean(logs);
        // The weighted mean of the logs lies between their mean and 0, so k is at least −1 / mean ln x.
        double lowest = Math.log(-1 / meanLog);
        double shape = Math.exp(new BrentSolver(1e-11)
                .solve(
                        200,
                        logShape -> {
                            double k = Math.exp(logShape);
                            double sum = 0;
                            double weighted = 0;
                            for (double log : logs) {
                                double power = Math.exp(k * log);
                                sum += power;
                                weighted += power * log;
                            }
                            return k * (weighted / sum - meanLog) - 1;
                        },
                        lowest - 1,
                        lowest + 20));
        double meanPower = Arrays.stream(logs).map(log -> Math.exp(shape * log)).sum() / logs.length;
        return new Distribution(Family.WEIBULL, shape, largest * Math.pow(meanPower, 1 / shape));
    }
}
