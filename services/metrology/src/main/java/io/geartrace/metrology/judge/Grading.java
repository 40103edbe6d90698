package io.geartrace.metrology.judge;

import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.Decision;
import io.geartrace.model.tolerance.Confirmation;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One standard applied to one part: the limits of the class required, and the class that a value achieves. */
public final class Grading {
    private final Standard standard;
    private final @Nullable Accuracy required;
    private final @Nullable Sizes sizes;
    private final Set<String> symbols;
    private final Map<String, Map<String, Tolerance>> byGrade = new HashMap<>();

    Grading(Standard standard, @Nullable Accuracy required, @Nullable Geometry geometry) {
        this.standard = standard;
        this.required = required == null ? null : spelled(standard, required);
        this.sizes = geometry == null ? null : Sizes.of(geometry);
        this.symbols = standard.symbols();
    }

    public Standard standard() {
        return standard;
    }

    /** The class that a symbol must meet, if one is required and the standard limits the symbol. */
    public @Nullable String requiredGrade(String symbol) {
        return required != null && covers(symbol) ? required.gradeOf(symbol) : null;
    }

    public @Nullable Tolerance tolerance(String symbol, String grade) {
        Sizes known = sizes;
        return known == null
                ? null
                : byGrade.computeIfAbsent(grade, key -> standard.limits(known, key))
                        .get(symbol);
    }

    /** The finest class that a value in µm meets; ">11" beyond a coarsest class 11; absent where the table ends early. */
    public @Nullable String achieved(String symbol, double value) {
        Tolerance tolerance = null;
        String last = null;
        for (String grade : standard.grades()) {
            tolerance = tolerance(symbol, grade);
            last = grade;
            if (tolerance != null
                    && Decision.SIMPLE.judge(symbol, Units.MICROMETRE, value, tolerance.limits())
                            == Verdict.CONFORMING) {
                return grade;
            }
        }
        return tolerance == null ? null : beyond(Objects.requireNonNull(last));
    }

    /** The worst class of the items inspected; absent if one of them has none. */
    public @Nullable String overall(List<Characteristic> characteristics) {
        String worst = null;
        for (Characteristic c : characteristics) {
            if (c.at() == null
                    && covers(c.symbol())
                    && c.achievedClass() == null
                    && c.verdict() != Verdict.NOT_JUDGED) {
                return null;
            }
            boolean counts = covers(c.symbol()) || c.nature() == Nature.MARGIN;
            if (counts && c.achievedClass() != null && (worst == null || rank(c.achievedClass()) > rank(worst))) {
                worst = c.achievedClass();
            }
        }
        return worst;
    }

    /** Where a limit of a class comes from, in words. */
    String source(String grade, Provenance provenance) {
        String name = standard.title() + " class " + grade;
        if (provenance != Provenance.STATED) {
            return name;
        }
        return name + ", " + standard.confirmation().map(Confirmation::describe).orElse("plant table");
    }

    boolean covers(String symbol) {
        return symbols.contains(symbol);
    }

    /** The class required, as a report prints it. */
    Optional<String> describe() {
        if (required == null) {
            return Optional.empty();
        }
        var text = new StringJoiner(", ").add(standard.title() + " class " + required.grade());
        new TreeMap<>(required.exceptions()).forEach((symbol, grade) -> text.add(symbol + " class " + grade));
        standard.confirmation().ifPresent(confirmation -> text.add(confirmation.describe()));
        return Optional.of(text.toString());
    }

    /** Why some symbols have no limit in the class required. */
    String whyNot(Collection<String> unlimited) {
        String names = String.join(", ", unlimited);
        if (sizes == null) {
            return "No limits of " + standard.title() + " for " + names
                    + ": neither the file nor the part gives module, teeth, pressure angle and face width.";
        }
        return "No limits for " + names + ": "
                + standard.outsideRange(sizes)
                        .orElse("the table of " + standard.title() + " has no value for this size and class")
                + ". State them in the part specification, or load a plant table.";
    }

    private int rank(String grade) {
        int index = standard.grades().indexOf(grade);
        return index >= 0 ? index : standard.grades().size();
    }

    /** AGMA's quality numbers fall as the gear gets worse. */
    private String beyond(String coarsest) {
        return (standard.code().equals(Tolerances.AGMA_2000) ? "<" : ">") + coarsest;
    }

    private static Accuracy spelled(Standard standard, Accuracy accuracy) {
        Map<String, String> exceptions = new HashMap<>(accuracy.exceptions());
        exceptions.replaceAll((symbol, grade) -> standard.grade(grade));
        return new Accuracy(standard.code(), standard.grade(accuracy.grade()), exceptions);
    }
}
