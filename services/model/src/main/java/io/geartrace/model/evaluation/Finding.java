package io.geartrace.model.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * A likely cause of what was measured.
 *
 * @param cause a stable code, such as {@code eccentric-blank}
 * @param summary the cause in an operator's words, with its amount
 * @param evidence what in the data points to it
 * @param effect the deviation that it accounts for, in µm
 * @param advice what to adjust or check
 */
public record Finding(
        String cause,
        String summary,
        String evidence,
        double effect,
        @Nullable String advice) {}
