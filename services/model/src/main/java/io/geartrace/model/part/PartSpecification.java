package io.geartrace.model.part;

import io.geartrace.model.Flank;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.StatedLimit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing requires of a part. A revision never changes. Lengths are mm and deviations µm.
 *
 * @param limits override the class, side by side; limits with neither side switch the judgement of a symbol off
 */
public record PartSpecification(
        String part,
        String revision,
        @Nullable String name,
        Nominal nominal,
        @Nullable Accuracy accuracy,
        ConventionChoices conventions,
        List<StatedLimit> limits,
        FlankRequirements left,
        FlankRequirements right,
        @Nullable Plan plan,
        Gauging gauging,
        Decision decision,
        Analysis analysis,
        @Nullable HobRules hob) {

    public PartSpecification {
        limits = List.copyOf(limits);
    }

    /** A specification that requires nothing. */
    public static PartSpecification of(String part, String revision) {
        return new PartSpecification(
                part,
                revision,
                null,
                Nominal.NONE,
                null,
                ConventionChoices.NONE,
                List.of(),
                FlankRequirements.NONE,
                FlankRequirements.NONE,
                null,
                Gauging.NONE,
                Decision.SIMPLE,
                Analysis.NONE,
                null);
    }

    public FlankRequirements flank(Flank flank) {
        return flank == Flank.LEFT ? left : right;
    }

    public PartSpecification withAccuracy(@Nullable Accuracy newAccuracy) {
        return new PartSpecification(
                part,
                revision,
                name,
                nominal,
                newAccuracy,
                conventions,
                limits,
                left,
                right,
                plan,
                gauging,
                decision,
                analysis,
                hob);
    }

    public PartSpecification withHob(@Nullable HobRules newHob) {
        return new PartSpecification(
                part,
                revision,
                name,
                nominal,
                accuracy,
                conventions,
                limits,
                left,
                right,
                plan,
                gauging,
                decision,
                analysis,
                newHob);
    }
}
