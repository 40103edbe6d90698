package io.geartrace.spc.chart;

import io.geartrace.model.InputException;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which rules mark points, and their parameters.
 *
 * @param run points on one side for {@link Rule#RUN}
 * @param trend points for {@link Rule#TREND}; a source that counts steps means one more
 * @param alternation points for {@link Rule#ALTERNATION}; likewise
 * @param mixtureOnBothSides whether {@link Rule#MIXTURE} needs points on both sides of the centre
 * @param lambda the EWMA's weight of the newest point
 * @param width the EWMA's limits, in its own standard deviations
 * @param steadyState whether they have their final width from the first point
 * @param allowance the CUSUM's k, in standard errors
 * @param interval the CUSUM's h, in standard errors
 */
public record ChartSettings(
        Set<Rule> rules,
        int run,
        int trend,
        int alternation,
        boolean mixtureOnBothSides,
        double lambda,
        double width,
        boolean steadyState,
        double allowance,
        double interval) {

    public ChartSettings {
        rules = Set.copyOf(rules);
        if (IntStream.of(run, trend, alternation).anyMatch(length -> length < 3 || length > Runs.MEMORY)) {
            throw new InputException("a run, trend or alternation must be 3 to " + Runs.MEMORY + " points long");
        }
        if (!(lambda > 0 && lambda <= 1 && width > 0 && Double.isFinite(width))) {
            throw new InputException("the EWMA's lambda must be above 0 and at most 1, and its width above 0");
        }
        if (!(allowance >= 0 && interval > 0 && Double.isFinite(allowance + interval))) {
            throw new InputException("the CUSUM's k must not be negative, and its h must be above 0");
        }
    }
}
