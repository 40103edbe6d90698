package io.geartrace.model.tolerance;

import io.geartrace.model.InputException;

/** The sizes over one bound, up to and including another. */
public record Interval(double over, double upTo) {
    public static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(over < upTo)) {
            throw new InputException("a size range must run upward, not from " + over + " to " + upTo);
        }
    }

    /** A size that is not known, NaN, lies in {@link #ANY} alone. */
    public boolean contains(double size, boolean withLowerBound) {
        // A diameter that is worked out from a module may miss a bound by the rounding of doubles.
        double near = Math.rint(size * 1e9) / 1e9;
        return equals(ANY) || (near <= upTo && (near > over || (withLowerBound && near == over)));
    }

    public boolean overlaps(Interval other) {
        return over < other.upTo && other.over < upTo;
    }
}
