package io.geartrace.model.inspection;

import org.jspecify.annotations.Nullable;

/** Evaluation ranges of one flank, where stated: roll length for the profile, face position for the lead. */
public record Ranges(
        @Nullable Range profile,
        @Nullable Range tipRelief,
        @Nullable Range rootRelief,
        @Nullable Range lead) {
    static final Ranges NONE = new Ranges(null, null, null, null);
}
