package io.geartrace.model.inspection;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A value that a tester or gauge worked out itself.
 *
 * @param symbol our symbol where the quantity has one, else the file's own name for it
 * @param at the place on the flank, for values of extra traces alone
 * @param value absent where the file holds a placeholder or marks the value invalid
 * @param limits as the file states them, absolute and without natural bounds
 * @param boundedAtZero whether the file marks zero as a natural limit
 * @param note the file's description of the quantity, or why the value is absent
 */
public record Reading(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable Double at,
        @Nullable Double value,
        String unit,
        Limits limits,
        boolean boundedAtZero,
        @Nullable String note) {}
