package io.geartrace.model.tolerance;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Provenance;
import java.util.List;

/**
 * Limits by class and size, as a standard prints them or a plant loads them. Cells may be missing.
 *
 * @param grades the classes, finest first
 */
public record ToleranceTable(String code, String title, List<String> grades, List<Row> rows) {
    /**
     * One cell.
     *
     * @param teeth the teeth of a gear, or the starts of a hob
     */
    public record Row(
            String symbol,
            String grade,
            Interval module,
            Interval diameter,
            Interval faceWidth,
            Interval teeth,
            Limits limits,
            Provenance provenance) {}

    public ToleranceTable {
        grades = List.copyOf(grades);
        rows = List.copyOf(rows);
    }
}
