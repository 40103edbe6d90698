package io.geartrace.metrology.gear;

import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation with all that its charts need.
 *
 * @param geometry the file's gear, completed from the part; absent for hobs and for readings with no geometry
 * @param traces the profile and lead traces, in the file's order
 */
public record GearResult(
        Evaluation evaluation,
        @Nullable GearGeometry geometry,
        Conventions conventions,
        List<TraceResult> traces,
        PitchResult pitch) {
    public GearResult {
        traces = List.copyOf(traces);
    }

    public List<TraceResult> traces(TraceKind kind) {
        return traces.stream().filter(result -> result.trace().kind() == kind).toList();
    }

    /** The judged traces of one flank that could be evaluated. */
    public List<TraceResult> evaluated(TraceKind kind, Flank flank) {
        return evaluated(traces, kind, flank);
    }

    static List<TraceResult> evaluated(List<TraceResult> traces, TraceKind kind, Flank flank) {
        return traces.stream()
                .filter(result -> result.main()
                        && result.fault() == null
                        && result.trace().kind() == kind
                        && result.trace().flank() == flank)
                .toList();
    }

    public GearResult withEvaluation(Evaluation newEvaluation) {
        return new GearResult(newEvaluation, geometry, conventions, traces, pitch);
    }
}
