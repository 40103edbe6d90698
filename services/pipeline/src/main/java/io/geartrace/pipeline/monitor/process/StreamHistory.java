package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.capability.CapabilityAnalysis;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.specification.Specification;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
            @Nullable ChartPoint chart) {
        public List<Rule> signals() {
            return chart == null ? List.of() : chart.signals();
        }
    }

    /** A phase as this stream sees it. */
    public record Stage(int number, String reason, @Nullable ControlLimits limits) {}

    public Stage present() {
        return phases.get(phases.size() - 1);
    }

    public StreamHistory presentPhase() {
        return new StreamHistory(
                key,
                specification,
                points.stream()
                        .filter(point -> point.phase() == present().number())
                        .toList(),
                List.of(present()),
                forecast);
    }

    /** The values that count. */
    public double[] values() {
        return points.stream()
                .filter(point -> point.excluded() == null)
                .mapToDouble(Point::value)
                .toArray();
    }

    public long rejects() {
        return points.stream().filter(Point::rejected).count();
    }

    /** Of these points, whatever the baseline was. */
    public Optional<Capability> capability() {
        double[] values = values();
        double within = ControlLimits.learn(
                        Arrays.stream(values).mapToObj(Subgroup::of).toList(),
                        Spread.MOVING_RANGE,
                        Family.NORMAL,
                        false)
                .map(ControlLimits::sigma)
                .orElse(0.0);
        return CapabilityAnalysis.of(values, within, specification, specification.family(), null);
    }

    /** Why there is no capability, or what to bear in mind about it. */
    public List<String> remarks() {
        double[] values = values();
        List<String> remarks =
                new ArrayList<>(CapabilityAnalysis.obstacle(values, specification, specification.family()).stream()
                        .toList());
        if (values.length < points.size()) {
            remarks.add("Excluded points: " + (points.size() - values.length) + ".");
        }
        if (points.stream().map(Point::phase).distinct().count() > 1) {
            remarks.add("These parts span more than one phase.");
        }
        // Three-sigma limits from a short baseline are passed by about one stable point in a hundred.
        if (points.stream()
                        .filter(point ->
                                point.chart() != null && point.chart().level().outside())
                        .count()
                > 2 + points.size() / 20) {
            remarks.add("The process was not stable, so its indices describe the past and predict nothing.");
        }
        return remarks;
    }
}
