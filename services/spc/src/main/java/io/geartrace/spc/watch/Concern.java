package io.geartrace.spc.watch;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.alarm.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * A condition that holds at a point.
 *
 * @param onset whether it starts an episode, which is when an alarm is raised
 */
public record Concern(
        Alarm.Kind kind,
        boolean onset,
        double value,
        String message,
        @Nullable Forecast forecast) {}
