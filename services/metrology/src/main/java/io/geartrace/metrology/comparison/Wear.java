package io.geartrace.metrology.comparison;

import io.geartrace.model.Flank;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Material lost from a profile, in µm, given that none was lost at the pitch circle, where the flanks do not slide.
 *
 * @param position the roll length at which it is deepest
 * @param mean over the profile
 */
public record Wear(Flank flank, int tooth, double depth, double position, double mean) {
    static Wear of(Difference profile) {
        double[] y = profile.curve().y();
        int deepest = IntStream.range(0, y.length)
                .filter(i -> !Double.isNaN(y[i]))
                .reduce((a, b) -> y[b] < y[a] ? b : a)
                .orElseThrow();
        return new Wear(
                profile.flank(),
                profile.tooth(),
                Math.max(0, -y[deepest]),
                profile.curve().x()[deepest],
                -Arrays.stream(y).filter(Double::isFinite).average().orElseThrow());
    }
}
