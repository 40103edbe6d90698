package io.geartrace.model.part;

import org.jspecify.annotations.Nullable;

/**
 * What a part requires of the further analyses.
 *
 * @param wavinessLimit the largest amplitude in µm over the order per revolution
 * @param rolling the class for double-flank rolling
 */
public record Analysis(
        @Nullable Polyline wavinessLimit, @Nullable Accuracy rolling) {
    public static final Analysis NONE = new Analysis(null, null);
}
