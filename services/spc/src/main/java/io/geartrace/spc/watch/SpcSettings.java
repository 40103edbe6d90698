package io.geartrace.spc.watch;

import io.geartrace.model.InputException;
import io.geartrace.spc.chart.ChartSettings;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.drift.Trend;
import java.util.Set;

/**
 * How streams are watched.
 *
 * @param baseline the points from which a live stream learns its limits
 * @param nearLimit the share of the way to a limit beyond which a value is near it
 * @param confirmNearLimit whether a lone value near a limit, on a stable stream among several, waits for a second
 * @param horizon a drift is an alarm once it has one chance in ten of a reject within this many parts
 * @param clearAfter an episode ends after this many points without its condition
 * @param falseAlarmRate the rule alarms per part that a stable process may raise over all its streams; 0 for none
 * @param alarmRules rules whose every signal is an alarm, outside that budget
 * @param phaseOnToolChange whether an inspection that names another tool starts a new phase
 */
public record SpcSettings(
        ChartSettings chart,
        int baseline,
        double nearLimit,
        boolean confirmNearLimit,
        int horizon,
        int clearAfter,
        double falseAlarmRate,
        Set<Rule> alarmRules,
        boolean phaseOnToolChange) {

    public static final int MIN_BASELINE = 10;

    public SpcSettings {
        alarmRules = Set.copyOf(alarmRules);
        require(
                baseline >= MIN_BASELINE && baseline <= Trend.WINDOW,
                "the baseline must be " + MIN_BASELINE + " to " + Trend.WINDOW + " points");
        require(nearLimit > 0 && nearLimit <= 1, "near-limit must be a share above 0 and at most 1, such as 0.8");
        require(horizon >= 0, "the horizon must not be negative");
        require(clearAfter >= 1, "an episode must clear after at least 1 point");
        require(falseAlarmRate >= 0 && falseAlarmRate <= 0.1, "the false-alarm rate must be 0 to 0.1");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
