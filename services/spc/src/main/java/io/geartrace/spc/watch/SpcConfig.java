package io.geartrace.spc.watch;

import static java.util.Objects.requireNonNullElse;

import io.geartrace.model.Coded;
import io.geartrace.spc.chart.ChartSettings;
import io.geartrace.spc.chart.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@link SpcSettings} as a user states them, in the server's configuration or on the command line. What is absent has
 * its default.
 *
 * @param rules rule codes, and the sets {@code nelson}, {@code western-electric} and {@code none}
 */
public record SpcConfig(
        @Nullable Integer baseline,
        @Nullable Double nearLimit,
        @Nullable Boolean confirmNearLimit,
        @Nullable Integer horizon,
        @Nullable Integer clearAfter,
        @Nullable Double falseAlarmRate,
        @Nullable Boolean phaseOnToolChange,
        @Nullable List<String> rules,
        @Nullable List<String> alarmRules,
        @Nullable Integer runLength,
        @Nullable Integer trendLength,
        @Nullable Integer alternationLength,
        @Nullable Boolean mixtureOnBothSides,
        @Nullable Double ewmaLambda,
        @Nullable Double ewmaWidth,
        @Nullable Boolean ewmaSteadyState,
        @Nullable Double cusumK,
        @Nullable Double cusumH) {

    public static final SpcConfig DEFAULT = new SpcConfig(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);

    private static final String WESTERN_ELECTRIC = "western-electric";

    /** The settings in full; throws {@link InputException} for any that is out of range. */
    public SpcSettings settings() {
        List<String> marking = requireNonNullElse(rules, List.of("nelson", "spread", "ewma", "cusum"));
        List<String> alarming = requireNonNullElse(alarmRules, List.of());
        List<String> all = Stream.concat(marking.stream(), alarming.stream()).toList();
        var chart = new ChartSettings(
                parse(all),
                requireNonNullElse(runLength, all.stream().anyMatch(WESTERN_ELECTRIC::equalsIgnoreCase) ? 8 : 9),
                requireNonNullElse(trendLength, 6),
                requireNonNullElse(alternationLength, 14),
                requireNonNullElse(mixtureOnBothSides, true),
                requireNonNullElse(ewmaLambda, 0.2),
                requireNonNullElse(ewmaWidth, 3.0),
                requireNonNullElse(ewmaSteadyState, false),
                requireNonNullElse(cusumK, 0.5),
                requireNonNullElse(cusumH, 5.0));
        return new SpcSettings(
                chart,
                requireNonNullElse(baseline, 30),
                requireNonNullElse(nearLimit, 0.8),
                requireNonNullElse(confirmNearLimit, true),
                requireNonNullElse(horizon, 50),
                requireNonNullElse(clearAfter, 10),
                requireNonNullElse(falseAlarmRate, 0.003),
                parse(alarming),
                requireNonNullElse(phaseOnToolChange, true));
    }

    private static Set<Rule> parse(List<String> names) {
        Set<Rule> parsed = EnumSet.noneOf(Rule.class);
        for (String name : names) {
            parsed.addAll(
                    switch (name.toLowerCase(Locale.ROOT)) {
                        case "none" -> Set.of();
                        case "nelson" -> EnumSet.range(Rule.BEYOND_LIMITS, Rule.MIXTURE);
                        case WESTERN_ELECTRIC ->
                            Set.of(Rule.BEYOND_LIMITS, Rule.RUN, Rule.TWO_OF_THREE, Rule.FOUR_OF_FIVE);
                        default ->
                            Set.of(Coded.parse(
                                    Rule.class, name, "apart from nelson, western-electric and none, the rule"));
                    });
        }
        return parsed;
    }
}
