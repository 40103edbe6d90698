package io.geartrace.model.part;

import org.jspecify.annotations.Nullable;

/**
 * What a part requires of the left or the right flanks.
 *
 * @param controlDiameter where the default profile range starts
 * @param tipFormDiameter where the tip chamfer starts
 */
public record FlankRequirements(
        TraceRequirements profile,
        TraceRequirements lead,
        @Nullable Double controlDiameter,
        @Nullable Double tipFormDiameter) {
    static final FlankRequirements NONE =
            new FlankRequirements(TraceRequirements.NONE, TraceRequirements.NONE, null, null);
}
