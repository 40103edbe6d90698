package io.geartrace.agent;

import static org.awaitility.Awaitility.await;

import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.spool.Spool;
import io.geartrace.agent.spool.StopSignal;
import io.geartrace.agent.station.Station;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Transfer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** One real station on a real spool, with nothing forwarding. */
public final class Bench implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private final StopSignal stop = new StopSignal();
    private final Spool spool;
    private final Station station;

    public Bench(Path folder, long limit, StationConfig config) {
        spool = Spool.open(folder, limit);
        station = Station.start(config, spool, stop);
    }

    public Bench(Path folder, StationConfig config) {
        this(folder, Long.MAX_VALUE, config);
    }

    public Spool spool() {
        return spool;
    }

    public Bench listening() {
        until(() -> station.status()
                .filter(status -> status.state() == StationStatus.State.LISTENING)
                .isPresent());
        return this;
    }

    /** Waits until the station reports trouble with these words. */
    public void troubled(String words) {
        until(() -> station.status()
                .filter(status -> status.state() == StationStatus.State.DISCONNECTED
                        && status.detail().contains(words))
                .isPresent());
    }

    /** Waits for so many transfers, and gives all that there are. */
    public List<Transfer> transfers(int count) throws InterruptedException {
        until(() -> spool.depth() >= count);
        return contents(spool);
    }

    public static List<Transfer> contents(Spool spool) throws InterruptedException {
        return spool.oldest(Integer.MAX_VALUE, Long.MAX_VALUE, Duration.ZERO).stream()
                .map(entry -> Envelope.open(entry.parcel().envelope()))
                .toList();
    }

    public static byte[] bytes(Transfer transfer) {
        return transfer.files().get(0).bytes();
    }

    public static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(10)).atMost(PATIENCE).until(condition);
    }

    @Override
    public void close() throws InterruptedException {
        stop.raise();
        station.awaitStop(System.nanoTime() + PATIENCE.toNanos());
        spool.close();
    }
}
