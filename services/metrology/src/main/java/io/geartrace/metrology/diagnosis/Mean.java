package io.geartrace.metrology.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a quantity over some gears.
 *
 * @param uncertainty half the width of its 95 % confidence interval; absent for one gear
 */
public record Mean(double value, @Nullable Double uncertainty, int count) {
    /** Of the values that are known, if any is. */
    public static Optional<Mean> of(DoubleStream values) {
        double[] known = values.filter(Double::isFinite).toArray();
        int count = known.length;
        if (count == 0) {
            return Optional.empty();
        }
        double mean = Arrays.stream(known).sum() / count;
        if (count == 1) {
            return Optional.of(new Mean(mean, null, 1));
        }
        double variance = Arrays.stream(known)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (count - 1);
        return Optional.of(new Mean(
                mean,
                new TDistribution(count - 1).inverseCumulativeProbability(0.975) * Math.sqrt(variance / count),
                count));
    }

    /** Whether it differs from zero by more than the scatter from gear to gear explains. */
    public boolean significant() {
        return uncertainty != null && Math.abs(value) > uncertainty;
    }
}
