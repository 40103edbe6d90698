package io.geartrace.model.message;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.transfer.Transfer;
import java.util.List;
import java.util.Objects;

/** Kafka's topics. Those about parts are keyed by part number, so that a part's results stay in order. */
public final class Topics {
    /** {@link io.geartrace.model.transfer.Envelope}s. */
    public static final String INSPECTIONS = "geartrace.inspections";
    /** {@link Evaluated} as JSON. */
    public static final String EVALUATIONS = "geartrace.evaluations";
    /** An alarm as JSON, each time that it changes. */
    public static final String ALARMS = "geartrace.alarms";
    /** {@link ControlPoints} as JSON. */
    public static final String CONTROL_POINTS = "geartrace.control-points";
    /** {@link StationStatus} as JSON, keyed by station. */
    public static final String STATIONS = "geartrace.stations";

    public static final List<String> ALL = List.of(INSPECTIONS, EVALUATIONS, ALARMS, CONTROL_POINTS, STATIONS);

    /** The largest message: room for a transfer of the largest size that does not compress. */
    public static final int MAX_MESSAGE_BYTES = Transfer.MAX_BYTES + 2 * 1024 * 1024;

    private Topics() {}

    /** An alarm's key: its part, or else its station. */
    public static String keyOf(Alarm alarm) {
        return Objects.requireNonNullElse(alarm.part(), String.valueOf(alarm.station()));
    }
}
