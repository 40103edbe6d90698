package io.geartrace.storage.spc;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.model.evaluation.Verdict;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part on a machine at a glance, as the floor board shows it.
 *
 * @param time when the newest inspection was measured
 * @param streams the nearest to its limit first; those without limits last
 */
public record ProcessSummary(
        String part,
        @Nullable String machine,
        String inspection,
        @Nullable String serial,
        Instant time,
        Verdict verdict,
        boolean simulated,
        List<StreamSummary> streams) {

    /**
     * One characteristic and flank.
     *
     * @param key names the stream in addresses
     * @param used how far the last value has gone toward its limit: 0 at the origin, 1 on the limit
     * @param recent up to 30 values of the present phase, the oldest first
     * @param forecast present while it drifts toward a limit
     */
    public record StreamSummary(
            String key,
            String symbol,
            @Nullable Flank flank,
            String unit,
            Limits limits,
            double value,
            @Nullable Double used,
            List<Double> recent,
            @Nullable Forecast forecast) {
        public String label() {
            return flank != null ? symbol + " " + flank.code() : symbol;
        }
    }

    public Optional<StreamSummary> nearestLimit() {
        return streams.stream().filter(stream -> stream.used() != null).findFirst();
    }

    /** The drifting stream that will reach its limit first. */
    public Optional<StreamSummary> soonestDrift() {
        return streams.stream()
                .filter(stream -> stream.forecast() != null)
                .min(Comparator.comparingInt(
                        stream -> Objects.requireNonNull(stream.forecast()).parts()));
    }
}
