package io.geartrace.metrology.diagnosis;

import io.geartrace.model.geometry.GearGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What to add to a setting.
 *
 * @param uncertainty half the width of the amount's 95 % confidence interval; absent for one gear
 * @param advised whether to make it: chasing the scatter of a process only widens it
 * @param instruction the amount in words, or why it is not advised
 */
public record Correction(
        Adjustment setting,
        double amount,
        String unit,
        @Nullable Double uncertainty,
        boolean advised,
        String instruction) {
    /** Those that cancel the mean of some gears' offsets. One is advised if it is significant and {@code worthwhile}. */
    public static List<Correction> cancelling(
            List<Offsets> gears, GearGeometry gear, BiPredicate<Adjustment, Double> worthwhile) {
        List<Correction> corrections = new ArrayList<>();
        for (Adjustment setting : Adjustment.values()) {
            Mean.of(gears.stream().mapToDouble(offsets -> setting.cancelling(offsets, gear)))
                    .ifPresent(mean -> {
                        String against = mean.count() == 1
                                ? "One gear cannot tell a setting from scatter."
                                : !mean.significant()
                                        ? "Leave it: within the scatter."
                                        : worthwhile.test(setting, mean.value())
                                                ? null
                                                : "Leave it: too small to matter.";
                        corrections.add(new Correction(
                                setting,
                                mean.value(),
                                setting.unit(),
                                mean.uncertainty(),
                                against == null,
                                against != null ? against : setting.instruction(mean.value(), gear)));
                    });
        }
        return List.copyOf(corrections);
    }

    Correction withheld(String reason) {
        return new Correction(setting, amount, unit, uncertainty, false, reason);
    }
}
