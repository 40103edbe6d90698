package io.geartrace.metrology.comparison;

import io.geartrace.metrology.diagnosis.CorrectionFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A comparison without its curves, as JSON has it. */
public record ComparisonDocument(
        List<LotComparison.MeanChange> changes, CorrectionFile greenCut, List<Gear> gears, List<String> warnings) {
    /** One gear, with the ids of its two inspections. */
    public record Gear(@Nullable String serial, String before, String after, List<Change> changes, List<Wear> wear) {}

    public static ComparisonDocument of(LotComparison lot) {
        return new ComparisonDocument(
                lot.changes(),
                lot.greenCut(),
                lot.gears().stream()
                        .map(gear -> new Gear(
                                gear.after().evaluation().serial(),
                                gear.before().evaluation().id(),
                                gear.after().evaluation().id(),
                                gear.changes(),
                                gear.wear()))
                        .toList(),
                lot.warnings());
    }
}
