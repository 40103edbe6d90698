package io.geartrace.spc.study;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ChartSettings;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Charts, capability and alarms of a finished series.
 *
 * @param limits absent if the baseline shows no scatter
 * @param baseline how many of the first points gave the limits and the capability
 * @param values the single values behind the capability
 */
public record Study(
        Specification specification,
        ChartType chart,
        ChartSettings settings,
        @Nullable ControlLimits limits,
        int baseline,
        List<Point> points,
        List<Double> values,
        @Nullable Capability capability,
        List<Raised> alarms,
        List<String> notes) {

    /** {@code charted} is absent for an excluded point, and where there are no limits. */
    public record Point(
            int index,
            Subgroup subgroup,
            boolean excluded,
            @Nullable ChartPoint charted) {
        public List<Rule> signals() {
            return charted == null ? List.of() : charted.signals();
        }
    }

    /** An alarm, and the point, counted from 1, at which a live monitor would have raised it. */
    public record Raised(
            int index,
            Alarm.Kind kind,
            String message,
            @Nullable Forecast forecast) {}

    /** The commonest size of a subgroup; of equally common ones, the largest. */
    public int usualSize() {
        return points.stream()
                .collect(Collectors.groupingBy(point -> point.subgroup().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }

    /** The same study, with these notes before its own. */
    public Study withNotes(List<String> more) {
        return new Study(
                specification,
                chart,
                settings,
                limits,
                baseline,
                points,
                values,
                capability,
                alarms,
                Stream.concat(more.stream(), notes.stream()).toList());
    }
}
