package io.geartrace.metrology.hob;

import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hob's evaluation, with what its charts and its certificate need besides.
 *
 * @param requiredClass the class that it was judged against, if any
 * @param contactRegion the length that Fe was found over, in mm
 * @param traces those that could be evaluated
 */
public record HobResult(
        Evaluation evaluation,
        HobGeometry geometry,
        Standard standard,
        @Nullable String requiredClass,
        double contactRegion,
        List<LineOfAction> lines,
        List<Trace> traces) {
    public HobResult {
        lines = List.copyOf(lines);
        traces = List.copyOf(traces);
    }

    /** These curves with the evaluation on record, which may be older than they are. */
    public HobResult with(Evaluation onRecord) {
        return new HobResult(onRecord, geometry, standard, requiredClass, contactRegion, lines, traces);
    }
}
