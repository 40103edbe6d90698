package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.HobGeometry;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The profile that a line of action leaves on a gear, in the middle of a feed mark.
 *
 * <p>An edge at the height h touches the gear at the roll length Lk = r·sin αt + (x·mn − h) / sin αt. It cuts a flat
 * there: the involute's tangent, moved by δk = −e / cos βb, as plus material on the hob is minus on the gear. Along the
 * base tangent of the roll length L that flat lies at (Lk + δk − rb·sin Δ) / cos Δ − L, with Δ = (Lk − L) / rb. What
 * is left of the gear is the least of all flats. Away from Lk an edge cuts at another height, so its e follows the
 * {@link EdgeForm}.
 */
final class GeneratedProfile {
    private static final int POINTS = 480;

    /** Flats further off than this roll angle, in radians, are far outside the tooth. */
    private static final double REACH = 0.5;

    private GeneratedProfile() {}

    /** Deviations over roll length, from the lowest flat to the highest or to the gear's tip. */
    static Curve of(LineOfAction line, GearGeometry gear) {
        double sinTransverse = Math.sin(Math.toRadians(gear.transversePressureAngle()));
        double cosBaseHelix = Math.cos(Math.toRadians(gear.baseHelixAngle()));
        double shift = Objects.requireNonNullElse(gear.profileShift(), 0.0) * gear.module();
        double atReference = gear.referenceDiameter() / 2 * sinTransverse + shift / sinTransverse;
        // h = s·sin αn, and sin αn = sin αt·cos βb.
        double[] touches = DoubleStream.of(line.edges().x())
                .map(at -> atReference - line.towardTip(at) * cosBaseHelix)
                .toArray();
        double tip = gear.rollLength(
                Objects.requireNonNullElse(gear.tipDiameter(), gear.referenceDiameter() + 2 * (gear.module() + shift)));
        double from =
                DoubleStream.of(touches).filter(length -> length > 0).min().orElse(tip);
        double to = Math.min(tip, DoubleStream.of(touches).max().orElseThrow());
        if (!(from < to)) {
            throw new InputException(
                    "the line of action of the " + line.flank().code() + " flank does not reach this gear's involute");
        }
        double base = gear.baseDiameter() / 2;
        var form = new Readings(line.form().x(), line.form().y());
        double alongEdgeToLine = LineOfAction.rise(line.flank())
                * Math.cos(Math.toRadians(gear.transversePressureAngle()))
                / (sinTransverse * cosBaseHelix);
        double[] lengths = IntStream.range(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                .toArray();
        return Curve.of(lengths, length -> {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < touches.length; k++) {
                double angle = (touches[k] - length) / base;
                if (touches[k] > 0 && Math.abs(angle) < REACH) {
                    double towardGearTip = base * (Math.cos(angle) - 1) - length * Math.sin(angle);
                    double cutsAt = line.edges().x()[k] - towardGearTip * alongEdgeToLine;
                    double moved = -(line.edges().y()[k] + form.at(cutsAt) - form.values[k]) / 1000 / cosBaseHelix;
                    least = Math.min(least, (touches[k] + moved - base * Math.sin(angle)) / Math.cos(angle) - length);
                }
            }
            return Double.isFinite(least) ? 1000 * least : Double.NaN;
        });
    }

    /** The depth of the generating flats of a perfect hob at the reference circle, in µm: ρ·(ΔL / 2rb)² / 2. */
    static double flatDepth(HobGeometry hob, GearGeometry gear) {
        double radius = gear.rollLength(gear.referenceDiameter());
        double halfAngle = hob.actionEdgeStep() * Math.cos(Math.toRadians(gear.baseHelixAngle())) / gear.baseDiameter();
        return 1000 * radius * halfAngle * halfAngle / 2;
    }
}
