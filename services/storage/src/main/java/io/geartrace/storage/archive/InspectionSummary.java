package io.geartrace.storage.archive;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows of an inspection.
 *
 * @param time when it was measured, else when it was received
 * @param evaluations how many evaluations it has
 * @param failing the characteristics that did not pass, such as "fHb right"
 */
public record InspectionSummary(
        String id,
        long sequence,
        Evaluation.Kind kind,
        String part,
        @Nullable String serial,
        @Nullable String lot,
        @Nullable String machine,
        @Nullable String tool,
        @Nullable Instant measuredAt,
        Instant time,
        Instant receivedAt,
        String station,
        Verdict verdict,
        @JsonProperty("class") @Nullable String achievedClass,
        @Nullable String revision,
        boolean simulated,
        int evaluations,
        List<String> failing) {}
