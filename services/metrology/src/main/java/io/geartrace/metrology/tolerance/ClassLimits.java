package io.geartrace.metrology.tolerance;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Provenance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The limits of one class for one size.
 *
 * @param limits µm, as the standard prints them: 7 for ±7
 * @param missing symbols that the standard limits, but for which no value is known at this size and class
 */
public record ClassLimits(
        String standard,
        @JsonProperty("class") String grade,
        Map<String, Double> limits,
        Map<String, Provenance> provenance,
        List<String> missing) {
    /** Refuses sizes outside the standard's range. */
    public static ClassLimits of(Standard standard, String grade, Sizes sizes) {
        String spelled = standard.grade(grade);
        Map<String, Tolerance> found = standard.limits(sizes, spelled);
        if (found.isEmpty()) {
            throw new InputException(standard.outsideRange(sizes)
                            .orElse(standard.title() + " has no limits of class " + spelled + " for this size")
                    + "; limits are not extrapolated");
        }
        Map<String, Double> limits = new LinkedHashMap<>();
        Map<String, Provenance> provenance = new LinkedHashMap<>();
        found.forEach((symbol, tolerance) -> {
            limits.put(symbol, tolerance.amount());
            provenance.put(symbol, tolerance.provenance());
        });
        return new ClassLimits(
                standard.code(),
                spelled,
                limits,
                provenance,
                standard.symbols().stream()
                        .filter(symbol -> !found.containsKey(symbol))
                        .toList());
    }
}
