package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Approach;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.spc.watch.StreamWatcher;
import io.geartrace.storage.spc.ProcessSummary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One characteristic and flank of a process, with its watcher. */
final class WatchedStream {
    private static final int RECENT = 30;

    /** The newest value, with the limits that held for it. */
    record Latest(
            String symbol,
            @Nullable Flank flank,
            String unit,
            Limits limits,
            Nature nature,
            double value,
            long position) {
        static Latest of(Metric metric, long position) {
            return new Latest(
                    metric.symbol(),
                    metric.flank(),
                    metric.unit(),
                    metric.limits(),
                    metric.nature(),
                    metric.value(),
                    position);
        }
    }

    record State(
            String key,
            Latest latest,
            StreamWatcher.State watcher,
            @Nullable ToothSpread teeth) {}

    private final int index;
    private final String key;
    private final SpcSettings settings;
    private Latest latest;
    private StreamWatcher watcher;
    private ToothSpread teeth;

    WatchedStream(int index, State state, SpcSettings settings) {
        this.index = index;
        this.key = state.key();
        this.settings = settings;
        this.latest = state.latest();
        this.watcher = new StreamWatcher(settings, state.watcher());
        this.teeth = Objects.requireNonNullElse(state.teeth(), ToothSpread.NONE);
    }

    int index() {
        return index;
    }

    String key() {
        return key;
    }

    Latest latest() {
        return latest;
    }

    StreamWatcher watcher() {
        return watcher;
    }

    State state() {
        return new State(key, latest, watcher.state(), teeth.below().isEmpty() ? null : teeth);
    }

    void saw(Metric metric, Evaluation evaluation, long position) {
        if (position >= latest.position()) {
            latest = Latest.of(metric, position);
            teeth = teeth.with(metric, evaluation);
        }
    }

    void restart() {
        watcher = new StreamWatcher(settings);
    }

    Specification specification(@Nullable String machine) {
        return specification(machine, latest.limits());
    }

    Specification specification(@Nullable String machine, Limits limits) {
        return new Specification(
                key + (machine == null ? "" : " on " + machine),
                Units.label(latest.unit()),
                limits,
                latest.nature(),
                teeth.usual());
    }

    ProcessSummary.StreamSummary summary(int streams) {
        Specification specification = specification(null);
        double[] values = watcher.recent();
        Double used = watcher.approach(Subgroup.of(latest.value()), specification)
                .map(Approach::share)
                // A margin has no origin in its first parts, but one beyond its limit must still come first.
                .orElse(specification.limits().contain(latest.value()) ? null : 1.0);
        return new ProcessSummary.StreamSummary(
                key,
                latest.symbol(),
                latest.flank(),
                latest.unit(),
                specification.limits(),
                latest.value(),
                used,
                Arrays.stream(values, Math.max(0, values.length - RECENT), values.length)
                        .boxed()
                        .toList(),
                watcher.forecast(specification, streams).orElse(null));
    }

    ControlPoints.Point controlPoint(int phase, double value, @Nullable ChartPoint point) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        statistics.put("value", value);
        if (point != null) {
            statistics.put("center", point.level().center());
            statistics.put("lcl", point.level().lcl());
            statistics.put("ucl", point.level().ucl());
            statistics.put("ewma", point.ewma().value());
            statistics.put("cusum_upper", point.cusumUpper());
            statistics.put("cusum_lower", point.cusumLower());
            ChartPoint.Band spread = point.spread();
            if (spread != null) {
                statistics.put("moving_range", spread.value());
            }
        }
        return new ControlPoints.Point(
                latest.symbol(),
                latest.flank(),
                phase,
                statistics,
                point == null
                        ? List.of()
                        : point.signals().stream().map(Rule::code).toList());
    }
}
