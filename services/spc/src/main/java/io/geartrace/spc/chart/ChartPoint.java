package io.geartrace.spc.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point on all the charts.
 *
 * @param level the value or the subgroup's mean
 * @param spread its range, moving range or standard deviation; absent where it has none
 * @param cusumUpper the upper cumulative sum, in standard errors
 * @param cusumLower the lower one, as a positive number
 */
public record ChartPoint(
        Band level, @Nullable Band spread, Band ewma, double cusumUpper, double cusumLower, List<Rule> signals) {
    /** A statistic between its control limits. */
    public record Band(double value, double center, double lcl, double ucl) {
        /** A value on a limit is inside. */
        public boolean outside() {
            return value < lcl || value > ucl;
        }
    }
}
