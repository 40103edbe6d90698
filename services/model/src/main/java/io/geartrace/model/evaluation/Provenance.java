package io.geartrace.model.evaluation;

import io.geartrace.model.Coded;

/** How far a limit can be trusted. */
public enum Provenance implements Coded {
    /** Stated by the part specification, the tester's file or a table of the plant's. */
    STATED,
    /** Two independent sources agree, or the formula reproduces a printed value. */
    CHECKED,
    /** Found in one secondary source. */
    ONE_SOURCE,
    /** Recalled or derived, and found nowhere. */
    UNCONFIRMED
}
