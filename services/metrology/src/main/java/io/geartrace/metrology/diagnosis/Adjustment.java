package io.geartrace.metrology.diagnosis;

import io.geartrace.model.Coded;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;

/** A setting of the machine or the tool. Its amount is what to add to the present setting. */
public enum Adjustment implements Coded {
    /** Positive turns the helix toward the right hand. */
    HELIX_ANGLE,
    /** Positive feeds the tool deeper at the far face than at the datum face. */
    TAPER,
    /** The normal pressure angle of the tool's side that makes the left flank. */
    PRESSURE_ANGLE_LEFT,
    PRESSURE_ANGLE_RIGHT,
    /** Positive feeds the tool deeper, which makes the teeth thinner. */
    INFEED,
    /** As Cb is evaluated. */
    LEAD_CROWNING;

    public String unit() {
        return switch (this) {
            case HELIX_ANGLE, PRESSURE_ANGLE_LEFT, PRESSURE_ANGLE_RIGHT -> Units.DEGREE;
            case TAPER, INFEED, LEAD_CROWNING -> Units.MICROMETRE;
        };
    }

    public String title() {
        return switch (this) {
            case HELIX_ANGLE -> "Helix angle";
            case TAPER -> "Taper";
            case PRESSURE_ANGLE_LEFT -> "Pressure angle, left";
            case PRESSURE_ANGLE_RIGHT -> "Pressure angle, right";
            case INFEED -> "Infeed";
            case LEAD_CROWNING -> "Lead crowning";
        };
    }

    /**
     * The amount that cancels some offsets, to first order; NaN where they do not tell. A helix error Δβ slopes a lead by
     * Δβ·cos αt/cos²β. A pressure angle error Δαt slopes a profile by −Δαt·tan αt. A rack that stands back by r leaves
     * r·sin αt on each flank, and 2r·tan αn of thickness. An internal gear has its material on the other side.
     */
    double cancelling(Offsets offsets, GearGeometry gear) {
        double transverse = Math.toRadians(gear.transversePressureAngle());
        double normal = Math.toRadians(gear.pressureAngle());
        double cosHelix = Math.cos(Math.toRadians(gear.helixAngle()));
        double degreesPerSlope = Math.toDegrees(gear.internal() ? -1e-3 : 1e-3);
        double normalPerTransverse = cosHelix * Math.pow(Math.cos(normal) / Math.cos(transverse), 2);
        return switch (this) {
            case HELIX_ANGLE -> -offsets.helixSlope() * degreesPerSlope * cosHelix * cosHelix / Math.cos(transverse);
            case TAPER -> offsets.taperSlope() * gear.faceWidth() / Math.sin(transverse);
            case PRESSURE_ANGLE_LEFT, PRESSURE_ANGLE_RIGHT ->
                offsets.pressureSlope(this == PRESSURE_ANGLE_LEFT ? Flank.LEFT : Flank.RIGHT, gear)
                        * degreesPerSlope
                        / Math.tan(transverse)
                        * normalPerTransverse;
            case INFEED -> offsets.thickness() / (2 * Math.tan(normal));
            case LEAD_CROWNING -> -offsets.leadCrowning();
        };
    }

    /** What to do, as a sentence that leaves no doubt of the sign. */
    String instruction(double amount, GearGeometry gear) {
        boolean more = amount > 0;
        String size =
                unit().equals(Units.DEGREE) ? Decimals.fixed(Math.abs(amount), 4) + "°" : Suspect.um(Math.abs(amount));
        return switch (this) {
            case HELIX_ANGLE ->
                gear.helixAngle() == 0
                        ? "Turn the helix " + size + " toward the " + (more ? "right" : "left") + " hand."
                        : "Make the " + (gear.helixAngle() > 0 ? "right" : "left") + "-hand helix angle " + size
                                + (more == (gear.helixAngle() > 0) ? " larger." : " smaller.");
            case TAPER ->
                "Feed the tool " + size + " deeper at the "
                        + (more ? "far face than at the datum face." : "datum face than at the far face.");
            case PRESSURE_ANGLE_LEFT, PRESSURE_ANGLE_RIGHT ->
                "Make the pressure angle of the " + (this == PRESSURE_ANGLE_LEFT ? "left" : "right") + " flank " + size
                        + (more ? " larger." : " smaller.");
            case INFEED -> more ? "Feed the tool " + size + " deeper." : "Draw the tool back by " + size + ".";
            case LEAD_CROWNING -> "Make the lead crowning " + size + (more ? " larger." : " smaller.");
        };
    }
}
