package io.geartrace.web.hob;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.hob.Registered;
import io.geartrace.storage.hob.Tools;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the register knows of a hob. Lists are newest first; those of inspections and certificates hold the latest 100. */
public record ToolRecord(
        Tools.Tool tool,
        List<State> inspections,
        List<Tools.Sharpening> sharpenings,
        List<Registered> certificates,
        List<Tools.Output> gears) {
    static final int LISTED = 100;

    /** The hob at one inspection; {@code sharpenings} is the count that the tester's file gave. */
    public record State(
            String id,
            Instant at,
            @Nullable Integer sharpenings,
            Verdict verdict,
            @JsonProperty("class") @Nullable String achievedClass,
            List<Metric> metrics,
            List<Finding> findings) {

        /** The larger of the flanks' values. */
        public @Nullable Double worst(String symbol) {
            return metrics.stream()
                    .filter(metric -> metric.symbol().equals(symbol))
                    .map(Metric::value)
                    .max(Double::compare)
                    .orElse(null);
        }
    }

    /** Whether the log has a sharpening after the last inspection, so that nothing here describes the hob as it is. */
    public boolean awaitsInspection() {
        return !sharpenings.isEmpty() && sharpenings.get(0).at().isAfter(tool.inspectedAt());
    }
}
