package io.geartrace.spc;

import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.StudyPlan;
import io.geartrace.spc.watch.SpcSettings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class Plans {
    private Plans() {}

    /** With the chart, the distribution and the limits left to the study. */
    public static StudyPlan usual(Specification specification, SpcSettings settings, @Nullable Integer baseline) {
        return new StudyPlan(specification, settings, specification.family(), null, baseline, Set.of(), null, null);
    }
}
