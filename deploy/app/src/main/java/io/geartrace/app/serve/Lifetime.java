package io.geartrace.app.serve;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Things that were started, closed in reverse order. Closing may come from another thread while more is being started. */
public final class Lifetime implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lifetime.class);

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** A lifetime that Ctrl-C and SIGTERM end. */
    public static Lifetime ofProcess() {
        var lifetime = new Lifetime();
        Runtime.getRuntime().addShutdownHook(new Thread(lifetime::close, "shutdown"));
        return lifetime;
    }

    /** Starts what a command runs until it is stopped. */
    public interface Startup {
        void start(Lifetime lifetime) throws IOException;
    }

    /** Starts it and waits for Ctrl-C. A start that Ctrl-C cuts short is no failure. */
    public static void runUntilStopped(Startup startup) throws IOException, InterruptedException {
        try (Lifetime lifetime = ofProcess()) {
            try {
                startup.start(lifetime);
            } catch (RuntimeException e) {
                if (lifetime.ended.getCount() > 0) {
                    throw e;
                }
            }
            lifetime.ended.await();
        }
    }

    public synchronized <T extends AutoCloseable> T keep(T thing) {
        started.push(thing);
        if (ended.getCount() == 0) {
            close();
            throw new InputException("stopped while starting");
        }
        return thing;
    }

    @Override
    public synchronized void close() {
        ended.countDown();
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LOG.warn("something did not stop in good order", e);
            }
        }
    }
}
