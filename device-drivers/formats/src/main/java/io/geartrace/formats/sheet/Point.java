package io.geartrace.formats.sheet;

import io.geartrace.formats.text.Spelling;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.TraceKind;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of points, in mm and µm. What the row leaves empty is null, or NaN for the two values.
 *
 * @param tooth 0 where the row gives none
 */
public record Point(
        int line,
        TraceKind kind,
        int tooth,
        @Nullable Flank flank,
        @Nullable Double at,
        double position,
        double deviation) {
    /** Whether positions of this kind are lengths, and not turns, degrees or counts. */
    public static boolean hasLengthPositions(TraceKind kind) {
        return switch (kind) {
            case PROFILE, LEAD, LINE_OF_ACTION, EDGE_PROFILE, GASH_LEAD, RAKE -> true;
            default -> false;
        };
    }

    /** The flank that a cell names, in English or German, or null where it names none. */
    public static @Nullable Flank flank(String cell) {
        return switch (Spelling.fold(cell)) {
            case "left", "l", "lf", "links" -> Flank.LEFT;
            case "right", "r", "rf", "rechts" -> Flank.RIGHT;
            default -> null;
        };
    }

    InputException fault(String message) {
        return InputException.atLine(line, message);
    }
}
