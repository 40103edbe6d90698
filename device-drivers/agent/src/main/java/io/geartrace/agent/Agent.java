package io.geartrace.agent;

import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.Source;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.forward.Forwarder;
import io.geartrace.agent.line.SerialEndpoint;
import io.geartrace.agent.spool.Spool;
import io.geartrace.agent.spool.StopSignal;
import io.geartrace.agent.station.Station;
import io.geartrace.model.message.StationStatus;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Receives from testers and gauges, spools to disk, and forwards to Kafka. It waits for whatever is away. */
public final class Agent implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Agent.class);
    private static final Duration STATIONS_STOP = Duration.ofSeconds(4);

    private final StopSignal stop = new StopSignal();
    private final List<Station> stations = new CopyOnWriteArrayList<>();
    private final Spool spool;
    private final Forwarder forwarder;
    private boolean closed;

    private Agent(AgentConfig config, Spool spool) {
        this.spool = spool;
        forwarder = Forwarder.start(spool, config.kafka(), this::statuses);
        config.stations().forEach(station -> stations.add(Station.start(station, spool, stop)));
    }

    /** Returns at once. A spool that is in use, or Kafka properties that cannot work, are an {@link InputException}. */
    public static Agent start(AgentConfig config) {
        Spool spool = Spool.open(config.spool(), config.spoolLimit());
        try {
            var agent = new Agent(config, spool);
            Shutdown.add(agent, config.stations().stream().anyMatch(Agent::isSerial));
            return agent;
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static boolean isSerial(StationConfig station) {
        return station.source() instanceof Source.Wire wire && wire.endpoint() instanceof SerialEndpoint;
    }

    void stopStations() {
        stop.raise();
    }

    /** What the heartbeats say now, for each station that has tried its source. */
    public List<StationStatus> statuses() {
        return stations.stream().flatMap(station -> station.status().stream()).toList();
    }

    /** Stops within seconds, as the end of the process does too. What Kafka has not acknowledged by then stays in the spool for the next start. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        stopStations();
        long deadline = System.nanoTime() + STATIONS_STOP.toNanos();
        try {
            for (Station station : stations) {
                station.awaitStop(deadline);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        forwarder.close();
        LOG.info("Stopped; transfers left in the spool: {}", spool.depth());
        spool.close();
        Shutdown.remove(this);
    }
}
