package io.geartrace.agent.station;

import io.geartrace.agent.config.Source;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.folder.FolderWatch;
import io.geartrace.agent.line.Line;
import io.geartrace.agent.line.Link;
import io.geartrace.agent.spool.Disk;
import io.geartrace.agent.spool.Spool;
import io.geartrace.agent.spool.StopSignal;
import io.geartrace.model.message.StationStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One tester or gauge on a thread of its own. Whatever goes wrong, it says so in its status and tries again. */
public final class Station {
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);
    private static final Duration RECONNECT = Duration.ofMillis(500);
    private static final int MOST_FRUITLESS = 20;

    private final StationConfig config;
    private final Spool spool;
    private final StopSignal stop;
    private final Health health;
    private final Intake intake;
    private final Thread thread;
    /** Connections in a row that ended at once, as those to a device server do that has another client. */
    private int fruitless;

    private Station(StationConfig config, Spool spool, StopSignal stop) {
        this.config = config;
        this.spool = spool;
        this.stop = stop;
        health = new Health(config);
        intake = new Intake(config, spool, health, stop);
        thread = new Thread(this::run, "station-" + config.name());
        // A dead network share or driver can block a call for ever, and must not keep the program alive.
        thread.setDaemon(true);
    }

    public static Station start(StationConfig config, Spool spool, StopSignal stop) {
        var station = new Station(config, spool, stop);
        station.thread.start();
        return station;
    }

    /** Empty until the source has been tried once. */
    public Optional<StationStatus> status() {
        return health.status(spool.depth());
    }

    /** Waits for the thread to follow the stop signal, at most until the deadline on {@link System#nanoTime}. */
    public void awaitStop(long deadline) throws InterruptedException {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        health.stop();
    }

    private void run() {
        do {
            try {
                if (config.source() instanceof Source.Wire wire) {
                    listen(wire);
                } else if (config.source() instanceof Source.Folder folder) {
                    watch(folder);
                }
            } catch (IOException e) {
                if (!stop.raised()) {
                    health.set(Disk.cause(e));
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.error("{}: failed", config.name(), e);
                health.set("the agent failed: " + e);
                stop.raisedWithin(RECONNECT.multipliedBy(MOST_FRUITLESS));
            }
        } while (!stop.raisedWithin(RECONNECT.multipliedBy(1 + Math.min(fruitless, MOST_FRUITLESS))));
    }

    private void listen(Source.Wire wire) throws IOException {
        Link link = wire.endpoint().open();
        Instant opened = Instant.now();
        try (link) {
            health.set(null);
            wire.framing().receive(new Line(link, stop::raised), config.silence(), intake);
        } finally {
            boolean brief = Duration.between(opened, Instant.now()).compareTo(RECONNECT) < 0;
            fruitless = brief && !health.receivedSince(opened) ? fruitless + 1 : 0;
        }
    }

    private void watch(Source.Folder folder) throws IOException {
        var watch = new FolderWatch(folder.path(), folder.include(), spool.folder(), config.silence(), intake);
        Duration least = config.silence().dividedBy(4);
        Duration pause;
        do {
            long start = System.nanoTime();
            try {
                List<String> troubles = watch.scan(Duration.ofNanos(start), stop::raised);
                health.set(
                        troubles.isEmpty()
                                ? null
                                : "cannot read " + troubles.get(0)
                                        + (troubles.size() > 1 ? " (and " + (troubles.size() - 1) + " more)" : ""));
            } catch (IOException e) {
                health.set(Disk.cause(e));
            }
            // A large folder on a share is not listed without a break.
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            pause = Collections.max(List.of(least, Collections.min(List.of(took.multipliedBy(4), config.silence()))));
        } while (!stop.raisedWithin(pause));
    }
}
