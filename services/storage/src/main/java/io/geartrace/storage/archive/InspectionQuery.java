package io.geartrace.storage.archive;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A search. Texts match exactly, and an absent field matches all.
 *
 * @param from inclusive
 * @param to exclusive
 */
public record InspectionQuery(
        @Nullable String part,
        @Nullable String serial,
        @Nullable String lot,
        @Nullable String machine,
        @Nullable String tool,
        @Nullable Verdict verdict,
        Evaluation.@Nullable Kind kind,
        @Nullable Instant from,
        @Nullable Instant to) {
    public static final InspectionQuery ALL = new InspectionQuery(null, null, null, null, null, null, null, null, null);

    public static InspectionQuery ofPart(String part) {
        return new InspectionQuery(part, null, null, null, null, null, null, null, null);
    }
}
