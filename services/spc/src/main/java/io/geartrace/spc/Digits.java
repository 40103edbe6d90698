package io.geartrace.spc;

import static io.geartrace.model.Decimals.fixed;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for messages and tables. A stream may be 3.7 µm or 74.0012 mm, so its own scale sets the decimals. */
public final class Digits {
    private static final int MAX_DECIMALS = 12;

    private Digits() {}

    /** With the decimals that give {@code scale}, such as a standard deviation, three significant digits. */
    public static String at(double value, double scale) {
        return fixed(value, decimals(scale));
    }

    public static String significant(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A limit as it was stated, without the noise of binary arithmetic. */
    public static String plain(double value) {
        return significant(value, 9);
    }

    /** As {@link #at}, with more decimals where the value would otherwise read as lying on the limit. */
    public static String beside(double value, double limit, double scale) {
        int decimals = decimals(scale);
        while (decimals < MAX_DECIMALS
                && value != limit
                && fixed(value, decimals).equals(fixed(limit, decimals))) {
            decimals++;
        }
        return fixed(value, decimals);
    }

    private static int decimals(double scale) {
        return scale > 0 ? Math.max(0, Math.min(MAX_DECIMALS, 2 - (int) Math.floor(Math.log10(scale)))) : 3;
    }
}
