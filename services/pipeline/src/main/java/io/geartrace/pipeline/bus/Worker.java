package io.geartrace.pipeline.bus;

import io.geartrace.model.InputException;
import io.geartrace.storage.StorageException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread that repeats one step until it is closed. A step that throws is logged once and tried again, after a pause
 * that grows to five seconds, for as long as it takes: a store that is away delays work and loses none.
 */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
    private static final Duration GRACE = Duration.ofSeconds(3);

    /** Work that only the worker's thread touches. */
    public interface Step {
        /** Does some work, or waits for some for about a second at most. */
        void run() throws InterruptedException;

        /** Whether a step that returned shows an earlier failure to be over. */
        default boolean recovered() {
            return true;
        }

        /** Lets go of connections: called after a failure and at the end. */
        default void reset() {}
    }

    private final Step step;
    private final Thread thread;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable String failure;

    private Worker(String name, Step step) {
        this.step = step;
        thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    public static Worker start(String name, Step step) {
        var worker = new Worker(name, step);
        worker.thread.start();
        return worker;
    }

    public String name() {
        return thread.getName();
    }

    /** Why the last step failed, while it keeps failing. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    private void repeat() {
        long pause = FIRST_PAUSE.toMillis();
        try {
            while (closed.getCount() > 0) {
                try {
                    step.run();
                    if (failure != null && step.recovered()) {
                        LOG.info("{} works again", name());
                        failure = null;
                        pause = FIRST_PAUSE.toMillis();
                    }
                } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                    failed(e);
                    step.reset();
                    if (closed.await(pause, TimeUnit.MILLISECONDS)) {
                        return;
                    }
                    pause = Math.min(2 * pause, LONGEST_PAUSE.toMillis());
                }
            }
        } catch (InterruptedException e) {
            LOG.debug("{} was stopped in mid-step; the step is repeated at the next start", name());
        } finally {
            step.reset();
        }
    }

    private void failed(Throwable e) {
        String cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
        if (failure == null && closed.getCount() > 0) {
            if (e instanceof StorageException || e instanceof InputException || e instanceof KafkaException) {
                LOG.warn("{} waits and keeps trying: {}", name(), cause);
            } else {
                LOG.error("{} failed and keeps trying", name(), e);
            }
        }
        failure = cause;
    }

    /** Asks it to end, without waiting. */
    void stop() {
        closed.countDown();
    }

    /** Lets the current step finish, and interrupts one that takes too long. */
    @Override
    public void close() {
        stop();
        try {
            thread.join(GRACE.toMillis());
            thread.interrupt();
            thread.join(GRACE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
