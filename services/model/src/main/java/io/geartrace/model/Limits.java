package io.geartrace.model;

import org.jspecify.annotations.Nullable;

/** Specification limits. An absent side has no limit; a natural bound such as Fa ≥ 0 is not a limit. */
public record Limits(@Nullable Double lower, @Nullable Double upper) {
    public static final Limits NONE = new Limits(null, null);

    public Limits {
        if (lower != null && upper != null && lower > upper) {
            throw new InputException("the lower limit " + lower + " is above the upper limit " + upper);
        }
    }

    public static Limits atMost(double upper) {
        return new Limits(null, upper);
    }

    public static Limits atLeast(double lower) {
        return new Limits(lower, null);
    }

    public static Limits plusMinus(double tolerance) {
        return new Limits(-tolerance, tolerance);
    }

    public boolean any() {
        return lower != null || upper != null;
    }

    /** A value on a limit is inside. NaN is never inside a limit. */
    public boolean contain(double value) {
        return (lower == null || value >= lower) && (upper == null || value <= upper);
    }
}
