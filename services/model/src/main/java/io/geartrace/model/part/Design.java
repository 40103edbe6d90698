package io.geartrace.model.part;

import io.geartrace.model.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The intended departure of a profile from the involute, or of a lead from the helix. Its parts add up.
 *
 * @param slope µm, with the sign and the length of fHa or fHb
 * @param crowning µm of a parabola over its chord; positive is convex
 * @param startRelief at the root of a profile, or the datum end of a lead
 * @param endRelief at the tip of a profile, or the far end of a lead
 * @param axis of {@code points}
 */
public record Design(
        double slope,
        double crowning,
        @Nullable Relief startRelief,
        @Nullable Relief endRelief,
        Axis axis,
        @Nullable Polyline points) {
    public static final Design NONE = new Design(0, 0, null, null, Axis.ROLL_LENGTH, null);

    /** Material taken away over a zone, from nothing at its inner end to {@code amount} µm at its outer end. */
    public record Relief(Zone zone, double amount, Shape shape) {}

    public enum Shape implements Coded {
        LINEAR,
        PARABOLIC
    }
}
