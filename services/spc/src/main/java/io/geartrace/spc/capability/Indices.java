package io.geartrace.spc.capability;

import io.geartrace.model.Limits;
import io.geartrace.spc.distribution.Distribution;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The indices of one distribution by the percentile method, which for a normal one gives the usual (USL − µ) / 3σ. */
record Indices(
        @Nullable Double both,
        @Nullable Double lower,
        @Nullable Double upper) {
    static final Indices NONE = new Indices(null, null, null);

    static Indices of(Distribution distribution, Limits limits) {
        double low = distribution.quantile(Distribution.TAIL);
        double median = distribution.quantile(0.5);
        double high = distribution.quantile(1 - Distribution.TAIL);
        Double lsl = limits.lower();
        Double usl = limits.upper();
        return new Indices(
                lsl == null || usl == null ? null : (usl - lsl) / (high - low),
                lsl == null ? null : (median - lsl) / (median - low),
                usl == null ? null : (usl - median) / (high - median));
    }

    double least() {
        return Math.min(
                Objects.requireNonNullElse(lower, Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(upper, Double.POSITIVE_INFINITY));
    }
}
