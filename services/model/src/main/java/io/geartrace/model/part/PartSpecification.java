package io.geartrace.model.part;

/** What a drawing requires of a part. A revision never changes. */
public record PartSpecification(String part, String revision) {}
