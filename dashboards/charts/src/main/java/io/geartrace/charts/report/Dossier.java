package io.geartrace.charts.report;

import io.geartrace.charts.document.Block;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.RawFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a report is made from.
 *
 * @param evaluation the result on record: every value and verdict of the report is taken from it
 * @param specification the revision that it was judged by, from which the curves are drawn again
 * @param history what an archive knows of it, such as when and from where it came
 * @param superseded whether a later evaluation has replaced this one
 */
public record Dossier(
        Inspection inspection,
        Evaluation evaluation,
        @Nullable PartSpecification specification,
        Tolerances tolerances,
        List<RawFile> files,
        List<Block.Fact> history,
        boolean superseded) {
    public Dossier {
        files = List.copyOf(files);
        history = List.copyOf(history);
    }

    /** For files that are judged on the spot. */
    public static Dossier of(
            Inspection inspection,
            @Nullable PartSpecification specification,
            Tolerances tolerances,
            List<RawFile> files) {
        return new Dossier(
                inspection,
                Metrology.evaluate(inspection, specification, tolerances),
                specification,
                tolerances,
                files,
                List.of(),
                false);
    }
}
