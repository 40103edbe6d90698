package io.geartrace.metrology;

import io.geartrace.metrology.analysis.FlankAnalysis;
import io.geartrace.metrology.diagnosis.Diagnosis;
import io.geartrace.metrology.gear.GearEvaluator;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates and judges an inspection of any kind. It keeps no state, and any number of threads may use it. */
public final class Metrology {
    private Metrology() {}

    /**
     * Judges by the part's specification where there is one, else by what the file states.
     *
     * @throws io.geartrace.model.InputException if either names a standard or a class that is not in {@code tolerances}
     */
    public static Evaluation evaluate(Inspection inspection, @Nullable PartSpecification part, Tolerances tolerances) {
        return analyse(inspection, part, tolerances).evaluation();
    }

    /** As {@link #evaluate}, with the curves that charts draw. */
    public static GearResult analyse(Inspection inspection, @Nullable PartSpecification part, Tolerances tolerances) {
        if (inspection.geometry() instanceof HobGeometry) {
            Evaluation hob = HobEvaluator.evaluate(inspection, part, tolerances);
            return new GearResult(hob, null, inspection.setup().conventions(), List.of(), PitchResult.NONE);
        }
        GearResult result = GearEvaluator.evaluate(
                inspection, part, tolerances, judged -> FlankAnalysis.of(inspection, judged, part));
        Evaluation e = result.evaluation();
        List<Finding> findings = Diagnosis.of(inspection, result);
        return findings.isEmpty()
                ? result
                : result.withEvaluation(Evaluation.of(
                        inspection,
                        e.verdict(),
                        e.standard(),
                        e.achievedClass(),
                        e.revision(),
                        e.settings(),
                        e.characteristics(),
                        findings,
                        e.warnings()));
    }
}
