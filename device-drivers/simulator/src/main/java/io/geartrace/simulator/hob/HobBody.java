package io.geartrace.simulator.hob;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * The steel of a faulty hob: where each cutting edge really is, in µm off its design.
 *
 * <p>The teeth are relieved, so a cutting face that stands forward meets the tooth where it is higher. That is how
 * sharpening errors reach the edges.
 */
final class HobBody {
    static final int TURNS = 5;
    private static final double TAN_RELIEF = Math.tan(Math.toRadians(10));

    private final HobDesign design;
    private final Map<HobFault, Double> faults;
    private final double eccentricAngle;
    private final double wobbleAngle;
    private final double[] gashIndex;
    private final double[][][] scatter;

    HobBody(HobDesign design, Map<HobFault, Double> faults, Random random) {
        this.design = design;
        this.faults = faults;
        eccentricAngle = 2 * Math.PI * random.nextDouble();
        wobbleAngle = 2 * Math.PI * random.nextDouble();
        gashIndex = gaussians(random, design.gashes(), amount(HobFault.GASH_SPACING));
        scatter = new double[design.starts()][2][];
        for (double[][] start : scatter) {
            Arrays.setAll(start, side -> gaussians(random, edges(), amount(HobFault.EDGE_SCATTER)));
        }
    }

    /** Cutting edges on one flank of one start. */
    int edges() {
        return TURNS * design.gashes() + 1;
    }

    /** Along the flank's normal, at a height in mm above the reference cylinder; {@code side} is −1 left, +1 right. */
    double flank(int start, int edge, int side, double height) {
        double axial = amount(HobFault.THREAD_LEAD) * edge / design.gashes()
                - tilt() * (design.diameter() / 2 + height) * Math.cos(angle(edge) - wobbleAngle);
        double relativeHeight = height / design.module();
        double ground = amount(HobFault.EDGE_BULGE) * (1 - relativeHeight * relativeHeight)
                - 1000 * Math.toRadians(amount(HobFault.PRESSURE_ANGLE) / 60) * height / design.cosPressure()
                - amount(HobFault.THIN_TEETH) / 2 * design.cosPressure();
        return radial(start, edge, height) * design.sinPressure()
                + side * axial * design.axialToNormal()
                + ground
                + scatter[start][side < 0 ? 0 : 1][edge];
    }

    double radial(int start, int edge, double height) {
        double along = ((edge - edges() / 2.0) / design.gashes() * design.starts() + start) * design.axialPitch();
        return axisOffset(angle(edge), along) + TAN_RELIEF * face(edge % design.gashes(), along, height);
    }

    /** How far a cutting face stands forward, at a place in mm from the hob's middle. */
    double face(int gash, double along, double height) {
        return gashIndex[gash]
                + 1000 * Math.tan(Math.toRadians(amount(HobFault.RAKE))) * height
                + amount(HobFault.GASH_LEAD) * along / 100;
    }

    /** Radial throw of anything that was ground in one clamping with the thread. */
    double axisOffset(double angle, double along) {
        return amount(HobFault.ECCENTRICITY) * Math.cos(angle - eccentricAngle)
                + tilt() * along * Math.cos(angle - wobbleAngle);
    }

    /** Axial throw of a face at a radius. */
    double faceSwing(double angle, double radius) {
        return -tilt() * radius * Math.cos(angle - wobbleAngle);
    }

    private double angle(int edge) {
        return 2 * Math.PI * edge / design.gashes();
    }

    /** µm per mm. */
    private double tilt() {
        return amount(HobFault.WOBBLE) / (design.diameter() / 2);
    }

    private double amount(HobFault fault) {
        return faults.getOrDefault(fault, 0.0);
    }

    private static double[] gaussians(Random random, int count, double sigma) {
        return DoubleStream.generate(() -> sigma * random.nextGaussian())
                .limit(count)
                .toArray();
    }
}
