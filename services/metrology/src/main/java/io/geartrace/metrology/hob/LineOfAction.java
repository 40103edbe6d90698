package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Range;
import org.jspecify.annotations.Nullable;

/**
 * One reading per cutting edge, where that edge touches the gear.
 *
 * <p>Positions rise with the turns of the thread on both flanks, so equal positions are the same gash. The right flank
 * faces the rising turns and is met from root to tip; the left flank is met from tip to root.
 *
 * @param edges positions in mm along the line; deviations in µm along it
 * @param form the part of those deviations that is the shape of every edge, rather than the place of one
 * @param reference the position at which the line crosses the reference cylinder
 * @param worstRegion the contact region that gives Fe; absent where the trace is shorter than one
 */
public record LineOfAction(
        Flank flank,
        int start,
        Method method,
        Curve edges,
        Curve form,
        double reference,
        @Nullable Range worstRegion) {
    public enum Method implements Coded {
        /** The probe moved along the line. */
        MEASURED,
        /** Worked out from a lead trace and a cutting-edge profile. */
        COMPOSED
    }

    /** How the height on the tooth changes with the position: +1 or −1. */
    static int rise(Flank flank) {
        return flank == Flank.RIGHT ? 1 : -1;
    }

    /** Whether it covers a contact region, with every edge read. */
    boolean whole() {
        return worstRegion != null && new Readings(edges.x(), edges.y()).missedEdges() == null;
    }

    /** The distance along the line from the reference cylinder toward the hob's tip. */
    double towardTip(double position) {
        return rise(flank) * (position - reference);
    }
}
