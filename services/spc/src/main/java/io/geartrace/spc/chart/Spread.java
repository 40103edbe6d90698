package io.geartrace.spc.chart;

import io.geartrace.model.Coded;

/** How the short-term scatter is measured. */
public enum Spread implements Coded {
    MOVING_RANGE("Moving range", "mean moving range / d2"),
    RANGE("Range", "mean range / d2"),
    STANDARD_DEVIATION("Standard deviation", "mean s / c4");

    private final String label;
    private final String estimator;

    Spread(String label, String estimator) {
        this.label = label;
        this.estimator = estimator;
    }

    public String label() {
        return label;
    }

    /** How σ within follows from it, in words. */
    public String estimator() {
        return estimator;
    }

    double of(Subgroup subgroup) {
        return this == STANDARD_DEVIATION ? subgroup.sd() : subgroup.range();
    }

    double mean(int size) {
        return this == STANDARD_DEVIATION ? Constants.c4(size) : Constants.d2(size);
    }

    double scatter(int size) {
        return this == STANDARD_DEVIATION ? Math.sqrt(1 - Math.pow(Constants.c4(size), 2)) : Constants.d3(size);
    }
}
