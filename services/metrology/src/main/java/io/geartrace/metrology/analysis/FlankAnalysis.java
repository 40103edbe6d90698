package io.geartrace.metrology.analysis;

import io.geartrace.metrology.gear.GearEvaluator;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.rolling.RollingTest;
import io.geartrace.metrology.tolerance.SingleFlankTolerance;
import io.geartrace.metrology.topography.Topography;
import io.geartrace.metrology.waviness.Waviness;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.part.SingleFlank;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values beyond single traces and pitch: topography, rolling tests and, where it is asked for, waviness. */
public final class FlankAnalysis {
    private FlankAnalysis() {}

    /** Costs next to nothing on a gear that has the usual traces alone. */
    public static GearEvaluator.Addition of(
            Inspection inspection, GearResult result, @Nullable PartSpecification part) {
        GearGeometry gear = Objects.requireNonNull(result.geometry());
        Analysis required = Analysis.of(part);
        List<Characteristic> values = new ArrayList<>(Topography.characteristics(result, required));
        List<String> warnings = new ArrayList<>();
        List<Characteristic> rolled = new ArrayList<>();
        for (Trace trace : inspection.traces()) {
            if (RollingTest.isRolling(trace)) {
                RollingTest.fault(trace, gear.teeth()).ifPresent(fault -> {
                    rolled.addAll(RollingTest.absent(trace, fault));
                    warnings.add("Trace " + trace.label() + " is not evaluated: " + fault + ".");
                });
            }
        }
        RollingTest.of(inspection.traces(), gear.teeth()).forEach(test -> rolled.addAll(test.characteristics()));
        SingleFlank singleFlank = required.singleFlank();
        rolled.forEach(value ->
                values.add(singleFlank == null ? value : SingleFlankTolerance.applyTo(value, singleFlank, gear)));
        if (Waviness.wanted(result, required, part != null ? part.limits() : List.of())) {
            Waviness waviness = Waviness.of(inspection, result, required);
            values.addAll(waviness.characteristics());
            warnings.addAll(waviness.warnings());
        }
        return new GearEvaluator.Addition(values, warnings);
    }
}
