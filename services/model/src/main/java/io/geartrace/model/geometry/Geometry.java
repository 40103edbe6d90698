package io.geartrace.model.geometry;

/** The nominal shape of what was measured. Lengths are mm and angles degrees. */
public sealed interface Geometry permits GearGeometry, HobGeometry {
    /** Normal module mn. */
    double module();

    /** Normal pressure angle αn. */
    double pressureAngle();
}
