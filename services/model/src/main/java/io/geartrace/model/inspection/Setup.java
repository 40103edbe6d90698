package io.geartrace.model.inspection;

import io.geartrace.model.Flank;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file asks to be evaluated. A part specification overrides it.
 *
 * @param indexDiameter the circle on which pitch was measured
 * @param ballDiameter the ball of runout and MdK
 * @param spanTeeth k of Wk
 * @param standard the code of an accuracy standard that the file names, with {@code grade} as its class
 * @param counterclockwise how the teeth are counted, seen from the side that names the flanks left and right
 */
public record Setup(
        Conventions conventions,
        Ranges left,
        Ranges right,
        List<StatedLimit> limits,
        @Nullable Double indexDiameter,
        @Nullable Double ballDiameter,
        @Nullable Integer spanTeeth,
        @Nullable String standard,
        @Nullable String grade,
        boolean counterclockwise) {
    public static final Setup DEFAULT =
            new Setup(Conventions.ISO, Ranges.NONE, Ranges.NONE, List.of(), null, null, null, null, null);

    public Setup {
        limits = List.copyOf(limits);
    }

    /** With the teeth counted clockwise. */
    public Setup(
            Conventions conventions,
            Ranges left,
            Ranges right,
            List<StatedLimit> limits,
            @Nullable Double indexDiameter,
            @Nullable Double ballDiameter,
            @Nullable Integer spanTeeth,
            @Nullable String standard,
            @Nullable String grade) {
        this(conventions, left, right, limits, indexDiameter, ballDiameter, spanTeeth, standard, grade, false);
    }

    public Ranges ranges(Flank flank) {
        return flank == Flank.LEFT ? left : right;
    }
}
