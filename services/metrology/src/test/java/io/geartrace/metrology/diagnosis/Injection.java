package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Side;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** A simulated fault whose effect is about a given share of the class 7 tolerance that it bears on. */
record Injection(Cause cause, Fault fault) {
    static final List<Cause> CAUSES = List.of(
            Cause.ECCENTRIC_BLANK,
            Cause.BLANK_WOBBLE,
            Cause.PRESSURE_ANGLE,
            Cause.HELIX_ANGLE,
            Cause.TAPER,
            Cause.HOB_RUNOUT,
            Cause.THREAD_ERROR,
            Cause.FEED_MARKS,
            Cause.DAMAGE_OR_DIRT);

    static Injection of(Cause cause, Design design, double share, Random random) {
        var gear = new GearGeometry(
                design.module(),
                design.teeth(),
                design.pressureAngle(),
                design.helixAngle(),
                null,
                design.faceWidth(),
                null,
                null,
                false);
        ToDoubleFunction<String> effect = symbol -> share
                * Tolerances.builtIn()
                        .standard(Tolerances.ISO_2013)
                        .limits(gear, "7")
                        .get(symbol)
                        .amount();
        double pressure = Math.toRadians(gear.transversePressureAngle());
        double cosHelix = Math.cos(Math.toRadians(design.helixAngle()));
        double sign = random.nextBoolean() ? 1 : -1;
        double direction = 360 * random.nextDouble();
        double tilt =
                sign * Math.toDegrees(effect.applyAsDouble("fHa") / (4800 * design.module()) / Math.tan(pressure));
        return new Injection(
                cause,
                switch (cause) {
                    case ECCENTRIC_BLANK -> new Fault.Eccentricity(effect.applyAsDouble("Fr") / 2, direction);
                    case BLANK_WOBBLE -> new Fault.Wobble(effect.applyAsDouble("fHb"), direction);
                    case PRESSURE_ANGLE -> new Fault.PressureAngle(tilt, random.nextBoolean() ? tilt : 0);
                    case HELIX_ANGLE ->
                        new Fault.Helix(sign
                                * Math.toDegrees(effect.applyAsDouble("fHb") / (1000 * design.faceWidth()))
                                * cosHelix
                                * cosHelix
                                / Math.cos(pressure));
                    case TAPER -> new Fault.Taper(sign * effect.applyAsDouble("fHb") / Math.sin(pressure));
                    case HOB_RUNOUT ->
                        new Fault.HobRunout(effect.applyAsDouble("ffa") / 2 / Math.sin(pressure), direction);
                    // Two and three divide the teeth of all three designs, so each space is cut by one start alone.
                    case THREAD_ERROR ->
                        new Fault.ThreadError(2 + random.nextInt(2), sign * effect.applyAsDouble("fp"));
                    case FEED_MARKS ->
                        new Fault.FeedMarks(
                                cosHelix * Math.sqrt(4 * 80 * effect.applyAsDouble("ffb") / 1000 / Math.sin(pressure)),
                                80);
                    case DAMAGE_OR_DIRT ->
                        new Fault.Damage(
                                1 + random.nextInt(design.teeth()),
                                random.nextInt(2) == 0 ? Side.LEFT : Side.RIGHT,
                                effect.applyAsDouble("fp"),
                                0.5);
                    default -> throw new IllegalArgumentException(cause + " is not injected");
                });
    }
}
