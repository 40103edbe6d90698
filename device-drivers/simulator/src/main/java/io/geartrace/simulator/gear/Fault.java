package io.geartrace.simulator.gear;

/**
 * A physical cause of deviations. Amounts are µm unless stated; directions are degrees from tooth 1 in the counting
 * direction. Faults add up, so a correction is the same fault with the other sign.
 */
public sealed interface Fault {
    /** The teeth's axis lies beside the datum axis, toward {@code direction}. */
    record Eccentricity(double amount, double direction) implements Fault {}

    /** The teeth's axis leans toward {@code direction}, by {@code amount} over the face width. */
    record Wobble(double amount, double direction) implements Fault {}

    /** The tool's normal pressure angle less the drawing's, in degrees, for each flank. */
    record PressureAngle(double left, double right) implements Fault {}

    /** The helix angle cut less the drawing's, in degrees, right hand positive. */
    record Helix(double degrees) implements Fault {}

    /** The hob stands farther from the axis at the top of the face than at the bottom, by this much. */
    record Taper(double amount) implements Fault {}

    /** The hob stands too far from the axis by this much, so the teeth are thick. */
    record Infeed(double amount) implements Fault {}

    /** Lead crowning over the face width, made by plunging the hob; on a helical gear that also twists the flank. */
    record Crowning(double amount) implements Fault {}

    /** Material taken off at the tip, running out over {@code length} mm of roll length. */
    record TipRelief(double amount, double length) implements Fault {}

    /** The helix turns more to the right hand at the tip than at the start of the profile, by this much over the face. */
    record Twist(double amount) implements Fault {}

    /** The hob advances {@code feed} mm per turn of the gear and leaves scallops. The last one given holds. */
    record FeedMarks(double feed, double hobDiameter) implements Fault {
        public FeedMarks {
            Design.require(feed > 0 && hobDiameter > 0, "the feed and the hob's diameter must be above 0");
        }
    }

    /** The hob's axis lies beside its spindle's by {@code eccentricity}; {@code phase} is in degrees of hob rotation. */
    record HobRunout(double eccentricity, double phase) implements Fault {}

    /** The hob has several starts, and its first lies out of place along its axis. The last one given holds. */
    record ThreadError(int starts, double amount) implements Fault {
        public ThreadError {
            Design.require(starts >= 2 && starts <= 9, "a multi-start hob has 2 to 9 starts");
        }
    }

    /** A nick or dirt (plus) or a dent (minus) of {@code radius} mm, on the reference circle at half face width. */
    record Damage(int tooth, Side side, double height, double radius) implements Fault {
        public Damage {
            Design.require(tooth >= 1 && radius > 0, "damage needs a tooth from 1 up and a radius above 0");
        }
    }

    /** The table's drive runs unevenly, {@code order} times per turn; {@code phase} is in degrees of the wave. */
    record Waviness(int order, double amplitude, double phase) implements Fault {}

    /** The hob's edges have worn back by this much at their tips, which cut the root, and by a third at their roots. */
    record ToolWear(double amount) implements Fault {}

    /** A flank has worn in service against a like gear, in step with sliding: this deep where the profile starts. */
    record ServiceWear(Side side, double depth) implements Fault {}
}
