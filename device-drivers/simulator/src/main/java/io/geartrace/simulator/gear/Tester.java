package io.geartrace.simulator.gear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Probes a simulated gear. Each call adds fresh noise, so the order of the calls is part of the seeded result. */
final class Tester {
    final Involute gear;
    private final Surface surface;
    private final Plan plan;
    private final Random random;
    private final double middle;

    Tester(SimulatedGear simulated) {
        gear = new Involute(simulated.design());
        surface = new Surface(gear, simulated.faults());
        plan = simulated.plan();
        random = Scatter.random(simulated.seed(), simulated.label().measuredAt().getEpochSecond());
        middle = gear.design.faceWidth() / 2;
    }

    double scanStart() {
        return gear.startRoll - 0.1 * gear.design.module();
    }

    List<Curve> profiles() {
        return scans("profile", scanStart(), gear.tipRoll, middle, gear.faceMargin(), 2 * middle - gear.faceMargin());
    }

    List<Curve> leads() {
        return scans("lead", 0, 2 * middle, gear.pitchRoll, gear.startRoll, gear.endRoll());
    }

    private List<Curve> scans(String kind, double from, double to, double main, double lowest, double highest) {
        List<Curve> curves = new ArrayList<>();
        int teeth = gear.design.teeth();
        int measured = Math.min(plan.teeth(), teeth);
        int each = plan.grid() / 2;
        for (Side side : Side.values()) {
            for (int i = 0; i < measured; i++) {
                curves.add(scan(kind, 1 + i * teeth / measured, side, main, false, from, to));
            }
            for (int i = 1; i <= each; i++) {
                curves.add(scan(kind, 1, side, main + (lowest - main) * i / each, true, from, to));
                curves.add(scan(kind, 1, side, main + (highest - main) * i / each, true, from, to));
            }
        }
        return curves;
    }

    /** The probe is zeroed anew for each trace, so a trace has no absolute height. */
    private Curve scan(String kind, int tooth, Side side, double at, boolean extra, double from, double to) {
        double[] positions = new double[plan.points()];
        double[] deviations = new double[plan.points()];
        boolean profile = kind.equals("profile");
        for (int i = 0; i < positions.length; i++) {
            positions[i] = from + (to - from) * i / (positions.length - 1);
            deviations[i] =
                    surface.deviation(tooth, side, profile ? positions[i] : at, profile ? at : positions[i]) + noise();
        }
        double zero = deviations[positions.length / 2];
        return new Curve(
                kind,
                tooth,
                side,
                at,
                extra,
                positions,
                Arrays.stream(deviations).map(e -> e - zero).toArray());
    }

    /** Each flank's place along the reference circle, positive in the counting direction, from that of the last tooth. */
    double[] index(Side side) {
        double[] places = IntStream.rangeClosed(1, gear.design.teeth())
                .mapToDouble(tooth -> -side.sign * atPitch(tooth, side) / Math.cos(gear.pressure) + noise())
                .toArray();
        return Arrays.stream(places)
                .map(place -> place - places[places.length - 1])
                .toArray();
    }

    /** The radial place of a ball in the space at each tooth's left flank, from the mean. */
    double[] runout() {
        int teeth = gear.design.teeth();
        double[] radii = IntStream.rangeClosed(1, teeth)
                .mapToDouble(tooth -> (atPitch(tooth, Side.LEFT) + atPitch(tooth == 1 ? teeth : tooth - 1, Side.RIGHT))
                                / (2 * Math.sin(gear.pressure + gear.pitchAngle() / 4))
                        + noise())
                .toArray();
        double mean = Arrays.stream(radii).average().orElseThrow();
        return Arrays.stream(radii).map(radius -> radius - mean).toArray();
    }

    int spanTeeth() {
        return (int)
                Math.round(gear.design.teeth() * gear.pressure / Math.PI / Math.pow(Math.cos(gear.baseHelix), 2) + 0.5);
    }

    /** The mean span in mm: the base circle's arc between two opposed flanks, seen along their normal. */
    double span() {
        double material = IntStream.rangeClosed(1, gear.design.teeth())
                .mapToDouble(tooth -> atPitch(tooth, Side.LEFT) + atPitch(tooth, Side.RIGHT))
                .average()
                .orElseThrow();
        double arc = gear.baseRadius * ((spanTeeth() - 1) * gear.pitchAngle() + 2 * gear.baseHalfAngle);
        return (arc + (material + noise()) / 1000) * Math.cos(gear.baseHelix);
    }

    List<Curve> rolling() {
        return plan.rolling() ? new MasterGear(gear, surface).roll(this::noise) : List.of();
    }

    private double atPitch(int tooth, Side side) {
        return surface.deviation(tooth, side, gear.pitchRoll, middle);
    }

    private double noise() {
        return plan.noise() * random.nextGaussian();
    }
}
