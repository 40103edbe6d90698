package io.geartrace.model.inspection;

import io.geartrace.model.InputException;

/** A stretch of a trace, ends included, in the unit of its positions. */
public record Range(double from, double to) {
    public Range {
        if (!(from < to)) {
            throw new InputException("a range must run upward, not from " + from + " to " + to);
        }
    }

    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }
}
