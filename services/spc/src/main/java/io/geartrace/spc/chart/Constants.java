package io.geartrace.spc.chart;

import io.geartrace.model.InputException;
import io.geartrace.spc.distribution.Normal;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/** The mean and scatter of a normal sample's range and standard deviation, in units of σ. */
public final class Constants {
    public static final int MAX_RANGE_SIZE = 25;

    /** Three decimals, as the handbooks print and compute with them; the exact values give other last digits. */
    private static final double[] D2 = {
        1.128, 1.693, 2.059, 2.326, 2.534, 2.704, 2.847, 2.970, 3.078, 3.173, 3.258, 3.336, 3.407, 3.472, 3.532, 3.588,
        3.640, 3.689, 3.735, 3.778, 3.819, 3.858, 3.895, 3.931
    };

    /** As R's qcc tabulates them, which is within 2·10⁻⁵ of the integral. */
    private static final double[] D3 = {
        0.8525033, 0.8883697, 0.8798108, 0.8640855, 0.8480442, 0.8332108, 0.8198378, 0.8078413, 0.7970584, 0.7873230,
        0.7784873, 0.7704257, 0.7630330, 0.7562217, 0.7499188, 0.7440627, 0.7386021, 0.7334929, 0.7286980, 0.7241851,
        0.7199267, 0.7158987, 0.7120802, 0.7084528
    };

    private Constants() {}

    /** The mean range of n values. */
    public static double d2(int n) {
        return D2[row(n)];
    }

    /** The mean range unrounded: ∫ 1 − Φⁿ − (1 − Φ)ⁿ. */
    public static double exactD2(int n) {
        double step = 0.05;
        return IntStream.rangeClosed(-160, 160)
                .mapToDouble(i -> Normal.below(i * step))
                .map(p -> step * (1 - Math.pow(p, n) - Math.pow(1 - p, n)))
                .sum();
    }

    /** The standard deviation of the range. */
    public static double d3(int n) {
        return D3[row(n)];
    }

    /** The mean of the sample standard deviation. */
    static double c4(int n) {
        return Math.sqrt(2.0 / (n - 1)) * Math.exp(Gamma.logGamma(n / 2.0) - Gamma.logGamma((n - 1) / 2.0));
    }

    private static int row(int n) {
        if (n > MAX_RANGE_SIZE) {
            throw new InputException("a range is of no use for " + n + " values; above " + MAX_RANGE_SIZE
                    + ", use standard deviations (xbar-s, or ANOVA)");
        }
        return n - 2;
    }
}
