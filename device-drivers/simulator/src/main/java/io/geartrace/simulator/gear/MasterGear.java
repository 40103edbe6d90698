package io.geartrace.simulator.gear;

import java.util.List;
import java.util.function.DoubleSupplier;

/** A perfect, rigid master gear. It rests on the highest point of all the lines of contact. */
final class MasterGear {
    private static final int POINTS_PER_TOOTH = 32;
    private static final int SECTIONS = 9;

    private final Involute gear;
    private final Surface surface;

    MasterGear(Involute gear, Surface surface) {
        this.gear = gear;
        this.surface = surface;
    }

    /** One turn in the counting direction, from where the middle of tooth 1 points at the master. */
    List<Curve> roll(DoubleSupplier noise) {
        int points = POINTS_PER_TOOTH * gear.design.teeth();
        double[] degrees = new double[points];
        double[] both = new double[points];
        double[] left = new double[points];
        double[] right = new double[points];
        for (int i = 0; i < points; i++) {
            degrees[i] = 360.0 * i / points;
            double onLeft = highest(Side.LEFT, -Math.toRadians(degrees[i]));
            double onRight = highest(Side.RIGHT, -Math.toRadians(degrees[i]));
            both[i] = (onLeft + onRight) / (2 * Math.sin(gear.pressure)) + noise.getAsDouble();
            left[i] = onLeft / Math.cos(gear.pressure) + noise.getAsDouble();
            right[i] = onRight / Math.cos(gear.pressure) + noise.getAsDouble();
        }
        return List.of(
                new Curve("double-flank", 0, null, Double.NaN, false, degrees, both),
                new Curve("single-flank", 0, Side.LEFT, Double.NaN, false, degrees, left),
                new Curve("single-flank", 0, Side.RIGHT, Double.NaN, false, degrees, right));
    }

    private double highest(Side side, double masterAngle) {
        double tangent = masterAngle - side.sign * gear.pressure;
        double basePitch = gear.baseRadius * gear.pitchAngle();
        double highest = Double.NEGATIVE_INFINITY;
        for (int section = 0; section < SECTIONS; section++) {
            double face = gear.design.faceWidth() * (section + 0.5) / SECTIONS;
            // Where tooth 1, unwound far enough, crosses the plane of action; the others follow a base pitch apart.
            double first = side.sign * (gear.point(1, side, 0, face).tangent() - tangent) * gear.baseRadius;
            int step = (int) Math.ceil((gear.startRoll - first) / basePitch);
            // With a contact ratio below 1 the tip's edge carries on until the next tooth arrives.
            do {
                int tooth = Math.floorMod(-side.sign * step, gear.design.teeth()) + 1;
                highest = Math.max(
                        highest,
                        surface.deviation(tooth, side, Math.min(first + step * basePitch, gear.tipRoll), face));
                step++;
            } while (first + step * basePitch <= gear.tipRoll);
        }
        return highest;
    }
}
