package io.geartrace.pipeline.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Json;
import io.geartrace.model.message.StationStatus;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.storage.Database;
import io.geartrace.storage.station.Stations;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationKeeperTest {
    private static Bus.Delivery heartbeat(String station, long spooled, Instant at) {
        return new Bus.Delivery(
                Json.bytes(new StationStatus(
                        1, station, at, "COM1", StationStatus.State.LISTENING, null, null, spooled, null)),
                at);
    }

    @Test
    void theNewestHeartbeatHoldsAndNoOddOrOldOneGetsInItsWay(@TempDir Path folder) {
        Instant now = Instant.now();
        try (Database database = Database.sqlite(folder.resolve("db"))) {
            var stations = new Stations(database);
            new StationKeeper(stations)
                    .accept(List.of(
                            heartbeat("retired", 0, now.minus(Duration.ofHours(1))),
                            heartbeat("lab", 1, now),
                            new Bus.Delivery("{}".getBytes(StandardCharsets.UTF_8), now),
                            heartbeat("nul\0", 0, now),
                            heartbeat("lab", 2, now)));

            assertThat(stations.list()).singleElement().satisfies(heard -> {
                assertThat(heard.status().station()).isEqualTo("lab");
                assertThat(heard.status().spooled()).isEqualTo(2);
            });
        }
    }
}
