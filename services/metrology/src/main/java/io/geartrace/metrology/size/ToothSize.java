package io.geartrace.metrology.size;

import io.geartrace.model.Decimals;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.GearGeometry;

/**
 * The size of a gear's teeth, in each of the ways that it is measured. Lengths are mm. The spaces of an internal gear
 * have the shape of external teeth, so one set of formulas serves both. As in ISO 21771, a positive profile shift
 * thickens the teeth of either kind.
 *
 * @param thickness the normal arc thickness sn on the reference cylinder
 */
public record ToothSize(GearGeometry gear, double thickness) {
    public ToothSize {
        if (!Double.isFinite(thickness)) {
            throw new InputException("the size must be a number, not " + thickness);
        }
    }

    /** What is laid in two opposite spaces. */
    public enum Gauge {
        BALLS,
        PINS
    }

    /** sn = mn·(π/2 + 2x·tan αn), with x = 0 where none is stated. */
    public static ToothSize nominal(GearGeometry gear) {
        double shift = gear.profileShift() != null ? gear.profileShift() : 0;
        return new ToothSize(
                gear, gear.module() * (Math.PI / 2 + 2 * shift * Math.tan(Math.toRadians(gear.pressureAngle()))));
    }

    public static ToothSize ofSpan(GearGeometry gear, int k, double span) {
        ToothSize nominal = nominal(gear);
        return new ToothSize(gear, nominal.thickness + nominal.side() * (span - nominal.span(k)) / nominal.cosNormal());
    }

    public static ToothSize ofDimension(GearGeometry gear, Gauge gauge, double diameter, double dimension) {
        ToothSize nominal = nominal(gear);
        double centres = (dimension - nominal.side() * diameter) / nominal.chordFactor(gauge);
        if (!(centres > gear.baseDiameter())) {
            throw new InputException(
                    "a dimension of " + Decimals.upTo(dimension, 4) + " mm puts the gauges inside the base circle");
        }
        double change = involute(Math.acos(gear.baseDiameter() / centres)) - nominal.involuteAtCentre(diameter);
        return new ToothSize(gear, nominal.thickness + nominal.side() * change * gear.teeth() * gear.module());
    }

    public static ToothSize ofChord(GearGeometry gear, double chordalThickness) {
        double diameter = nominal(gear).virtualDiameter();
        return new ToothSize(gear, diameter * Math.asin(chordalThickness / diameter));
    }

    /** Whether a gear can have such teeth: thicker than nothing, and thinner than the pitch. */
    boolean possible() {
        return thickness > 0 && thickness < Math.PI * gear.module();
    }

    /** The profile shift that gives this thickness. */
    double profileShift() {
        return (thickness / gear.module() - Math.PI / 2) / (2 * Math.tan(Math.toRadians(gear.pressureAngle())));
    }

    /** Wk = mn·cos αn·(π(k − 1) + z·inv αt) + sn·cos αn, over k teeth, or k spaces of an internal gear. */
    public double span(int k) {
        if (k < 1 || k >= gear.teeth()) {
            throw new InputException("a span over " + k + " of " + gear.teeth() + " teeth cannot be measured");
        }
        return cosNormal() * (gear.module() * (Math.PI * (k - 1) + gear.teeth() * involute(transverse())) + solid());
    }

    /** The k whose anvils touch nearest the middle of the tooth's height. */
    int spanTeeth() {
        double wanted = 2 * gear.rollLength(middleDiameter()) / cosBaseHelix();
        return (int) Math.max(1, 1 + Math.round((wanted - span(1)) / (Math.PI * gear.module() * cosNormal())));
    }

    double spanContactDiameter(int k) {
        return gear.diameterAt(span(k) * cosBaseHelix() / 2);
    }

    /** The face width that the anvils need on a helical gear: Wk·sin βb. */
    double spanFaceWidth(int k) {
        return span(k) * Math.abs(Math.sin(Math.toRadians(gear.baseHelixAngle())));
    }

    /** MdK or MdR: over the gauges, or between them in an internal gear. */
    public double dimension(Gauge gauge, double diameter) {
        return gear.baseDiameter() / Math.cos(angleAtCentre(diameter)) * chordFactor(gauge) + side() * diameter;
    }

