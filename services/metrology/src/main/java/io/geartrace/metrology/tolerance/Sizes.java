package io.geartrace.metrology.tolerance;

import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;

/**
 * The sizes on which tolerances depend, in mm and degrees. A size that does not apply is NaN.
 *
 * @param teeth the teeth of a gear, or the starts of a hob
 */
public record Sizes(
        double module, int teeth, double diameter, double faceWidth, double helixAngle, double measuringDiameter) {
    public static Sizes of(Geometry geometry) {
        if (geometry instanceof GearGeometry gear) {
            return new Sizes(
                    gear.module(),
                    gear.teeth(),
                    gear.referenceDiameter(),
                    gear.faceWidth(),
                    Math.abs(gear.helixAngle()),
                    gear.measuringDiameter());
        }
        HobGeometry hob = (HobGeometry) geometry;
        return new Sizes(hob.module(), hob.starts(), hob.diameter(), Double.NaN, Double.NaN, Double.NaN);
    }

    /** For tables that go by the module alone, or by module and starts. */
    public static Sizes ofModule(double module, int starts) {
        return new Sizes(module, starts, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
