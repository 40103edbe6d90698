package io.geartrace.model.part;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A band that a trace must lie in, once it is shifted.
 *
 * @param pin where a {@code pinned} trace is set to zero, on {@code axis}
 * @param hollow the most reverse curvature allowed, in µm
 */
public record KChart(
        Outline outline,
        Axis axis,
        Alignment alignment,
        @Nullable Double pin,
        @Nullable Double hollow) {
    public KChart {
        if (alignment == Alignment.PINNED && pin == null) {
            throw new InputException("a pinned K-chart needs 'at', the position where the trace is set to zero");
        }
    }

    public enum Alignment implements Coded {
        BEST_FIT,
        HIGH_POINT,
        PINNED
    }

    /** The shape of the band. */
    public sealed interface Outline {}

    /** Any two lines. With {@code fromDesign} they hang from the design curve, not from the involute or helix. */
    public record Lines(Polyline upper, Polyline lower, boolean fromDesign) implements Outline {}

    /** The band of AGMA 2000 over the evaluation range, for a tolerance in µm. It hangs from the design curve. */
    public record AgmaTolerance(double tolerance) implements Outline {}

    /** The same band with the tolerance of an AGMA 2000 quality number. */
    public record AgmaClass(String grade) implements Outline {}
}
