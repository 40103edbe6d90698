package io.geartrace.spc.gauge;

import io.geartrace.model.InputException;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * One master measured again and again: Cg = 0.2 T / 6s and Cgk = (0.1 T − |bias|) / 3s.
 *
 * @param biasP the two-sided p-value of the bias, by Student's t
 */
public record TypeOneStudy(
        int count,
        double reference,
        double tolerance,
        double mean,
        double sd,
        double bias,
        double biasP,
        double cg,
        double cgk,
        boolean capable) {
    /** The usual demand on both indices. */
    public static final double REQUIRED = 1.33;

    private static final int MIN_VALUES = 20;

    static TypeOneStudy of(double[] values, double reference, double tolerance) {
        int n = values.length;
        if (!(tolerance > 0) || !Double.isFinite(tolerance + reference)) {
            throw new InputException("the reference must be a number, and the tolerance above zero");
        }
        if (n < MIN_VALUES) {
            throw new InputException("a type 1 study takes at least " + MIN_VALUES + " readings, and there are " + n);
        }
        if (StatUtils.min(values) == StatUtils.max(values)) {
            throw new InputException(
                    "all readings are equal: the gauge's resolution is too coarse to show its scatter");
        }
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.variance(values));
        double bias = mean - reference;
        double p = 2 * new TDistribution(n - 1.0).cumulativeProbability(-Math.abs(bias) * Math.sqrt(n) / sd);
        double cgk = (0.1 * tolerance - Math.abs(bias)) / (3 * sd);
        return new TypeOneStudy(
                n, reference, tolerance, mean, sd, bias, p, 0.2 * tolerance / (6 * sd), cgk, cgk >= REQUIRED);
    }
}