    /** Where a ball or pin touches the flanks; NaN if it does not touch the involute. */
    double contactDiameter(double diameter) {
        double roll =
                gear.baseDiameter() / 2 * Math.tan(angleAtCentre(diameter)) - side() * diameter / 2 * cosBaseHelix();
        return roll > 0 ? gear.diameterAt(roll) : Double.NaN;
    }

    /** The ball that touches at the middle of the tooth's height. */
    public double idealBall() {
        double small = 0;
        double large = 4 * gear.module();
        for (int i = 0; i < 50; i++) {
            double ball = (small + large) / 2;
            double contact = holds(ball) ? contactDiameter(ball) : Double.NaN;
            boolean tooLarge = gear.internal() ? !(contact > middleDiameter()) : contact > middleDiameter();
            small = tooLarge ? small : ball;
            large = tooLarge ? ball : large;
        }
        return large;
    }

    /** zv·mn·sin θ with θ = sn / (zv·mn), on the virtual spur gear of zv = z / cos³β teeth. */
    public double chordalThickness() {
        return virtualDiameter() * Math.sin(thickness / virtualDiameter());
    }

    /** From the tip to the chord. */
    public double chordalHeight() {
        double addendum = side() * (gear.tipDiameterOrStandard() - gear.referenceDiameter()) / 2;
        return addendum + side() * virtualDiameter() * (1 - Math.cos(thickness / virtualDiameter())) / 2;
    }

    /** Half the angle, in radians, that a tooth takes up on a circle. */
    public double halfAngleAt(double diameter) {
        return thickness / (gear.teeth() * gear.module())
                + side() * (involute(transverse()) - involute(Math.acos(gear.baseDiameter() / diameter)));
    }

    /** inv αK = inv αt + w/(z·mn) ± D/(z·mn·cos αn), less π/z on an external gear; w is the solid's thickness. */
    private double involuteAtCentre(double diameter) {
        double length = gear.teeth() * gear.module();
        return involute(transverse())
                + (solid() + side() * diameter / cosNormal()) / length
                - (gear.internal() ? 0 : Math.PI / gear.teeth());
    }

    /** Whether a ball or pin of this diameter can rest in a space. */
    public boolean holds(double diameter) {
        return diameter > 0 && involuteAtCentre(diameter) > 0;
    }

    /** αK, the transverse pressure angle in radians at the centre of a ball or pin. */
    public double angleAtCentre(double diameter) {
        double wanted = involuteAtCentre(diameter);
        if (!holds(diameter)) {
            throw new InputException(
                    "a ball or pin of " + Decimals.upTo(diameter, 4) + " mm does not rest on the flanks of this gear");
        }
        // Both starts lie above the root, from where Newton's method falls straight to it.
        double angle = Math.min(Math.cbrt(3 * wanted), Math.atan(wanted + Math.PI / 2));
        for (int i = 0; i < 20; i++) {
            angle -= (involute(angle) - wanted) / (Math.tan(angle) * Math.tan(angle));
        }
        return angle;
    }

    /** With odd teeth the spaces are not opposite, but pins in a helical gear find a place along the face where they are. */
    private double chordFactor(Gauge gauge) {
        boolean helicalPins = gauge == Gauge.PINS && gear.helixAngle() != 0;
        if (helicalPins && gear.internal()) {
            throw new InputException("straight pins do not lie in the spaces of an internal helical gear; use balls");
        }
        return gear.teeth() % 2 == 0 || helicalPins ? 1 : Math.cos(Math.PI / (2 * gear.teeth()));
    }

    private double middleDiameter() {
        return Math.max(gear.measuringDiameter(), gear.baseDiameter());
    }

    /** The thickness of an external tooth, or the width of an internal space. */
    private double solid() {
        return gear.internal() ? Math.PI * gear.module() - thickness : thickness;
    }

    private int side() {
        return gear.internal() ? -1 : 1;
    }

    private double virtualDiameter() {
        return gear.teeth() * gear.module() / Math.pow(Math.cos(Math.toRadians(gear.helixAngle())), 3);
    }

    private double transverse() {
        return Math.toRadians(gear.transversePressureAngle());
    }

    private double cosNormal() {
        return Math.cos(Math.toRadians(gear.pressureAngle()));
    }

    private double cosBaseHelix() {
        return Math.cos(Math.toRadians(gear.baseHelixAngle()));
    }

    private static double involute(double angle) {
        return Math.tan(angle) - angle;
    }
}
