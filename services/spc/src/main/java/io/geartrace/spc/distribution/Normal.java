package io.geartrace.spc.distribution;

import org.hipparchus.special.Erf;

/** The standard normal distribution. */
public final class Normal {
    private static final double ROOT_2 = Math.sqrt(2);

    private Normal() {}

    /** Φ(z), by erfc so that the far lower tail keeps its digits. */
    public static double below(double z) {
        return Erf.erfc(-z / ROOT_2) / 2;
    }

    public static double quantile(double p) {
        return ROOT_2 * Erf.erfInv(2 * p - 1);
    }

    static double logDensity(double z) {
        return -(z * z + Math.log(2 * Math.PI)) / 2;
    }
}
