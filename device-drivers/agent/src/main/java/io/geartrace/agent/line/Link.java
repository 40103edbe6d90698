package io.geartrace.agent.line;

import java.io.IOException;

/** An open connection that carries bytes both ways. An {@link IOException} means that it is lost. */
public interface Link extends AutoCloseable {
    /**
     * Gives what has arrived, or waits for it. Zero means that the whole time passed in silence.
     *
     * @throws java.io.EOFException when the other side has hung up in good order
     */
    int read(byte[] buffer, int timeoutMillis) throws IOException;

    void write(byte[] bytes) throws IOException;

    /** Raises or drops DTR, on links that have the wire. */
    default void dtr(boolean high) throws IOException {}

    /** Whether what we write waits for a reader however long that takes, as on a pseudo-terminal. A wire loses it. */
    default boolean holdsUnread() {
        return false;
    }

    /** Returns promptly whatever state the device is in. */
    @Override
    void close();
}
