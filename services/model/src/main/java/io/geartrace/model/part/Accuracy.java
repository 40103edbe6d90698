package io.geartrace.model.part;

import java.util.Map;

/**
 * A class of an accuracy standard or of a plant's table.
 *
 * @param exceptions other classes for single symbols
 */
public record Accuracy(String standard, String grade, Map<String, String> exceptions) {
    public Accuracy {
        exceptions = Map.copyOf(exceptions);
    }

    public Accuracy(String standard, String grade) {
        this(standard, grade, Map.of());
    }

    public String gradeOf(String symbol) {
        return exceptions.getOrDefault(symbol, grade);
    }
}
