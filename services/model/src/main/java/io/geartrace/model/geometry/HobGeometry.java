package io.geartrace.model.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A gear hob.
 *
 * @param diameter the reference diameter d0
 * @param gashLead lead of helical gashes, right hand positive; absent for straight gashes
 */
public record HobGeometry(
        double module,
        double pressureAngle,
        int starts,
        int gashes,
        double diameter,
        boolean leftHand,
        @Nullable Double gashLead)
        implements Geometry {}
