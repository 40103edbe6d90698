package io.geartrace.spc.chart;

import org.hipparchus.stat.StatUtils;

/** One point of a chart: a single value, or several taken together. {@code sd} is zero for a single value. */
public record Subgroup(int size, double mean, double min, double max, double sd) {
    public static Subgroup of(double... values) {
        return values.length == 1
                ? new Subgroup(1, values[0], values[0], values[0], 0)
                : new Subgroup(
                        values.length,
                        StatUtils.mean(values),
                        StatUtils.min(values),
                        StatUtils.max(values),
                        Math.sqrt(StatUtils.variance(values)));
    }

    public double range() {
        return max - min;
    }
}
