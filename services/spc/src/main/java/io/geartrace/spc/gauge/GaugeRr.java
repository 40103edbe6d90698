package io.geartrace.spc.gauge;

import io.geartrace.model.InputException;
import io.geartrace.spc.chart.Constants;
import io.geartrace.spc.chart.Subgroup;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gauge repeatability and reproducibility by both methods of AIAG's MSA manual.
 *
 * @param table the analysis of variance; as in the manual, each F divides by the repeatability mean square
 * @param pooled whether the interaction was insignificant (p above 0.25) and so counted as repeatability
 * @param averageAndRange absent where the study is too large for ranges
 */
public record GaugeRr(
        int parts,
        int appraisers,
        int trials,
        List<Source> table,
        boolean pooled,
        Variation anova,
        @Nullable Variation averageAndRange) {
    private static final double POOL_ABOVE = 0.25;

    /** A row of the analysis of variance. */
    public record Source(
            String name,
            int freedom,
            double sumOfSquares,
            @Nullable Double f,
            @Nullable Double p) {
        double meanSquare() {
            return freedom == 0 ? 0 : sumOfSquares / freedom;
        }

        private Source against(Source error) {
            if (freedom == 0) {
                return this;
            }
            double ratio = meanSquare() / error.meanSquare();
            return new Source(
                    name,
                    freedom,
                    sumOfSquares,
                    ratio,
                    1 - new FDistribution(freedom, error.freedom).cumulativeProbability(ratio));
        }
    }

    /** With one appraiser, as on an automatic tester, there is no reproducibility. */
    public static GaugeRr of(Trials study, @Nullable Double tolerance) {
        if (tolerance != null && !(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new InputException("the tolerance must be above zero");
        }
        int p = study.parts().size();
        int a = study.appraisers().size();
        int r = study.repeats();
        double cells = r * squares(study.cells().mapToDouble(Subgroup::mean).toArray());
        var error = source(
                "repeatability",
                p * a * (r - 1),
                study.cells().mapToDouble(c -> (r - 1) * c.sd() * c.sd()).sum());
        var part = source("part", p - 1, squares(study.partMeans()) * a * r).against(error);
        var appraiser = source("appraiser", a - 1, squares(study.appraiserMeans()) * p * r)
                .against(error);
        var interaction = source(
                        "interaction",
                        (p - 1) * (a - 1),
                        Math.max(0, cells - part.sumOfSquares - appraiser.sumOfSquares))
                .against(error);
        var total = source("total", p * a * r - 1, cells + error.sumOfSquares);

        boolean pooled = interaction.p == null || interaction.p > POOL_ABOVE;
        double repeat = pooled
                ? (error.sumOfSquares + interaction.sumOfSquares) / (error.freedom + interaction.freedom)
                : error.meanSquare();
        double below = pooled ? repeat : interaction.meanSquare();
        double reproduce = Math.max(0, (appraiser.meanSquare() - below) / p / r) + Math.max(0, (below - repeat) / r);
        var anova = Variation.of(
                Math.sqrt(repeat),
                Math.sqrt(reproduce),
                Math.sqrt(Math.max(0, (part.meanSquare() - below) / a / r)),
                tolerance);
        boolean small = Math.max(p, Math.max(a, r)) <= Constants.MAX_RANGE_SIZE;
        return new GaugeRr(
                p,
                a,
                r,
                Stream.of(part, appraiser, interaction, error, total)
                        .filter(row -> row.freedom > 0)
                        .toList(),
                pooled,
                anova,
                small ? averageAndRange(study, tolerance) : null);
    }

    private static Variation averageAndRange(Trials study, @Nullable Double tolerance) {
        double meanRange = study.cells().mapToDouble(Subgroup::range).average().orElseThrow();
        double equipment = meanRange * factor(Constants.exactD2(study.repeats()));
        double appraiser = Math.pow(sigmaOfOneRange(study.appraiserMeans()), 2)
                - equipment * equipment / study.parts().size() / study.repeats();
        return Variation.of(
                equipment, Math.sqrt(Math.max(0, appraiser)), sigmaOfOneRange(study.partMeans()), tolerance);
    }

    /** The range times K2 or K3: 1 / d2*, where for a single range d2*² = d2² + d3². */
    private static double sigmaOfOneRange(double[] means) {
        int n = means.length;
        return n < 2 ? 0 : Subgroup.of(means).range() * factor(Math.hypot(Constants.exactD2(n), Constants.d3(n)));
    }

    /** To four decimals, as the manual's form has its K factors. */
    private static double factor(double divisor) {
        return Math.round(1e4 / divisor) / 1e4;
    }

    private static Source source(String name, int freedom, double sumOfSquares) {
        return new Source(name, freedom, sumOfSquares, null, null);
    }

    private static double squares(double[] values) {
        return StatUtils.populationVariance(values) * values.length;
    }
}
