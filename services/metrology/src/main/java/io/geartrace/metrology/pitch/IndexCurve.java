package io.geartrace.metrology.pitch;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.model.Flank;
import org.jspecify.annotations.Nullable;

/**
 * The pitch of one flank, over tooth numbers.
 *
 * @param single the deviation of the pitch that ends at each tooth; NaN where a neighbour was not measured
 * @param eccentricity the once-a-revolution wave, if every tooth was measured
 */
public record IndexCurve(
        Flank flank,
        Curve cumulative,
        Curve single,
        Curve withoutEccentricity,
        @Nullable Harmonic eccentricity) {}
