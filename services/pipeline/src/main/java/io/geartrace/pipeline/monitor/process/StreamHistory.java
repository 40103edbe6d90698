package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.specification.Specification;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream's latest points with their limits and signals.
 *
 * @param points the oldest first
 * @param phases those that the points lie in, and the present one
 */
public record StreamHistory(
        String key,
        Specification specification,
        List<Point> points,
        List<Stage> phases,
        @Nullable Forecast forecast) {
    /**
     * One inspection's value.
     *
     * @param excluded why an engineer excluded it, if one did
     * @param chart absent for an excluded point, and while the phase has no limits
     */
    public record Point(
            long sequence,
            String inspection,
            @Nullable String serial,
            Instant time,
            double value,
            boolean rejected,
            int phase,
            @Nullable String excluded,
            @Nullable ChartPoint chart) {}

    /** A phase as this stream sees it. */
    public record Stage(int number, String reason, @Nullable ControlLimits limits) {}

    public Stage present() {
        return phases.get(phases.size() - 1);
    }

    /** The values that count, of the present phase alone or of all. */
    public double[] values(boolean presentPhase) {
        return points.stream()
                .filter(point -> point.excluded() == null
                        && (!presentPhase || point.phase() == present().number()))
                .mapToDouble(Point::value)
                .toArray();
    }
}
