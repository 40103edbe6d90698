package io.geartrace.metrology.tolerance;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;

/** The limits of one symbol in one class, in µm, and how far they can be trusted. */
public record Tolerance(Limits limits, Provenance provenance) {
    static Tolerance of(String symbol, double amount, Provenance provenance) {
        return new Tolerance(Symbols.limits(symbol, amount), provenance);
    }

    /** The number that a standard prints: 7 for ±7. */
    public double amount() {
        return Math.max(
                limits.lower() != null ? Math.abs(limits.lower()) : 0,
                limits.upper() != null ? Math.abs(limits.upper()) : 0);
    }
}
