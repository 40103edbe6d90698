package io.geartrace.app.spc;

import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.study.ChartType;
import io.geartrace.spc.study.Study;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A study as {@code spc --format json} gives it.
 *
 * @param sigma σ within, of single values
 * @param lcl of the values or, for subgroups, of means of the commonest size; each point has its own
 */
record StudyJson(
        String file,
        ChartType chart,
        int count,
        int baseline,
        @Nullable Double center,
        @Nullable Double sigma,
        @Nullable Double lcl,
        @Nullable Double ucl,
        @Nullable Capability capability,
        List<Study.Raised> alarms,
        List<String> notes,
        List<Point> points) {

    record Point(
            int index,
            int size,
            double value,
            @Nullable Boolean excluded,
            @Nullable Double lcl,
            @Nullable Double ucl,
            ChartPoint.@Nullable Band spread,
            ChartPoint.@Nullable Band ewma,
            @Nullable Double cusumUpper,
            @Nullable Double cusumLower,
            List<Rule> signals) {

        static Point of(Study.Point point) {
            ChartPoint c = point.charted();
            Subgroup subgroup = point.subgroup();
            return c == null
                    ? new Point(
                            point.index(),
                            subgroup.size(),
                            subgroup.mean(),
                            point.excluded() ? true : null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            List.of())
                    : new Point(
                            point.index(),
                            subgroup.size(),
                            subgroup.mean(),
                            null,
                            c.level().lcl(),
                            c.level().ucl(),
                            c.spread(),
                            c.ewma(),
                            c.cusumUpper(),
                            c.cusumLower(),
                            c.signals());
        }
    }

    static StudyJson of(String file, Study study) {
        Optional<ControlLimits> limits = Optional.ofNullable(study.limits());
        int size = study.usualSize();
        return new StudyJson(
                file,
                study.chart(),
                study.points().size(),
                study.baseline(),
                limits.map(ControlLimits::center).orElse(null),
                limits.map(ControlLimits::sigma).orElse(null),
                limits.map(l -> l.lcl(size)).orElse(null),
                limits.map(l -> l.ucl(size)).orElse(null),
                study.capability(),
                study.alarms(),
                study.notes(),
                study.points().stream().map(Point::of).toList());
    }
}
