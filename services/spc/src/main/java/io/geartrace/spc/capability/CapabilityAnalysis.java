package io.geartrace.spc.capability;

import io.geartrace.model.Limits;
import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.distribution.Fit;
import io.geartrace.spc.distribution.Normal;
import io.geartrace.spc.distribution.Normality;
import io.geartrace.spc.specification.Specification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Capability}. */
public final class CapabilityAnalysis {
    /** With fewer values the 95 % interval of an index is wider than ±1/3 of it. */
    static final int MIN_VALUES = 20;

    /** A fitted tail needs more. */
    static final int MIN_FITTED_VALUES = 30;

    private static final int ADVISED_VALUES = 100;
    private static final int JACKKNIFE_GROUPS = 20;

    private CapabilityAnalysis() {}

    /** Why there is no index for these values, if there is none. */
    public static Optional<String> obstacle(double[] values, Specification specification, Family family) {
        int needed = family == Family.NORMAL ? MIN_VALUES : MIN_FITTED_VALUES;
        if (!specification.limits().any()) {
            return Optional.of("No capability index: there is no tolerance limit.");
        }
        if (values.length < needed) {
            return Optional.of(
                    "No capability index: it takes " + needed + " values, and there are " + values.length + ".");
        }
        if (Arrays.stream(values).distinct().limit(3).count() < 3) {
            return Optional.of(
                    "No capability index: the values hardly differ, so the gauge does not resolve the process.");
        }
        return Optional.empty();
    }

    /**
     * Empty where there is an {@link #obstacle}.
     *
     * @param sigmaWithin from the control chart; zero if it is not known
     * @param target for Cpm; the middle of the tolerance if absent
     */
    public static Optional<Capability> of(
            double[] values, double sigmaWithin, Specification specification, Family family, @Nullable Double target) {
        if (obstacle(values, specification, family).isPresent()) {
            return Optional.empty();
        }
        Limits limits = specification.limits();
        int n = values.length;
        double mean = StatUtils.mean(values);
        Distribution fit = Fit.of(family, values, specification.boundedAtZero());
        boolean normal = fit.family() == Family.NORMAL;
        boolean shortTerm = normal && sigmaWithin > 0;
        Indices within = shortTerm ? Indices.of(Distribution.normal(mean, sigmaWithin), limits) : Indices.NONE;
        Indices overall = Indices.of(fit, limits);

        Map<String, Capability.Interval> intervals = new LinkedHashMap<>();
        if (shortTerm) {
            normalIntervals("cp", within, n, intervals);
        }
        if (normal) {
            normalIntervals("pp", overall, n, intervals);
        } else {
            jackknifeIntervals(values, fit.family(), limits, overall, intervals);
        }
        Double cpm = null;
        Double lower = limits.lower();
        Double upper = limits.upper();
        if (shortTerm && lower != null && upper != null) {
            cpm = (upper - lower)
                    / (6 * Math.hypot(sigmaWithin, mean - Objects.requireNonNullElse(target, (lower + upper) / 2)));
        }
        Normality normality = Normality.of(values).orElse(null);
        List<String> notes = new ArrayList<>();
        if (n < ADVISED_VALUES) {
            notes.add("Only " + n + " values: read the intervals, not the indices alone.");
        }
        if (normal && normality != null && !normality.plausible()) {
            notes.add("The values are not normal (Anderson-Darling, 5 %), so indices and ppm may mislead.");
        }
        return Optional.of(new Capability(
                n,
                mean,
                sigmaWithin,
                Math.sqrt(StatUtils.variance(values)),
                fit,
                within.both(),
                within.lower(),
                within.upper(),
                shortTerm ? within.least() : null,
                cpm,
                overall.both(),
                overall.lower(),
                overall.upper(),
                overall.least(),
                intervals,
                lower == null ? null : 1e6 * fit.below(lower),
                upper == null ? null : 1e6 * fit.above(upper),
                normality,
                notes));
    }

    /** χ² for the two-sided index and Bissell's approximation for the lesser side, both with n − 1 degrees of freedom. */
    private static void normalIntervals(String name, Indices indices, int n, Map<String, Capability.Interval> into) {
        Double both = indices.both();
        if (both != null) {
            var chi = new ChiSquaredDistribution(n - 1.0);
            into.put(
                    name,
                    new Capability.Interval(
                            both * Math.sqrt(chi.inverseCumulativeProbability(0.025) / (n - 1)),
                            both * Math.sqrt(chi.inverseCumulativeProbability(0.975) / (n - 1))));
        }
        double least = indices.least();
        double reach = Normal.quantile(0.975) * Math.sqrt(1 / (9.0 * n) + least * least / (2.0 * (n - 1)));
        into.put(name + "k", new Capability.Interval(least - reach, least + reach));
    }

    /** The delete-a-group jackknife. It covers the uncertainty of the parameters, not that of the family. */
    private static void jackknifeIntervals(
            double[] values, Family family, Limits limits, Indices indices, Map<String, Capability.Interval> into) {
        List<Indices> replicates = new ArrayList<>();
        for (int group = 0; group < JACKKNIFE_GROUPS; group++) {
            int omitted = group;
            double[] rest = IntStream.range(0, values.length)
                    .filter(i -> i % JACKKNIFE_GROUPS != omitted)
                    .mapToDouble(i -> values[i])
                    .toArray();
            if (StatUtils.min(rest) == StatUtils.max(rest)) {
                return;
            }
            replicates.add(Indices.of(Fit.of(family, rest, false), limits));
        }
        Double both = indices.both();
        if (both != null) {
            into.put("pp", around(both, replicates.stream().mapToDouble(r -> Objects.requireNonNull(r.both()))));
        }
        into.put("ppk", around(indices.least(), replicates.stream().mapToDouble(Indices::least)));
    }

    private static Capability.Interval around(double index, DoubleStream replicates) {
        int freedom = JACKKNIFE_GROUPS - 1;
        double reach = new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(freedom * StatUtils.populationVariance(replicates.toArray()));
        return new Capability.Interval(index - reach, index + reach);
    }
}
