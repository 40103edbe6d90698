package io.geartrace.spc.study;

import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.capability.CapabilityAnalysis;
import io.geartrace.spc.chart.ControlChart;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Baseline;
import io.geartrace.spc.watch.Concern;
import io.geartrace.spc.watch.StreamWatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a series through the same {@link StreamWatcher} as the live monitor. */
public final class Studies {
    /** Above this size the range wastes too much of a subgroup. */
    private static final int MAX_SIZE_FOR_RANGE = 8;

    private Studies() {}

    /** Each array is a subgroup, or a single value. */
    public static Study run(List<double[]> series, StudyPlan plan) {
        int largest = series.stream()
                .mapToInt(values -> values.length)
                .max()
                .orElseThrow(() -> new InputException("there are no values"));
        List<String> notes = new ArrayList<>();
        ChartType chart = chart(plan.chart(), largest, notes);
        List<double[]> groups = chart == ChartType.INDIVIDUALS
                ? series.stream()
                        .flatMapToDouble(Arrays::stream)
                        .mapToObj(value -> new double[] {value})
                        .toList()
                : series;
        List<Subgroup> subgroups = groups.stream().map(Subgroup::of).toList();
        int baseline = Objects.requireNonNullElse(plan.baseline(), groups.size());
        check(plan, subgroups, baseline);

        List<Integer> learning = IntStream.range(0, baseline)
                .filter(i -> !plan.excluded().contains(i + 1))
                .boxed()
                .toList();
        Specification specification = plan.specification();
        Spread spread = spread(chart, largest);
        ControlLimits learned = ControlLimits.learn(
                        learning.stream().map(subgroups::get).toList(),
                        spread,
                        plan.family(),
                        specification.boundedAtZero())
                .orElse(null);
        StudyPlan.Standard standard = plan.standard();
        ControlLimits limits =
                standard != null ? ControlLimits.given(standard.center(), standard.sigma(), spread) : learned;
        if (limits == null) {
            notes.add("No control limits: the baseline shows no scatter.");
        }

        double[] values = learning.stream()
                .map(groups::get)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        CapabilityAnalysis.obstacle(values, specification, plan.family()).ifPresent(notes::add);
        Capability capability = CapabilityAnalysis.of(
                        values, learned == null ? 0 : learned.sigma(), specification, plan.family(), plan.target())
                .orElse(null);
        List<Study.Raised> alarms = alarms(subgroups, plan, limits);
        if (capability != null
                && alarms.stream()
                        .anyMatch(alarm -> alarm.index() <= baseline
                                && (alarm.kind() == Alarm.Kind.RULE || alarm.kind() == Alarm.Kind.DRIFT))) {
            notes.add("The process was not stable, so its indices describe the past and predict nothing.");
        }
        return new Study(
                specification,
                chart,
                plan.settings().chart(),
                limits,
                baseline,
                points(subgroups, plan, limits),
                Arrays.stream(values).boxed().toList(),
                capability,
                alarms,
                notes);
    }

    private static ChartType chart(@Nullable ChartType wanted, int largest, List<String> notes) {
        if (wanted == null) {
            return largest == 1
                    ? ChartType.INDIVIDUALS
                    : largest <= MAX_SIZE_FOR_RANGE ? ChartType.XBAR_R : ChartType.XBAR_S;
        }
        if (largest == 1 && (wanted == ChartType.XBAR_R || wanted == ChartType.XBAR_S)) {
            notes.add("No subgroup has more than one value, so this is an individuals chart.");
            return ChartType.INDIVIDUALS;
        }
        return wanted;
    }

    private static Spread spread(ChartType chart, int largest) {
        if (chart == ChartType.INDIVIDUALS || largest == 1) {
            return Spread.MOVING_RANGE;
        }
        return chart == ChartType.XBAR_R || (chart != ChartType.XBAR_S && largest <= MAX_SIZE_FOR_RANGE)
                ? Spread.RANGE
                : Spread.STANDARD_DEVIATION;
    }

    private static void check(StudyPlan plan, List<Subgroup> points, int baseline) {
        if (plan.baseline() != null && (baseline < 2 || baseline > points.size())) {
            throw new InputException(
                    "the baseline must be 2 to the number of points, " + points.size() + ", not " + baseline);
        }
        for (int index : plan.excluded()) {
            if (index < 1 || index > points.size()) {
                throw new InputException(
                        "point " + index + " cannot be excluded: there are points 1 to " + points.size());
            }
        }
        for (int i = 0; i < points.size(); i++) {
            if (plan.specification().boundedAtZero() && points.get(i).min() < 0) {
                throw new InputException("point " + (i + 1) + " is negative, so the values are not bounded at zero");
            }
        }
    }

    private static List<Study.Point> points(List<Subgroup> subgroups, StudyPlan plan, @Nullable ControlLimits limits) {
        ControlChart chart =
                limits == null ? null : new ControlChart(limits, plan.settings().chart());
        List<Study.Point> points = new ArrayList<>();
        for (Subgroup subgroup : subgroups) {
            int index = points.size() + 1;
            boolean excluded = plan.excluded().contains(index);
            points.add(
                    new Study.Point(index, subgroup, excluded, excluded || chart == null ? null : chart.add(subgroup)));
        }
        return points;
    }

    /** Limits from a baseline come into force after it; given limits, and those from all points, hold from the start. */
    private static List<Study.Raised> alarms(List<Subgroup> subgroups, StudyPlan plan, @Nullable ControlLimits limits) {
        Integer baseline = plan.baseline();
        int first = baseline == null || plan.standard() != null ? 1 : baseline + 1;
        var watcher = new StreamWatcher(plan.settings());
        List<Study.Raised> alarms = new ArrayList<>();
        for (int index = 1; index <= subgroups.size(); index++) {
            if (index == first && limits != null) {
                watcher.freeze(new Baseline(limits, 1, first - 1L));
            }
            if (!plan.excluded().contains(index)) {
                for (Concern concern : watcher.watch(index, subgroups.get(index - 1), plan.specification(), 1)
                        .concerns()) {
                    if (concern.onset()) {
                        alarms.add(new Study.Raised(index, concern.kind(), concern.message(), concern.forecast()));
                    }
                }
            }
        }
        return alarms;
    }
}
