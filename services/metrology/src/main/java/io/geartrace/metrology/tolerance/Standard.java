package io.geartrace.metrology.tolerance;

import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.tolerance.ClassLimits;
import io.geartrace.model.tolerance.Confirmation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An accuracy standard or a plant's table: limits by class and size. None is ever extrapolated. */
public interface Standard {
    String code();

    String title();

    /** The classes, finest first. */
    List<String> grades();

    /** The symbols that it limits, though perhaps not for every size and class. */
    Set<String> symbols();

    /** The limits of a class, one of {@link #grades}. Symbols that have none for these sizes are absent. */
    Map<String, Tolerance> limits(Sizes sizes, String grade);

    /** Why these sizes have no limits at all, if so. */
    Optional<String> outsideRange(Sizes sizes);

    default Map<String, Tolerance> limits(Geometry geometry, String grade) {
        return limits(Sizes.of(geometry), grade(grade));
    }

    /** The limits of a class as the standard would print them. Refuses sizes outside its range. */
    default ClassLimits classLimits(String grade, Sizes sizes) {
        String spelled = grade(grade);
        Map<String, Tolerance> found = limits(sizes, spelled);
        if (found.isEmpty()) {
            throw new InputException(
                    outsideRange(sizes).orElse(title() + " has no limits of class " + spelled + " for this size")
                            + "; limits are not extrapolated");
        }
        Map<String, Double> limits = new LinkedHashMap<>();
        Map<String, Provenance> provenance = new LinkedHashMap<>();
        found.forEach((symbol, tolerance) -> {
            limits.put(symbol, tolerance.amount());
            provenance.put(symbol, tolerance.provenance());
        });
        return new ClassLimits(
                code(),
                spelled,
                limits,
                provenance,
                symbols().stream().filter(symbol -> !found.containsKey(symbol)).toList());
    }

    /** Whether it is for gears, whose limits go by diameter and face width too, rather than for hobs. */
    default boolean forGears() {
        return !Collections.disjoint(
                symbols(), Set.of("Fa", "ffa", "fHa", "Fb", "ffb", "fHb", "fp", "Fp", "Fr", "Fid", "Fis"));
    }

    /** Who has compared these limits with the plant's copy of the standard. */
    default Optional<Confirmation> confirmation() {
        return Optional.empty();
    }

    /** A class as {@link #grades} spells it. Q10, A5 and R44 stand for 10, 5 and 44. */
    default String grade(String written) {
        String wanted = written.strip();
        for (String spelling : List.of(wanted, wanted.replaceFirst("^[QARqar] ?(?=\\d)", ""))) {
            for (String grade : grades()) {
                if (grade.equalsIgnoreCase(spelling)) {
                    return grade;
                }
            }
        }
        throw new InputException(
                title() + " has no class '" + written + "'; its classes are " + String.join(", ", grades()));
    }
}
