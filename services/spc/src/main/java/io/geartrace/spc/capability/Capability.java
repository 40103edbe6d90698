package io.geartrace.spc.capability;

import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.distribution.Normality;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a process fits its tolerance. An index that does not apply is absent: Cp and Pp need two limits, and the C
 * indices a normal distribution.
 *
 * @param sigmaWithin the short-term standard deviation, behind Cp and Cpk
 * @param sigmaOverall the sample standard deviation of all values, behind Pp and Ppk of a normal distribution
 * @param intervals 95 % confidence intervals, by the name of the index
 * @param ppmBelow parts per million that the distribution puts below the lower limit
 * @param notes what a reader must know before trusting the indices
 */
public record Capability(
        int count,
        double mean,
        double sigmaWithin,
        double sigmaOverall,
        Distribution distribution,
        @Nullable Double cp,
        @Nullable Double cpl,
        @Nullable Double cpu,
        @Nullable Double cpk,
        @Nullable Double cpm,
        @Nullable Double pp,
        @Nullable Double ppl,
        @Nullable Double ppu,
        double ppk,
        Map<String, Interval> intervals,
        @Nullable Double ppmBelow,
        @Nullable Double ppmAbove,
        @Nullable Normality normality,
        List<String> notes) {

    public record Interval(double lower, double upper) {}

    public double ppm() {
        return Objects.requireNonNullElse(ppmBelow, 0.0) + Objects.requireNonNullElse(ppmAbove, 0.0);
    }
}
