package io.geartrace.metrology.diagnosis;

import io.geartrace.model.Coded;

/** What the diagnosis can name. The code is a finding's {@code cause}. */
enum Cause implements Coded {
    ECCENTRIC_BLANK,
    /** A pitch error once a turn that the runout does not show. */
    HIDDEN_RUNOUT,
    BLANK_WOBBLE,
    PRESSURE_ANGLE,
    HELIX_ANGLE,
    TAPER,
    /** Leads of one flank alone cannot tell the two apart. */
    HELIX_OR_TAPER,
    INFEED,
    HOB_RUNOUT,
    THREAD_ERROR,
    FEED_MARKS,
    DAMAGE_OR_DIRT,
    TOOL_WEAR,
    /** Tool wear or a machine that warms up. */
    SIZE_DRIFT
}
