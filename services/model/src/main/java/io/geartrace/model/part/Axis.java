package io.geartrace.model.part;

import io.geartrace.model.Coded;
import io.geartrace.model.geometry.GearGeometry;

/** What the positions of a range, a design curve or a K-chart are stated in. */
public enum Axis implements Coded {
    /** The trace's own positions in mm: roll length on a profile, distance from the datum face on a lead. */
    ROLL_LENGTH,
    /** Degrees. */
    ROLL_ANGLE,
    DIAMETER;

    /** The position on a trace. L = rb·ξ for a roll angle ξ. */
    public double position(double stated, GearGeometry gear) {
        return switch (this) {
            case ROLL_LENGTH -> stated;
            case ROLL_ANGLE -> Math.toRadians(stated) * gear.baseDiameter() / 2;
            case DIAMETER -> gear.rollLength(stated);
        };
    }

    /** The inverse of {@link #position}. */
    public double stated(double position, GearGeometry gear) {
        return switch (this) {
            case ROLL_LENGTH -> position;
            case ROLL_ANGLE -> Math.toDegrees(2 * position / gear.baseDiameter());
            case DIAMETER -> gear.diameterAt(position);
        };
    }
}
