package io.geartrace.pipeline.hob;

import io.geartrace.metrology.hob.Prediction;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Verdict;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Prediction} as JSON gives it.
 *
 * @param characteristics of the gear's profile; their tooth is the hob's start
 * @param flatDepth of the generating flats at the reference circle, in µm
 */
public record PredictedProfile(
        String part,
        Verdict verdict,
        double flatDepth,
        List<Characteristic> characteristics,
        List<Share> overlays,
        List<String> warnings,
        List<Profile> profiles) {

    /** How much of the gears' mean profile error the hob explains: a share of the variance, from 0 to 1. */
    public record Share(Flank flank, int traces, double explained, double measuredRms, double restRms) {}

    /** µm over roll length in mm. */
    public record Profile(@Nullable Flank flank, int start, List<Double> positions, List<Double> deviations) {}

    public static PredictedProfile of(Prediction prediction) {
        return new PredictedProfile(
                prediction.part(),
                prediction.verdict(),
                prediction.flatDepth(),
                prediction.profiles().stream()
                        .flatMap(profile -> profile.characteristics().stream())
                        .toList(),
                prediction.overlays().stream()
                        .map(overlay -> new Share(
                                overlay.flank(),
                                overlay.traces(),
                                overlay.explained(),
                                overlay.measuredRms(),
                                overlay.restRms()))
                        .toList(),
                prediction.warnings(),
                prediction.profiles().stream()
                        .map(TraceResult::trace)
                        .map(trace -> new Profile(
                                trace.flank(),
                                trace.tooth(),
                                DoubleStream.of(trace.positions()).boxed().toList(),
                                DoubleStream.of(trace.deviations()).boxed().toList()))
                        .toList());
    }
}
