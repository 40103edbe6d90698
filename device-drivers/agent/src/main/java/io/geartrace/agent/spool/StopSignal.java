package io.geartrace.agent.spool;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells threads to end. They are never interrupted, as that would close a file in the middle of a write. */
public final class StopSignal {
    private final CountDownLatch latch = new CountDownLatch(1);

    public void raise() {
        latch.countDown();
    }

    public boolean raised() {
        return latch.getCount() == 0;
    }

    /** Sleeps, and says whether the signal ended the sleep. */
    public boolean raisedWithin(Duration time) {
        try {
            return latch.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
