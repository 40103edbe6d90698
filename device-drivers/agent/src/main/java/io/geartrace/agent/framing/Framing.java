package io.geartrace.agent.framing;

import io.geartrace.agent.line.Line;
import java.io.IOException;
import java.time.Duration;

/** A protocol that finds where transfers begin and end on a line. What they mean is the readers' business. */
public interface Framing {
    /** The protocol's name in the configuration. */
    String code();

    /**
     * Receives until the line is lost or the agent stops, and so ends only by an exception. A transfer that is under way
     * then is handed over with a fault.
     *
     * @param silence how long a sender may pause within a transfer
     */
    void receive(Line line, Duration silence, Inbox inbox) throws IOException;
}
