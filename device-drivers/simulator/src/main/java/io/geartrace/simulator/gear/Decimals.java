package io.geartrace.simulator.gear;

import java.math.BigDecimal;

/** Fixed-point numbers. A file holds some 16,000, and {@code String.format} would take most of the time. */
final class Decimals {
    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

    private Decimals() {}

    static String fixed(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * SCALES[places]), places).toPlainString();
    }
}
