package io.geartrace.model.inspection;

import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One measured curve. The arrays are shared, not copied: nobody writes to them once the trace is made.
 *
 * @param tooth the tooth, or the start of a hob; 0 where the trace goes round the whole part
 * @param at where on the flank it lies, if known: face position for a profile, roll length for a lead
 * @param auxiliary whether the file marks it as an extra trace for twist or topography
 * @param positions strictly rising; {@link TraceKind} gives the unit
 * @param deviations µm, plus material positive; NaN is an undefined point, which keeps its slot
 */
@SuppressWarnings("ArrayRecordComponent") // Thousands of points a trace: boxing would dominate the evaluation.
public record Trace(
        TraceKind kind,
        int tooth,
        @Nullable Flank flank,
        @Nullable Double at,
        boolean auxiliary,
        double[] positions,
        double[] deviations) {

    public Trace {
        if (positions.length != deviations.length) {
            throw new IllegalArgumentException(
                    positions.length + " positions for " + deviations.length + " deviations");
        }
        for (int i = 1; i < positions.length; i++) {
            if (!(positions[i] > positions[i - 1])) {
                throw new InputException("the positions of a " + kind.code() + " trace must rise, but " + positions[i]
                        + " follows " + positions[i - 1]);
            }
        }
    }

    public int size() {
        return positions.length;
    }

    /** For messages: "profile 44 left". */
    public String label() {
        return kind.code() + (tooth > 0 ? " " + tooth : "") + (flank != null ? " " + flank.code() : "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace that
                && kind == that.kind
                && tooth == that.tooth
                && flank == that.flank
                && Objects.equals(at, that.at)
                && auxiliary == that.auxiliary
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(deviations, that.deviations);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, tooth, flank, at, Arrays.hashCode(deviations));
    }

    @Override
    public String toString() {
        return label() + " (" + size() + " points)";
    }
}
