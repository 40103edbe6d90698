package io.geartrace.web.station;

import io.geartrace.model.Coded;
import io.geartrace.model.message.StationStatus;
import io.geartrace.storage.station.Stations;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A station and what to make of its last heartbeat.
 *
 * @param explanation what is wrong, unless it is listening
 * @param heardAt by the server's clock
 * @param spooled transfers that wait on the station's disk
 */
public record StationHealth(
        String station,
        Health health,
        @Nullable String explanation,
        String source,
        Instant heardAt,
        @Nullable Instant lastTransferAt,
        long spooled) {

    /** A transfer passes the spool within moments; one that is older than this is stuck. */
    private static final Duration SPOOL_GRACE = Duration.ofSeconds(30);

    public enum Health implements Coded {
        LISTENING,
        /** Transfers wait in the spool. */
        BACKLOG,
        /** The tester has sent nothing for longer than its station allows. */
        QUIET,
        /** The agent runs, but cannot reach its port, address or folder. */
        DISCONNECTED,
        STOPPED,
        /** The agent's heartbeats have ceased. */
        LOST;

        /** Whether inspections cannot arrive now. */
        public boolean cutOff() {
            return compareTo(DISCONNECTED) >= 0;
        }
    }

    /** By name. */
    public static List<StationHealth> of(Stations stations, Instant now) {
        return stations.list().stream().map(station -> of(station, now)).toList();
    }

    static StationHealth of(Stations.Station station, Instant now) {
        StationStatus status = station.status();
        Health health = health(station, now);
        String explanation = switch (health) {
            case LISTENING -> null;
            case BACKLOG -> "Transfers wait on the station's disk. They are sent when the server takes them.";
            case QUIET ->
                "The tester has sent nothing for longer than expected. Check that it is measuring and exporting.";
            case DISCONNECTED -> Objects.requireNonNullElse(status.detail(), "The agent cannot reach its source.");
            case STOPPED -> "The agent was stopped. Start it again, or retire the station.";
            case LOST -> "The agent no longer reports. Check the station's PC and its network.";
        };
        return new StationHealth(
                status.station(),
                health,
                explanation,
                status.source(),
                station.heardAt(),
                status.lastTransferAt(),
                status.spooled());
    }

    private static Health health(Stations.Station station, Instant now) {
        StationStatus status = station.status();
        if (status.state() == StationStatus.State.STOPPED) {
            return Health.STOPPED;
        }
        if (station.lost(now)) {
            return Health.LOST;
        }
        if (status.state() == StationStatus.State.DISCONNECTED) {
            return Health.DISCONNECTED;
        }
        // Both times are by the station's own clock.
        Duration idle = status.lastTransferAt() == null ? null : Duration.between(status.lastTransferAt(), status.at());
        if (status.spooled() > 1 || (status.spooled() == 1 && (idle == null || idle.compareTo(SPOOL_GRACE) > 0))) {
            return Health.BACKLOG;
        }
        Long quietAfter = status.quietAfterSeconds();
        return idle != null && quietAfter != null && idle.toSeconds() > quietAfter ? Health.QUIET : Health.LISTENING;
    }
}
