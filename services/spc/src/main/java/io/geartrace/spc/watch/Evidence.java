package io.geartrace.spc.watch;

import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.specification.Specification;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Decides which chart signals are strong enough to call someone.
 *
 * <p>Eight rules on thirty streams would mark most good parts. Only two tests raise an alarm: a single point, and the
 * EWMA. They share the part's false-alarm rate with those of all its other streams (Bonferroni), and use Student's t,
 * since limits from a short baseline are themselves uncertain. Neither fires inside the chart's own limits.
 */
final class Evidence {
    private static final int TESTS = 2;

    private Evidence() {}

    static Optional<Rule> strong(
            ChartPoint point,
            int size,
            ControlLimits limits,
            Specification specification,
            SpcSettings settings,
            int streams) {
        double level = settings.falseAlarmRate() / (TESTS * streams);
        double lambda = settings.chart().lambda();
        double centerVariance = (double) size / limits.values();
        for (Rule rule : point.signals()) {
            if (settings.alarmRules().contains(rule)) {
                return Optional.of(rule);
            }
            if (rule == Rule.BEYOND_LIMITS || rule == Rule.EWMA) {
                double change = (rule == Rule.EWMA ? point.ewma() : point.level()).value() - limits.center();
                // A coarse gauge makes σ look small: one step of its display is no evidence.
                double error = Math.max(limits.standardError(size), limits.resolution() / 2);
                double scatter = rule == Rule.EWMA
                        ? error * Math.sqrt(lambda / (2 - lambda) + centerVariance)
                        : Math.max(error, sideError(point.level(), change)) * Math.sqrt(1 + centerVariance);
                double p = 2 * new TDistribution(limits.freedom()).cumulativeProbability(-Math.abs(change) / scatter);
                if (p < level && !specification.improves(change)) {
                    return Optional.of(rule);
                }
            }
        }
        return Optional.empty();
    }

    /** A third of the way to the control limit on this side, which is longer on a skewed stream's tail. */
    private static double sideError(ChartPoint.Band band, double change) {
        return Math.abs((change > 0 ? band.ucl() : band.lcl()) - band.center()) / 3;
    }
}
