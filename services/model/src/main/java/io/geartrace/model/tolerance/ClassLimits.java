package io.geartrace.model.tolerance;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.evaluation.Provenance;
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
        List<String> missing) {}
