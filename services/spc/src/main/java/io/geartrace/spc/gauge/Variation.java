package io.geartrace.spc.gauge;

import io.geartrace.model.Coded;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the variation of a gauge study comes from, as standard deviations.
 *
 * @param repeatability EV, of the equipment
 * @param reproducibility AV, of the appraisers, with their interaction with parts
 * @param gauge GRR, both together
 * @param part PV
 * @param total TV
 * @param percentOfTotal GRR / TV
 * @param percentOfTolerance 6 GRR / T
 * @param categories ndc = 1.41 PV / GRR, truncated and at least 1
 * @param rating by the share of the tolerance where there is one, else of the total
 */
public record Variation(
        double repeatability,
        double reproducibility,
        double gauge,
        double part,
        double total,
        double percentOfTotal,
        @Nullable Double percentOfTolerance,
        int categories,
        Rating rating) {

    /** Under 10 %, up to 30 %, and above. */
    public enum Rating implements Coded {
        ACCEPTABLE,
        MARGINAL,
        UNACCEPTABLE
    }

    static Variation of(double repeatability, double reproducibility, double part, @Nullable Double tolerance) {
        double gauge = Math.hypot(repeatability, reproducibility);
        double total = Math.hypot(gauge, part);
        Double ofTolerance = tolerance == null ? null : 600 * gauge / tolerance;
        double percent = Objects.requireNonNullElse(ofTolerance, 100 * gauge / total);
        return new Variation(
                repeatability,
                reproducibility,
                gauge,
                part,
                total,
                100 * gauge / total,
                ofTolerance,
                Math.max(1, (int) (1.41 * part / gauge)),
                percent < 10 ? Rating.ACCEPTABLE : percent <= 30 ? Rating.MARGINAL : Rating.UNACCEPTABLE);
    }

    /** A standard deviation as a share of the total's. */
    public double percent(double sigma) {
        return 100 * sigma / total;
    }

    /** Its variance as a share of the total's. */
    public double contribution(double sigma) {
        return 100 * Math.pow(sigma / total, 2);
    }
}
