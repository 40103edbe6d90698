package io.geartrace.agent.line;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A link read byte by byte, with timeouts of any length. One thread uses it. */
public final class Line {
    /** What {@link #read} and {@link #peek} give after silence. */
    public static final int SILENCE = -1;

    /** A wait is a sum of short ones, so that a stop or a lost port is noticed within it. */
    static final int SLICE_MILLIS = 100;

    private final Link link;
    private final BooleanSupplier stopped;
    private final byte[] buffer = new byte[16 * 1024];
    private int next;
    private int end;

    /** Once {@code stopped} holds, the next wait for bytes fails as a lost link does. */
    public Line(Link link, BooleanSupplier stopped) {
        this.link = link;
        this.stopped = stopped;
    }

    public int read(Duration timeout) throws IOException {
        int value = peek(timeout);
        if (value != SILENCE) {
            next++;
        }
        return value;
    }

    public int peek(Duration timeout) throws IOException {
        if (next == end) {
            long left = timeout.toMillis();
            do {
                if (left > 0 && stopped.getAsBoolean()) {
                    throw new IOException("the agent was stopped");
                }
                int slice = (int) Math.min(left, SLICE_MILLIS);
                end = link.read(buffer, slice);
                next = 0;
                left -= slice;
            } while (end == 0 && left > 0);
        }
        return next == end ? SILENCE : buffer[next] & 0xFF;
    }

    /** Moves at most so many of the bytes that have arrived, up to the first EOT, XON or XOFF. Never waits. */
    public void copyText(int most, ByteArrayOutputStream out) {
        int from = next;
        int last = from + Math.min(most, end - from);
        int to = from;
        while (to < last && (buffer[to] >= ' ' || !isSignal(buffer[to]))) {
            to++;
        }
        next = to;
        out.write(buffer, from, to - from);
    }

    private static boolean isSignal(byte value) {
        return value == Ascii.EOT || value == Ascii.XON || value == Ascii.XOFF;
    }

    public void write(byte... bytes) throws IOException {
        link.write(bytes);
    }

    /** See {@link Link#holdsUnread}. */
    public boolean holdsUnread() {
        return link.holdsUnread();
    }

    /** Drops DTR for a time. What arrives meanwhile stays to be read. */
    public void dropDtr(Duration time) throws IOException {
        link.dtr(false);
        Pause.of(time);
        link.dtr(true);
    }
}
