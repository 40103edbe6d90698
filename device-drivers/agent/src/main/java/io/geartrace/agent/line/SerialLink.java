package io.geartrace.agent.line;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds a serial driver to the contract of a {@link Link}, by the clock and not by the driver's word. */
final class SerialLink implements Link {
    private static final Logger LOG = LoggerFactory.getLogger(SerialLink.class);
    private static final Duration POLL = Duration.ofMillis(10);
    /** Far more than any answer of ours. Writing on would fill the driver's buffer and block. */
    private static final int MOST_UNSENT = 64;

    private final Device device;
    private final Duration closeTimeout;

    SerialLink(Device device, Duration closeTimeout) {
        this.device = device;
        this.closeTimeout = closeTimeout;
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        boolean mayBlock = timeoutMillis >= Line.SLICE_MILLIS;
        while (true) {
            int waiting = device.available();
            int count = waiting > 0 || (waiting == 0 && mayBlock) ? device.read(buffer) : waiting;
            if (count > 0) {
                return count;
            }
            // An unplugged adapter may still count as open, and its reads look like silence.
            if (count < 0 || (mayBlock && !device.present())) {
                throw new IOException("the port has gone; was its adapter unplugged?");
            }
            if (System.nanoTime() - deadline >= 0) {
                return 0;
            }
            // Some drivers' timeouts become instant, and the loop would spin.
            mayBlock = false;
            Pause.of(POLL);
        }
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
