package io.geartrace.spc.study;

import io.geartrace.model.Coded;

/** The chart that a study shows. */
public enum ChartType implements Coded {
    INDIVIDUALS("Individuals and moving range"),
    XBAR_R("Mean and range"),
    XBAR_S("Mean and standard deviation"),
    EWMA("EWMA"),
    CUSUM("CUSUM");

    private final String label;

    ChartType(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
