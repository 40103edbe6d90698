package io.geartrace.spc.study;

import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.SpcSettings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a series of values.
 *
 * @param chart absent to choose by the size of the subgroups
 * @param baseline how many of the first points give the limits and the capability; absent for all
 * @param excluded points, counted from 1, that are shown but count for nothing
 * @param standard a known mean and standard deviation, in place of learned ones
 * @param target for Cpm
 */
public record StudyPlan(
        Specification specification,
        SpcSettings settings,
        Family family,
        @Nullable ChartType chart,
        @Nullable Integer baseline,
        Set<Integer> excluded,
        @Nullable Standard standard,
        @Nullable Double target) {

    /** {@code sigma} is that of single values. */
    public record Standard(double center, double sigma) {}
}
