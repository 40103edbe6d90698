package io.geartrace.spc.chart;

import io.geartrace.model.Coded;

/** The tests for non-random variation. The first eight are Nelson's, in his order. */
public enum Rule implements Coded {
    BEYOND_LIMITS("beyond a control limit"),
    RUN("a run on one side of the centre"),
    TREND("steadily rising or falling"),
    ALTERNATION("alternating up and down"),
    TWO_OF_THREE("2 of 3 beyond 2σ"),
    FOUR_OF_FIVE("4 of 5 beyond 1σ"),
    STRATIFICATION("15 in a row within 1σ"),
    MIXTURE("8 in a row beyond 1σ"),
    /** The only rule of the range or s chart, whose points are skewed and, as moving ranges, not independent. */
    SPREAD("spread beyond its control limit"),
    EWMA("EWMA beyond its limit"),
    CUSUM("CUSUM beyond its decision interval");

    private final String label;

    Rule(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
