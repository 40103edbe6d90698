package io.geartrace.spc.distribution;

import io.geartrace.model.Coded;

/** The distributions that can be fitted. */
public enum Family implements Coded {
    NORMAL("normal"),
    /** The size of a normal deviation, as of a form error. */
    FOLDED_NORMAL("folded normal"),
    /** The length of a centred normal vector in the plane, as of an eccentricity. */
    RAYLEIGH("Rayleigh"),
    LOGNORMAL("lognormal"),
    WEIBULL("Weibull"),
    /** Not a distribution: a request to choose the one that fits best. */
    AUTO("best fit");

    private final String label;

    Family(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
