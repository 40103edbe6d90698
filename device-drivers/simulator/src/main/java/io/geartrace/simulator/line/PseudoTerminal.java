package io.geartrace.simulator.line;

import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The tester's end of a serial cable. An agent opens {@link #path()} as it would a real port, and may close and reopen
 * it. One thread may read while another writes; {@link #close()} pulls the cable and ends both. Linux only.
 */
public final class PseudoTerminal implements AutoCloseable {
    private static final int O_RDWR_NOCTTY_NONBLOCK = 0x2 | 0x100 | 0x800;
    private static final short POLLIN = 1;
    private static final short POLLOUT = 4;
    /** Larger than any struct termios. */
    private static final int TERMIOS_SIZE = 256;

    private static final int POLL_MILLIS = 50;
    private static final Duration WRITE_PATIENCE = Duration.ofSeconds(30);

    private final LibC libc;
    private final int master;
    /** Held open, or the master would see a hang-up whenever no agent has the port. */
    private final int slave;

    private final Path device;
    private final @Nullable Path link;
    private volatile boolean closed;

    private PseudoTerminal(@Nullable Path link) throws IOException {
        if (!Platform.isLinux()) {
            throw new IOException("simulated serial lines need Linux");
        }
        this.link = link;
        libc = Native.load("c", LibC.class);
        try {
            master = libc.posix_openpt(O_RDWR_NOCTTY_NONBLOCK);
            libc.grantpt(master);
            libc.unlockpt(master);
            // ptsname answers in a static buffer.
            synchronized (PseudoTerminal.class) {
                device = Path.of(libc.ptsname(master));
            }
            slave = libc.open(device.toString(), O_RDWR_NOCTTY_NONBLOCK);
            byte[] termios = new byte[TERMIOS_SIZE];
            libc.tcgetattr(slave, termios);
            libc.cfmakeraw(termios);
            libc.tcsetattr(slave, 0, termios);
        } catch (LastErrorException e) {
            throw new IOException("cannot make a pseudo-terminal: " + e.getMessage(), e);
        }
    }

    public static PseudoTerminal open() throws IOException {
        return new PseudoTerminal(null);
    }

    /** With a symbolic link as its stable name. A link left there earlier is replaced; any other file is not. */
    public static PseudoTerminal open(Path link) throws IOException {
        var terminal = new PseudoTerminal(link);
        try {
            if (Files.isSymbolicLink(link)) {
                Files.delete(link);
            }
            Files.createSymbolicLink(link, terminal.device);
        } catch (IOException e) {
            terminal.close();
            throw e;
        }
        return terminal;
    }

    /** The port to give to an agent. */
    public Path path() {
        return link != null ? link : device;
    }

    /** Writes all the bytes, waiting while the line is full; fails once nobody has read for 30 s. */
    public void write(byte[] bytes) throws IOException {
        int sent = 0;
        while (sent < bytes.length) {
            if (!await(POLLOUT, WRITE_PATIENCE)) {
                throw new IOException("nobody reads " + path());
            }
            byte[] chunk = Arrays.copyOfRange(bytes, sent, Math.min(bytes.length, sent + 4096));
            synchronized (this) {
                requireOpen();
                sent += Math.max(
                        0,
                        libc.write(master, chunk, new NativeLong(chunk.length)).intValue());
            }
        }
    }

    /** What the other end has sent, at most {@code limit} bytes; empty if nothing comes in time. */
    public byte[] read(int limit, Duration timeout) throws IOException {
        if (!await(POLLIN, timeout)) {
            return new byte[0];
        }
        byte[] buffer = new byte[limit];
        synchronized (this) {
            requireOpen();
            return Arrays.copyOf(
                    buffer,
                    Math.max(0, libc.read(master, buffer, new NativeLong(limit)).intValue()));
        }
    }

    /** Waits until the other end has read all that was written, as closing would discard it. */
    public void drain() throws IOException {
        long deadline = System.nanoTime() + WRITE_PATIENCE.toNanos();
        do {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("nobody reads " + path());
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted on " + path());
            }
        } while (ready(slave, POLLIN, 0));
    }

    private boolean await(short event, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        long left = timeout.toMillis();
        do {
            if (ready(master, event, (int) Math.min(left, POLL_MILLIS))) {
                return true;
            }
            left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
        } while (left > 0);
        return false;
    }

    private boolean ready(int fd, short event, int millis) throws IOException {
        requireOpen();
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted on " + path());
        }
        // struct pollfd { int fd; short events; short revents; }
        try (var request = new Memory(8)) {
            request.setInt(0, fd);
            request.setShort(4, event);
            request.setShort(6, (short) 0);
            return libc.poll(request, new NativeLong(1), millis) > 0 && (request.getShort(6) & event) != 0;
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException(path() + " is closed");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        libc.close(slave);
        libc.close(master);
        if (link != null
                && Files.isSymbolicLink(link)
                && Files.readSymbolicLink(link).equals(device)) {
            Files.delete(link);
        }
    }
}
