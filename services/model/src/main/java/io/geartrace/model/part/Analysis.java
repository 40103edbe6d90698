package io.geartrace.model.part;

import io.geartrace.model.Flank;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a part requires of the further analyses.
 *
 * @param profileWaviness the largest amplitude in µm over the order per revolution
 * @param rolling the class for double-flank rolling
 * @param topography the nominal surface of each flank that has one
 */
public record Analysis(
        @Nullable Polyline profileWaviness,
        @Nullable Polyline leadWaviness,
        @Nullable Accuracy rolling,
        @Nullable SingleFlank singleFlank,
        Map<Flank, Grid> topography) {
    public static final Analysis NONE = new Analysis(null, null, null, null, Map.of());

    public Analysis {
        topography = Map.copyOf(topography);
    }

    public static Analysis of(@Nullable PartSpecification part) {
        return part != null ? part.analysis() : NONE;
    }
}
