package io.geartrace.model.message;

import io.geartrace.model.Coded;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A station's heartbeat, sent on every change and at least every {@link #INTERVAL}.
 *
 * @param source the port, address or folder, with its settings
 * @param detail what is wrong, unless the state is {@code listening}
 * @param lastTransferAt when the tester last sent anything
 * @param spooled transfers that wait for Kafka
 * @param quietAfterSeconds how long the tester may send nothing before that is an alarm; absent for never
 */
public record StationStatus(
        int version,
        String station,
        Instant at,
        String source,
        State state,
        @Nullable String detail,
        @Nullable Instant lastTransferAt,
        long spooled,
        @Nullable Long quietAfterSeconds) {
    public static final int VERSION = 1;
    public static final Duration INTERVAL = Duration.ofSeconds(10);

    public enum State implements Coded {
        LISTENING,
        /** The port, address or folder cannot be reached; the agent keeps trying. */
        DISCONNECTED,
        /** The agent was stopped in good order. */
        STOPPED
    }
}
