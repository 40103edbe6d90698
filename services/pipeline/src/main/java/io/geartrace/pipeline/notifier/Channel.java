package io.geartrace.pipeline.notifier;

import io.geartrace.storage.alarm.Outbox;
import java.io.IOException;
import java.util.List;

/** A way for alarms to leave. */
interface Channel {
    /** Stable, since the channel's progress is kept under it, and free of secrets, since pages show it. */
    String name();

    boolean wants(Outbox.Notice notice);

    /** How many notices one {@link #send} may take. */
    default int batch() {
        return 1;
    }

    /** Whether a notice that has failed for a day is passed over, so that it does not hold up the later ones for ever. */
    default boolean givesUp() {
        return true;
    }

    /** Returns once the other side has them. */
    void send(List<Outbox.Notice> notices) throws IOException, InterruptedException;
}
