package io.geartrace.metrology.diagnosis;

import io.geartrace.model.Coded;
import io.geartrace.model.evaluation.Evaluation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Corrections as they are exported, in JSON.
 *
 * @param basis the ids of the inspections that they rest on
 */
public record CorrectionFile(
        int version,
        Purpose purpose,
        String part,
        @Nullable String machine,
        @Nullable String tool,
        boolean simulated,
        List<String> basis,
        List<Correction> corrections) {
    private static final int VERSION = 1;

    public enum Purpose implements Coded {
        /** Brings the next gears to the middle of their limits. */
        CENTRE,
        /** To be added to the drawing's values in the green cut, so that heat treatment brings the gear back to them. */
        GREEN_CUT
    }

    /** Named after the last of the gears. */
    public static CorrectionFile of(Purpose purpose, List<Evaluation> gears, List<Correction> corrections) {
        Evaluation last = gears.get(gears.size() - 1);
        return new CorrectionFile(
                VERSION,
                purpose,
                last.part(),
                last.machine(),
                last.tool(),
                gears.stream().anyMatch(Evaluation::simulated),
                gears.stream().map(Evaluation::id).toList(),
                corrections);
    }
}
