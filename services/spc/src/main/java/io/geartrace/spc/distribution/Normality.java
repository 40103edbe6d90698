package io.geartrace.spc.distribution;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** The Anderson–Darling test of normality, with D'Agostino and Stephens's p-value for estimated mean and variance. */
public record Normality(double statistic, double p) {
    private static final int MIN_VALUES = 8;

    /** Empty for fewer than eight values, or equal ones. */
    public static Optional<Normality> of(double[] values) {
        int n = values.length;
        if (n < MIN_VALUES || StatUtils.min(values) == StatUtils.max(values)) {
            return Optional.empty();
        }
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.variance(values));
        double[] z = Arrays.stream(values).map(x -> (x - mean) / sd).sorted().toArray();
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2.0 * i + 1) * (logBelow(z[i]) + logBelow(-z[n - 1 - i]));
        }
        double statistic = -n - sum / n;
        return Optional.of(new Normality(statistic, pValue(statistic * (1 + 0.75 / n + 2.25 / n / n))));
    }

    /** Whether normality stands at the 5 % level. */
    public boolean plausible() {
        return p >= 0.05;
    }

    private static double logBelow(double z) {
        return Math.log(Math.max(Normal.below(z), Double.MIN_NORMAL));
    }

    private static double pValue(double a) {
        if (a < 0.2) {
            return 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a * a);
        }
        if (a < 0.34) {
            return 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a * a);
        }
        if (a < 0.6) {
            return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
        }
        double capped = Math.min(a, 10); // The parabola turns upward far beyond any p that matters.
        return Math.exp(1.2937 - 5.709 * capped + 0.0186 * capped * capped);
    }
}
