package io.geartrace.model.geometry;

import io.geartrace.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A gear hob as it stands at an inspection. Its cutting edges lie on an involute helicoid.
 *
 * @param diameter the reference diameter d0
 * @param gashLead lead of helical gashes, right hand positive; absent for straight gashes
 * @param contactLength the contact region along the line of action, where the file states one
 * @param sharpenings how often the hob has been sharpened, where known; 0 for a new one
 */
public record HobGeometry(
        double module,
        double pressureAngle,
        int starts,
        int gashes,
        double diameter,
        boolean leftHand,
        @Nullable Double gashLead,
        @Nullable Double contactLength,
        @Nullable Integer sharpenings)
        implements Geometry {

    public HobGeometry {
        require(module > 0 && Double.isFinite(module), "the module must be above 0, not " + module);
        require(
                pressureAngle > 0 && pressureAngle < 60,
                "the pressure angle must lie between 0° and 60°, not " + pressureAngle);
        require(starts >= 1 && starts <= 50, "a hob has 1 to 50 starts, not " + starts);
        require(gashes >= 2 && gashes <= 200, "a hob has 2 to 200 gashes, not " + gashes);
        require(
                diameter > starts * module && Double.isFinite(diameter),
                "the hob diameter must be above starts × module, not " + diameter);
        // Gashes at right angles to the thread have a lead of H / tan²γ, far above H.
        require(
                gashLead == null || (Double.isFinite(gashLead) && Math.abs(gashLead) > 2 * Math.PI * starts * module),
                "a gash lead of " + gashLead + " mm is too short for this thread; leave it out for straight gashes");
        require(
                contactLength == null || (contactLength > 0 && Double.isFinite(contactLength)),
                "the contact length must be above 0, not " + contactLength);
        require(
                sharpenings == null || sharpenings >= 0,
                "the number of sharpenings must be 0 or more, not " + sharpenings);
    }

    /** sin γ = z0·mn / d0; in degrees. */
    public double leadAngle() {
        return Math.toDegrees(Math.asin(starts * module / diameter));
    }

    /** cos γb = cos γ·cos αn; in degrees. It is also the angle between the line of action and the axis. */
    public double baseLeadAngle() {
        return Math.toDegrees(Math.acos(cos(leadAngle()) * cos(pressureAngle)));
    }

    /** px = π·mn / cos γ. */
    double axialPitch() {
        return Math.PI * module / cos(leadAngle());
    }

    /** H = z0·px. */
    public double lead() {
        return starts * axialPitch();
    }

    /** pe = π·mn·cos αn. */
    public double basePitch() {
        return Math.PI * module * cos(pressureAngle);
    }

    /** db = z0·mn·cos αn / sin γb. */
    public double baseDiameter() {
        return starts * module * cos(pressureAngle) / Math.sin(Math.toRadians(baseLeadAngle()));
    }

    /** Turns of the thread from one cutting edge to the next: HN / (i·(HN ± H)), plus for opposite hands. */
    public double turnsPerEdge() {
        double signedLead = leftHand ? -lead() : lead();
        return gashLead == null ? 1.0 / gashes : gashLead / (gashes * (gashLead - signedLead));
    }

    /** Along the axis, from one cutting edge of a start to the next. */
    public double axialEdgeStep() {
        return lead() * turnsPerEdge();
    }

    /** How far the point of contact moves along the line of action in one turn: z0·pe. */
    public double actionPerTurn() {
        return starts * basePitch();
    }

    /** Along the line of action, from one cutting edge of a start to the next. */
    public double actionEdgeStep() {
        return actionPerTurn() * turnsPerEdge();
    }

    /** The stated contact region, else that of a working depth of two modules: 2·mn / sin αn. */
    public double contactRegion() {
        return contactLength != null ? contactLength : 2 * module / Math.sin(Math.toRadians(pressureAngle));
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
