package io.geartrace.model.evaluation;

/** A convention or rule that an evaluation followed, in the words that a report prints. */
public record Setting(String name, String value) {}
