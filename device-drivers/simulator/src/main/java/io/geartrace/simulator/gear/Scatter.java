package io.geartrace.simulator.gear;

import java.util.List;
import java.util.Random;

/** The small faults of a capable process, different on every gear and in proportion to the class. */
final class Scatter {
    private Scatter() {}

    /** {@link Random}'s sequence is the same on every Java, but begins alike for like seeds: so they are mixed first. */
    static Random random(long seed, long stream) {
        long mixed = (seed + 1) * 0x9E3779B97F4A7C15L + stream * 0xD1B54A32D192ED03L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return new Random(mixed ^ (mixed >>> 31));
    }

    static List<Fault> of(Design design, long seed) {
        Random random = random(seed, 0);
        var gear = new Involute(design);
        double unit = design.classFactor() / 2;
        double perProfile = Math.toDegrees(unit / 1000 / (gear.tipRoll - gear.startRoll) / Math.tan(gear.pressure));
        double perFace = Math.toDegrees(unit / 1000 / design.faceWidth());
        double hobDiameter = 50 + 12 * design.module();
        return List.of(
                new Fault.Eccentricity(1.5 * unit * rayleigh(random), 360 * random.nextDouble()),
                new Fault.Wobble(0.6 * unit * rayleigh(random), 360 * random.nextDouble()),
                new Fault.PressureAngle(
                        0.7 * perProfile * random.nextGaussian(), 0.7 * perProfile * random.nextGaussian()),
                new Fault.Helix(0.8 * perFace * random.nextGaussian()),
                new Fault.Taper(1.2 * unit * random.nextGaussian()),
                new Fault.Infeed(2 * unit * random.nextGaussian()),
                new Fault.HobRunout(unit * (1 + 0.25 * random.nextGaussian()), 360 * random.nextDouble()),
                new Fault.FeedMarks(Math.cos(gear.helix) * Math.sqrt(0.012 * unit * hobDiameter), hobDiameter));
    }

    private static double rayleigh(Random random) {
        return Math.hypot(random.nextGaussian(), random.nextGaussian());
    }
}
