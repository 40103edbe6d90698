package io.geartrace.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as messages and tables print them: with a decimal point, no exponent and no negative zero. */
public final class Decimals {
    private Decimals() {}

    /** With exactly this many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? rounded(value, decimals).toPlainString() : String.valueOf(value);
    }

    /** With at most this many decimals, and no trailing zeros. */
    public static String upTo(double value, int decimals) {
        return Double.isFinite(value)
                ? rounded(value, decimals).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
