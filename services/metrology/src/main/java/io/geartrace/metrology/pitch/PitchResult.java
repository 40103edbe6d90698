package io.geartrace.metrology.pitch;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pitch and runout of a gear.
 *
 * @param runoutMeasured whether the runout was probed, not worked out from the index of both flanks
 */
public record PitchResult(
        List<IndexCurve> index, @Nullable Curve runout, boolean runoutMeasured, List<Characteristic> characteristics) {
    public static final PitchResult NONE = new PitchResult(List.of(), null, false, List.of());

    public PitchResult {
        index = List.copyOf(index);
        characteristics = List.copyOf(characteristics);
    }

    public Optional<IndexCurve> flank(Flank flank) {
        return index.stream().filter(curve -> curve.flank() == flank).findFirst();
    }

    public PitchResult withCharacteristics(List<Characteristic> judged) {
        return new PitchResult(index, runout, runoutMeasured, judged);
    }
}
