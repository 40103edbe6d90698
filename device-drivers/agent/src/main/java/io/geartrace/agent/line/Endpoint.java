package io.geartrace.agent.line;

import java.io.IOException;

/** Where a link leads. */
public interface Endpoint {
    /** Opens the link; the message of a failure names the cause and the cure. */
    Link open() throws IOException;

    /** For people: "/dev/ttyUSB0 9600 8N1". */
    String describe();
}
