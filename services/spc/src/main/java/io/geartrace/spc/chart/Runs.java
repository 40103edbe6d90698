package io.geartrace.spc.chart;

import java.util.Set;

/**
 * The recent points as one bit each, the newest lowest, for each zone and direction.
 *
 * <p>A point on the centre line ends a run, a tie ends a trend, and a point on a zone's border is inside.
 */
public record Runs(
        int above, int below, int above1, int below1, int above2, int below2, int within1, int rising, int falling) {
    static final int MEMORY = 30;
    static final Runs NONE = new Runs(0, 0, 0, 0, 0, 0, 0, 0, 0);

    private static final int EVEN = 0x5555_5555;

    Runs next(double score, double step) {
        return new Runs(
                push(above, score > 0),
                push(below, score < 0),
                push(above1, score > 1),
                push(below1, score < -1),
                push(above2, score > 2),
                push(below2, score < -2),
                push(within1, Math.abs(score) <= 1),
                push(rising, step > 0),
                push(falling, step < 0));
    }

    /** Adds the run rules that the newest point completes. */
    void addSignals(ChartSettings settings, Set<Rule> signals) {
        if (all(above, settings.run()) || all(below, settings.run())) {
            signals.add(Rule.RUN);
        }
        if (all(rising, settings.trend() - 1) || all(falling, settings.trend() - 1)) {
            signals.add(Rule.TREND);
        }
        int steps = settings.alternation() - 1;
        if (all((rising & EVEN) | (falling & ~EVEN), steps) || all((falling & EVEN) | (rising & ~EVEN), steps)) {
            signals.add(Rule.ALTERNATION);
        }
        if (most(above2, 3) || most(below2, 3)) {
            signals.add(Rule.TWO_OF_THREE);
        }
        if (most(above1, 5) || most(below1, 5)) {
            signals.add(Rule.FOUR_OF_FIVE);
        }
        if (all(within1, 15)) {
            signals.add(Rule.STRATIFICATION);
        }
        if (all(above1 | below1, 8) && !(settings.mixtureOnBothSides() && (all(above1, 8) || all(below1, 8)))) {
            signals.add(Rule.MIXTURE);
        }
    }

    private static int push(int bits, boolean newest) {
        return (bits << 1) | (newest ? 1 : 0);
    }

    private static boolean all(int bits, int count) {
        return Integer.numberOfTrailingZeros(~bits) >= count;
    }

    /** All but one of the last {@code count}, the newest among them. */
    private static boolean most(int bits, int count) {
        return (bits & 1) == 1 && Integer.bitCount(bits & ((1 << count) - 1)) >= count - 1;
    }
}
