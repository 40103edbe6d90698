package io.geartrace.agent.station;

import io.geartrace.agent.config.StationConfig;
import io.geartrace.model.message.StationStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A station's state, as its thread sets it and the heartbeat reads it. It logs each change once. */
final class Health {
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);
    private static final String STARTING = "starting";

    private final StationConfig config;
    private @Nullable String trouble = STARTING;
    private @Nullable Instant lastTransferAt;
    private boolean stopped;

    Health(StationConfig config) {
        this.config = config;
    }

    /** Says what is wrong, or with null that all is well. */
    synchronized void set(@Nullable String newTrouble) {
        if (Objects.equals(trouble, newTrouble)) {
            return;
        }
        trouble = newTrouble;
        if (trouble == null) {
            LOG.info("{}: listening on {}", config.name(), config.source().describe());
        } else {
            LOG.warn("{}: keeps trying {}: {}", config.name(), config.source().describe(), trouble);
        }
    }

    synchronized void received(Instant at) {
        lastTransferAt = at;
    }

    synchronized boolean receivedSince(Instant time) {
        return lastTransferAt != null && !lastTransferAt.isBefore(time);
    }

    synchronized void stop() {
        stopped = true;
    }

    /** Empty until the first try of the source, so that a start does not look like an outage. */
    synchronized Optional<StationStatus> status(long spooled) {
        if (!stopped && STARTING.equals(trouble)) {
            return Optional.empty();
        }
        StationStatus.State running =
                trouble == null ? StationStatus.State.LISTENING : StationStatus.State.DISCONNECTED;
        Duration quietAfter = config.quietAfter();
        return Optional.of(new StationStatus(
                StationStatus.VERSION,
                config.name(),
                Instant.now(),
                config.source().describe(),
                stopped ? StationStatus.State.STOPPED : running,
                stopped ? "the agent was stopped" : trouble,
                lastTransferAt,
                spooled,
                quietAfter == null ? null : quietAfter.toSeconds()));
    }
}
