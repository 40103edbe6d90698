package io.geartrace.model.message;

import io.geartrace.model.Coded;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.transfer.Origin;
import java.time.Instant;

/**
 * An evaluation as the archive holds it and Kafka carries it. It may be delivered more than once.
 *
 * @param sequence the archive's number for the inspection, in order of arrival; a replay repeats it
 * @param number 1 for the inspection's first evaluation; a higher one supersedes it
 * @param time the time of measurement (else of receipt), made unique by nanoseconds that follow from the sequence
 * @param reason why the inspection was evaluated this time
 */
public record Evaluated(
        int version,
        long sequence,
        int number,
        Instant time,
        String station,
        Instant receivedAt,
        Origin origin,
        Reason reason,
        Evaluation evaluation) {
    public static final int VERSION = 1;

    public enum Reason implements Coded {
        /** The inspection arrived. */
        RECEIVED,
        /** The other half of a pair of files arrived. */
        COMPLETED,
        /** Someone asked for history to be judged again. */
        REEVALUATED
    }
}
