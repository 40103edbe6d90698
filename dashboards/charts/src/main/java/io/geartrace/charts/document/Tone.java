package io.geartrace.charts.document;

import io.geartrace.model.Coded;
import io.geartrace.model.evaluation.Verdict;

/** The weight of a text. Each differs from the others in black and white too. */
public enum Tone implements Coded {
    PLAIN,
    MUTED,
    STRONG,
    /** Bold, in a frame. */
    WARNING,
    /** Bold and white, on a dark ground. */
    FAILURE;

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case NOT_JUDGED, CONFORMING -> PLAIN;
            case UNDECIDED, INCOMPLETE -> WARNING;
            case NONCONFORMING -> FAILURE;
        };
    }
}
