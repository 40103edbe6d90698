package io.geartrace.app.serve;

import io.geartrace.model.InputException;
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

    public synchronized <T extends AutoCloseable> T keep(T thing) {
        started.push(thing);
        if (ended.getCount() == 0) {
            close();
            throw new InputException("stopped while starting");
        }
        return thing;
    }

    public void awaitEnd() throws InterruptedException {
        ended.await();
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
