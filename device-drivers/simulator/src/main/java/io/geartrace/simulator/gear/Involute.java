package io.geartrace.simulator.gear;

/**
 * The nominal flanks of a design, in mm and radians. The gear stands on its datum face. Polar angles run
 * counter-clockwise seen from above, from the middle of tooth 1 at half face width; teeth are numbered clockwise.
 */
final class Involute {
    final Design design;
    final double normalPressure;
    final double helix;
    final double pressure;
    final double baseHelix;
    final double tanBaseHelix;
    final double radius;
    final double baseRadius;
    final double tipRadius;
    /** Roll lengths at the start of the active profile, the reference circle and the tip. */
    final double startRoll;

    final double pitchRoll;
    final double tipRoll;
    /** Half the tooth's thickness on the base circle, as an angle. */
    final double baseHalfAngle;

    Involute(Design design) {
        this.design = design;
        normalPressure = Math.toRadians(design.pressureAngle());
        helix = Math.toRadians(design.helixAngle());
        pressure = Math.atan(Math.tan(normalPressure) / Math.cos(helix));
        baseHelix = Math.asin(Math.sin(helix) * Math.cos(normalPressure));
        tanBaseHelix = Math.tan(baseHelix);
        radius = design.teeth() * design.module() / Math.cos(helix) / 2;
        baseRadius = radius * Math.cos(pressure);
        tipRadius = radius + design.module();
        pitchRoll = radius * Math.sin(pressure);
        tipRoll = Math.sqrt(tipRadius * tipRadius - baseRadius * baseRadius);
        startRoll = Math.max(0.3 * design.module(), pitchRoll - 0.9 * design.module() / Math.sin(pressure));
        baseHalfAngle = Math.PI / (2 * design.teeth()) + Math.tan(pressure) - pressure;
    }

    FlankPoint point(int tooth, Side side, double roll, double face) {
        double height = face - design.faceWidth() / 2;
        double origin = -pitchAngle() * (tooth - 1) + side.sign * baseHalfAngle + turn(height);
        return new FlankPoint(this, tooth, side, roll, height, origin - side.sign * roll / baseRadius);
    }

    double pitchAngle() {
        return 2 * Math.PI / design.teeth();
    }

    /** How far the helix has turned at a height above the middle of the face. */
    double turn(double height) {
        return height * tanBaseHelix / baseRadius;
    }

    double diameterAt(double roll) {
        return 2 * Math.hypot(baseRadius, roll);
    }

    /** Where the evaluated profile ends: at 95 % of the way to the tip. */
    double endRoll() {
        return startRoll + 0.95 * (tipRoll - startRoll);
    }

    double faceMargin() {
        return Math.min(0.05 * design.faceWidth(), design.module());
    }
}
