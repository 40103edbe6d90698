package io.geartrace.model.geometry;

import io.geartrace.model.InputException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A cylindrical involute gear or spline. Tooth count and diameters are positive for internal gears too.
 *
 * @param helixAngle β at the reference circle, right hand positive
 * @param profileShift the factor x, where known
 */
public record GearGeometry(
        double module,
        int teeth,
        double pressureAngle,
        double helixAngle,
        @Nullable Double profileShift,
        double faceWidth,
        @Nullable Double tipDiameter,
        @Nullable Double rootDiameter,
        boolean internal)
        implements Geometry {

    public GearGeometry {
        require(module > 0 && Double.isFinite(module), "the module must be above 0, not " + module);
        require(teeth >= 1, "the number of teeth must be 1 or more, not " + teeth);
        require(
                pressureAngle > 0 && pressureAngle < 60,
                "the pressure angle must lie between 0° and 60°, not " + pressureAngle);
        require(Math.abs(helixAngle) < 90, "the helix angle must lie between -90° and 90°, not " + helixAngle);
        require(faceWidth > 0 && Double.isFinite(faceWidth), "the face width must be above 0, not " + faceWidth);
    }

    /** d = z·mn / cos β. */
    public double referenceDiameter() {
        return teeth * module / Math.cos(Math.toRadians(helixAngle));
    }

    /** tan αt = tan αn / cos β; in degrees. */
    public double transversePressureAngle() {
        return Math.toDegrees(
                Math.atan(Math.tan(Math.toRadians(pressureAngle)) / Math.cos(Math.toRadians(helixAngle))));
    }

    /** db = d·cos αt. */
    public double baseDiameter() {
        return referenceDiameter() * Math.cos(Math.toRadians(transversePressureAngle()));
    }

    /** sin βb = sin β·cos αn; in degrees. */
    public double baseHelixAngle() {
        return Math.toDegrees(
                Math.asin(Math.sin(Math.toRadians(helixAngle)) * Math.cos(Math.toRadians(pressureAngle))));
    }

    /** L = √(dy² − db²) / 2. There is no involute inside the base circle. */
    public double rollLength(double diameter) {
        double base = baseDiameter();
        if (!(diameter >= base)) {
            throw new InputException(String.format(
                    Locale.ROOT, "diameter %.3f mm lies inside the base circle (%.3f mm)", diameter, base));
        }
        return Math.sqrt(diameter * diameter - base * base) / 2;
    }

    public double diameterAt(double rollLength) {
        return Math.hypot(baseDiameter(), 2 * rollLength);
    }

    /** The stated tip diameter, else that of an addendum of mn·(1 + x). */
    public double tipDiameterOrStandard() {
        if (tipDiameter != null) {
            return tipDiameter;
        }
        double addendum = module * (1 + (profileShift != null ? profileShift : 0));
        return referenceDiameter() + (internal ? -2 : 2) * addendum;
    }

    /** Where ISO 1328-1:2013 measures lead and pitch unless told otherwise: two modules from the tip diameter. */
    public double measuringDiameter() {
        return tipDiameterOrStandard() + (internal ? 2 : -2) * module;
    }

    /** The k of Fpz/8: z/8 to the nearest whole number, or 0 below 12 teeth, where there is no such sector. */
    public static int sectorPitches(int teeth) {
        return teeth < 12 ? 0 : (teeth + 4) / 8;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
