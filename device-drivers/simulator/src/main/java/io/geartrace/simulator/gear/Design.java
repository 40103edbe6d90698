package io.geartrace.simulator.gear;

/**
 * An external gear without profile shift, with an addendum of one module. Lengths are mm and angles degrees.
 *
 * @param helixAngle right hand positive
 * @param isoClass the ISO 1328-1:2013 class on its drawing
 */
public record Design(
        String part,
        double module,
        int teeth,
        double pressureAngle,
        double helixAngle,
        double faceWidth,
        int isoClass) {
    public static final Design SPUR = new Design("PN-100", 2, 30, 20, 0, 20, 7);
    public static final Design RIGHT_HAND = new Design("PN-200", 2.5, 42, 20, 20, 28, 7);
    public static final Design LEFT_HAND = new Design("PN-300", 2.5, 24, 20, -20, 30, 7);

    public Design {
        require(module >= 0.5 && module <= 70, "the module must lie between 0.5 and 70 mm");
        require(teeth >= 12 && teeth <= 1000, "the number of teeth must lie between 12 and 1000");
        require(pressureAngle >= 14 && pressureAngle <= 30, "the pressure angle must lie between 14° and 30°");
        require(Math.abs(helixAngle) <= 45, "the helix angle must lie between -45° and 45°");
        require(faceWidth >= 4 && faceWidth <= 1200, "the face width must lie between 4 and 1200 mm");
        require(isoClass >= 1 && isoClass <= 11, "the class must lie between 1 and 11");
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    /** How much wider the class's tolerances are than those of class 5. */
    double classFactor() {
        return Math.pow(2, (isoClass - 5) / 2.0);
    }
}
