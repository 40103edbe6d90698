package io.geartrace.agent.forward;

import io.geartrace.model.message.StationStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides when a station's status is sent: at once when its state changes, and otherwise within the interval. */
final class Heartbeats {
    /** Early enough that a late tick still keeps the interval. */
    private static final Duration ROUTINE = StationStatus.INTERVAL.minusSeconds(1);
    /** A busy station's counts change all the time. */
    private static final Duration COUNTS = Duration.ofSeconds(1);

    private final Supplier<List<StationStatus>> statuses;
    private final Map<String, StationStatus> sent = new HashMap<>();
    private @Nullable Instant failedAt;

    Heartbeats(Supplier<List<StationStatus>> statuses) {
        this.statuses = statuses;
    }

    /** The statuses to send now; they count as sent. */
    List<StationStatus> due(Instant now) {
        List<StationStatus> all = statuses.get();
        // A failed heartbeat costs seconds, which a backlog of transfers must not pay for each batch.
        if (failedAt != null
                && isWithin(failedAt, now, ROUTINE)
                && all.stream().anyMatch(status -> status.spooled() > 0)) {
            return List.of();
        }
        List<StationStatus> due = all.stream()
                .filter(status -> isDue(status, sent.get(status.station())))
                .toList();
        due.forEach(status -> sent.put(status.station(), status));
        return due;
    }

    void failed(Instant now) {
        sent.clear();
        failedAt = now;
    }

    private static boolean isDue(StationStatus status, @Nullable StationStatus before) {
        if (before == null || before.state() != status.state() || !Objects.equals(before.detail(), status.detail())) {
            return true;
        }
        boolean counted = before.spooled() != status.spooled()
                || !Objects.equals(before.lastTransferAt(), status.lastTransferAt());
        return !isWithin(before.at(), status.at(), counted ? COUNTS : ROUTINE);
    }

    /** Either way round, as a PC's clock may be set back. */
    private static boolean isWithin(Instant then, Instant now, Duration time) {
        return Duration.between(then, now).abs().compareTo(time) < 0;
    }
}
