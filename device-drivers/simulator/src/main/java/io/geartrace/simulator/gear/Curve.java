package io.geartrace.simulator.gear;

import org.jspecify.annotations.Nullable;

/**
 * One curve as the tester recorded it.
 *
 * @param kind its name in a trace sheet
 * @param tooth 0 for a curve round the whole gear
 * @param at the face position of a profile or the roll length of a lead; NaN for the rest
 * @param extra whether it is measured for topography alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not shared outside the package.
record Curve(
        String kind,
        int tooth,
        @Nullable Side side,
        double at,
        boolean extra,
        double[] positions,
        double[] deviations) {}
