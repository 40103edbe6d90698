package io.geartrace.simulator.gear;

import java.util.Locale;

/** A flank as seen from above with the tooth's tip up. */
public enum Side {
    /** Faces counter-clockwise. */
    LEFT(1),
    RIGHT(-1);

    final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
