package io.geartrace.metrology.judge;

import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.model.Decimals;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.PartSpecification;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Warnings of what a reader would take a verdict to cover, though it does not. */
public final class Unjudged {
    private Unjudged() {}

    /** The part's limits that met no value, among the symbols that {@code watched} accepts. */
    public static Optional<String> limits(
            PartSpecification part, List<Characteristic> values, Predicate<String> watched) {
        List<String> unmeasured = part.limits().stream()
                .filter(limit -> limit.limits().any())
                .map(StatedLimit::symbol)
                .distinct()
                .filter(symbol -> Symbols.find(symbol).isPresent() && watched.test(symbol))
                .filter(symbol -> values.stream()
                        .noneMatch(c -> symbol.equals(c.symbol()) || symbol.equals(Symbols.sizeOf(c.symbol()))))
                .toList();
        return unmeasured.isEmpty()
                ? Optional.empty()
                : Optional.of("The verdict does not cover " + String.join(", ", unmeasured)
                        + ": the part has limits, and this inspection has no value.");
    }

    /** Runout from the index that breaks the class, which does not judge it. "Fr: none" leaves a source of limits. */
    public static Optional<String> runout(Grading grading, List<Characteristic> values) {
        String grade = grading.requiredGrade("Fr");
        Tolerance tolerance = grade == null ? null : grading.tolerance("Fr", grade);
        if (tolerance == null) {
            return Optional.empty();
        }
        return values.stream()
                .filter(c -> c.symbol().equals("Fr") && c.verdict() == Verdict.NOT_JUDGED && c.limitSource() == null)
                .map(Characteristic::value)
                .filter(Objects::nonNull)
                .filter(runout -> runout > tolerance.amount())
                .findFirst()
                .map(runout -> "Runout Fr is " + Decimals.upTo(runout, 1) + " µm, over the "
                        + Decimals.upTo(tolerance.amount(), 1) + " µm of class " + grade
                        + ", and the verdict leaves it out, as it is only worked out from the index."
                        + " Measure it, or have it judged by 'runout: true' in the part's plan.");
    }

    /** A class that is required, of a standard that is for other values. */
    public static Optional<String> idleClass(Grading grading, List<Characteristic> values) {
        return grading.describe()
                .filter(required -> values.stream().noneMatch(c -> grading.covers(c.symbol())))
                .map(required -> "The class required judges nothing: "
                        + grading.standard().title() + " limits none of the values measured.");
    }
}
