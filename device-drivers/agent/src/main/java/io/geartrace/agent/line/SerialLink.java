package io.geartrace.agent.line;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds a serial driver to the contract of a {@link Link}, by the clock and not by the driver's word. */
final class SerialLink implements Link {
    private static final Logger LOG = LoggerFactory.getLogger(SerialLink.class);
    private static final long QUICKEST_POLL = TimeUnit.MILLISECONDS.toNanos(1);
    /** Even at 921,600 baud, a driver's 4 kB buffer holds twice as much as comes in this time. */
    private static final long SLOWEST_POLL = TimeUnit.MILLISECONDS.toNanos(20);
    /** Far more than any answer of ours. Writing on would fill the driver's buffer and block. */
    private static final int MOST_UNSENT = 64;

    private final Device device;
    private final Duration closeTimeout;
    private long pollNanos = QUICKEST_POLL;

    SerialLink(Device device, Duration closeTimeout) {
        this.device = device;
        this.closeTimeout = closeTimeout;
    }

    /**
     * Asks how much is there, and reads only then. A driver's own timeout cannot be trusted: it wraps, becomes instant,
     * or is switched off by another program that touches the terminal's settings.
     */
    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        while (true) {
            int waiting = device.available();
            int count = waiting > 0 ? device.read(buffer) : waiting;
            if (count > 0) {
                pollNanos = QUICKEST_POLL;
                return count;
            }
            long left = deadline - System.nanoTime();
            // An unplugged adapter may still count as open, and looks like silence.
            if (count < 0 || (left <= 0 && timeoutMillis > 0 && !device.present())) {
                throw new IOException("the port has gone; was its adapter unplugged?");
            }
            if (left <= 0) {
                return 0;
            }
            Pause.of(Duration.ofNanos(Math.min(pollNanos, left)));
            pollNanos = Math.min(2 * pollNanos, SLOWEST_POLL);
        }
    }

    @Override
    public boolean holdsUnread() {
        return device.pseudo();
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (device.unsent() > MOST_UNSENT) {
            throw new IOException("the handshake holds back all that we send; check the cable and the 'flow' setting");
        }
        for (int offset = 0; offset < bytes.length; ) {
            int count = device.write(bytes, offset);
            if (count <= 0) {
                throw new IOException("the port cannot be written to; was its adapter unplugged?");
            }
            offset += count;
        }
    }

    @Override
    public void dtr(boolean high) {
        device.dtr(high);
    }

    /** A driver can hang for ever in close once its device is gone, so another thread makes the call. */
    @Override
    public void close() {
        var closer = new Thread(device::close, "serial-close");
        closer.setDaemon(true);
        closer.start();
        try {
            closer.join(closeTimeout.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (closer.isAlive()) {
            LOG.warn("A serial driver hangs in close; going on without it");
        }
    }
}
