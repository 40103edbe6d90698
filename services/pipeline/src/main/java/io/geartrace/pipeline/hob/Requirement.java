package io.geartrace.pipeline.hob;

import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.tolerance.Din3968;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.PartSpecification;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What somebody asks of a hob on the spot. What is absent stays as the part specification or the file has it. */
public record Requirement(
        @Nullable String standard,
        @Nullable String grade,
        HobRules.@Nullable Deciding decide,
        @Nullable Double contactLength) {
    public static final Requirement NONE = new Requirement(null, null, null, null);

    public HobResult judge(Inspection hob, @Nullable PartSpecification specification, Tolerances tolerances) {
        PartSpecification part = specification != null ? specification : PartSpecification.of(hob.part(), "");
        HobRules rules = Objects.requireNonNullElse(part.hob(), HobRules.DEFAULT);
        var asked = new HobRules(
                Objects.requireNonNullElse(decide, rules.decide()),
                contactLength != null ? contactLength : rules.contactLength(),
                rules.require());
        return HobEvaluator.analyse(
                hob, part.withAccuracy(accuracy(part.accuracy(), hob.setup())).withHob(asked), tolerances);
    }

    private @Nullable Accuracy accuracy(@Nullable Accuracy ofPart, Setup file) {
        if (grade == null && standard == null) {
            return ofPart;
        }
        String knownStandard =
                ofPart != null ? ofPart.standard() : Objects.requireNonNullElse(file.standard(), Din3968.CODE);
        String code = Objects.requireNonNullElse(standard, knownStandard);
        boolean sameStandard = code.equalsIgnoreCase(knownStandard);
        String wanted = grade != null || !sameStandard ? grade : ofPart != null ? ofPart.grade() : file.grade();
        if (wanted == null) {
            throw new InputException("name the class of " + code + " that the hob must meet");
        }
        // The part's exceptions for single symbols belong to its own class.
        return ofPart != null && sameStandard && ofPart.grade().equalsIgnoreCase(wanted)
                ? ofPart
                : new Accuracy(code, wanted);
    }
}
