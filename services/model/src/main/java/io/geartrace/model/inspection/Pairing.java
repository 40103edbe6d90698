package io.geartrace.model.inspection;

import io.geartrace.model.Coded;

/**
 * Marks a file as one half of an inspection whose halves may arrive apart, in either order.
 *
 * @param key equal for both halves
 */
public record Pairing(String key, Half half) {
    public enum Half implements Coded {
        CURVES,
        RESULTS
    }

    /** What the file that goes with this one carries. */
    public Pairing otherHalf() {
        return new Pairing(key, half == Half.CURVES ? Half.RESULTS : Half.CURVES);
    }
}
