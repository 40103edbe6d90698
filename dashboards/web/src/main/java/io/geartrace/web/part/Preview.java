package io.geartrace.web.part;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a specification would do, before it is saved.
 *
 * @param geometry sizes that follow from the gear's data
 * @param trials the part's last inspections, judged by it
 */
public record Preview(List<Size> geometry, List<Limit> limits, List<Trial> trials, List<String> warnings) {
    public record Size(String name, double value, String unit) {}

    /** A limit that would hold; it has no flank where both have the same. */
    public record Limit(
            String symbol, @Nullable Flank flank, Limits limits, String unit, String source, Provenance provenance) {}

    /**
     * One inspection.
     *
     * @param stored its verdict in the archive
     * @param leastMargin of its K-charts, in µm
     */
    public record Trial(
            String id,
            @Nullable String serial,
            Instant time,
            Verdict stored,
            Verdict verdict,
            @JsonProperty("class") @Nullable String achievedClass,
            @Nullable Double leastMargin,
            List<String> failing) {}
}
