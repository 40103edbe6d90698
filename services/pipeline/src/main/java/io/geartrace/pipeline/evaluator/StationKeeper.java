package io.geartrace.pipeline.evaluator;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.message.StationStatus;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.storage.series.Series;
import io.geartrace.storage.station.Stations;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores the stations' heartbeats. One that cannot be stored is skipped, since the next is seconds away. */
record StationKeeper(Stations stations) {
    private static final Logger LOG = LoggerFactory.getLogger(StationKeeper.class);
    /** A replay, as after a restore, must not make stations look lost or bring retired ones back. */
    private static final Duration OUTDATED = Duration.ofMinutes(10);

    void accept(List<Bus.Delivery> deliveries) {
        Instant oldest = Instant.now().minus(OUTDATED);
        Map<String, Stations.Station> newest = new LinkedHashMap<>();
        deliveries.stream()
                .filter(delivery -> delivery.at().isAfter(oldest))
                .flatMap(StationKeeper::read)
                .forEach(heard -> newest.put(heard.status().station(), heard));
        newest.values().forEach(heard -> stations.heard(heard.status(), heard.heardAt()));
    }

    private static Stream<Stations.Station> read(Bus.Delivery delivery) {
        try {
            StationStatus status = Json.read(delivery.bytes(), StationStatus.class);
            if (Stream.of(status.station(), status.at(), status.source(), status.state())
                            .anyMatch(Objects::isNull)
                    || status.at().isBefore(Series.EARLIEST)
                    || status.at().isAfter(Series.LATEST)) {
                throw new InputException("it lacks its station, source, state or a possible time");
            }
            Inspections.checkName("station's name", status.station());
            return Stream.of(new Stations.Station(status, delivery.at()));
        } catch (InputException e) {
            LOG.warn("skipping a heartbeat: {}", e.getMessage());
            return Stream.empty();
        }
    }
}
