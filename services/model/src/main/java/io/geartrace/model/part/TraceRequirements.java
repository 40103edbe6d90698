package io.geartrace.model.part;

import org.jspecify.annotations.Nullable;

/** What a part requires of the profile, or of the lead, of one flank. */
public record TraceRequirements(
        @Nullable Zone range, Design design, @Nullable KChart kchart) {
    static final TraceRequirements NONE = new TraceRequirements(null, Design.NONE, null);
}
