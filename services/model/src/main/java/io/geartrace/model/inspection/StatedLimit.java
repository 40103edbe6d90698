package io.geartrace.model.inspection;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Limits that a file or a part specification states for a symbol.
 *
 * @param flank absent for both flanks, and for values of the whole gear
 * @param grade the class that the file names beside the limit
 */
public record StatedLimit(
        String symbol,
        @Nullable Flank flank,
        Limits limits,
        @Nullable String grade) {}
