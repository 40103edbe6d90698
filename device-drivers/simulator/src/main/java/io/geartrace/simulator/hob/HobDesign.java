package io.geartrace.simulator.hob;

/** The drawing of a right-hand hob with straight gashes. Lengths are mm, the angle degrees. */
public record HobDesign(String part, double module, double pressureAngle, int starts, int gashes, double diameter) {
    /** A single-start 20° hob with 12 gashes and the proportions usual for small modules. */
    public static HobDesign ofModule(String part, double module) {
        return new HobDesign(part, module, 20, 1, 12, 45 + 9.5 * module);
    }

    double sinPressure() {
        return Math.sin(Math.toRadians(pressureAngle));
    }

    double cosPressure() {
        return Math.cos(Math.toRadians(pressureAngle));
    }

    double cosLeadAngle() {
        double sine = starts * module / diameter;
        return Math.sqrt(1 - sine * sine);
    }

    double axialPitch() {
        return Math.PI * module / cosLeadAngle();
    }

    /** The share of an axial shift that shows along the flank's normal. */
    double axialToNormal() {
        return cosLeadAngle() * cosPressure();
    }
}
