package io.geartrace.model.evaluation;

import io.geartrace.model.Coded;

/** How a quantity behaves, which decides its one value per gear and how SPC treats it. */
public enum Nature implements Coded {
    /** Either side of a target, as slopes, crowning and sizes are. The gear's value is the mean over teeth. */
    SIGNED,
    /** Bounded at zero and skewed, as Fa and Fr are. The gear's value is the largest. */
    MAGNITUDE,
    /** Room left in a band, negative outside. The gear's value is the least. */
    MARGIN,
    /** A figure over teeth, an angle or a variant of another value: reported and judged, but no stream of its own. */
    DERIVED
}
