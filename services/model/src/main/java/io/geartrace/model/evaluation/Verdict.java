package io.geartrace.model.evaluation;

import io.geartrace.model.Coded;

/** Declared from the least to the most grave. */
public enum Verdict implements Coded {
    /** No limits are known. */
    NOT_JUDGED,
    CONFORMING,
    /** Within the measuring uncertainty of a limit. */
    UNDECIDED,
    /** Data that the judgement needs is missing or contradicts the part. */
    INCOMPLETE,
    NONCONFORMING;

    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Whether the part must not go on as good. */
    public boolean fails() {
        return compareTo(CONFORMING) > 0;
    }
}
