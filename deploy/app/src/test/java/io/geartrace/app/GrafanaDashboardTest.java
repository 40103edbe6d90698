package io.geartrace.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.Json;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Grafana itself is not run: its macros are filled in here, and each query must find rows in a real influxd. */
class GrafanaDashboardTest {
    @Test
    void everyQueryFindsWhatTheRecorderWrote() throws IOException {
        Plant plant = Plant.shared();
        plant.api()
                .upload(SimulatedGear.good(new Design("grafana", 2, 30, 20, 0, 20, 7), 1)
                        .with(new Fault.Helix(0.08))
                        .traceSheet());
        List<String> queries = Json.read(
                        Files.readAllBytes(TestData.project("deploy/grafana/geartrace.json")), JsonNode.class)
                .findValuesAsText("query")
                .stream()
                .filter(query -> query.matches("(SELECT|SHOW) .*"))
                .toList();

        assertThat(queries)
                .hasSizeGreaterThan(5)
                .allSatisfy(query -> await().atMost(Api.PATIENCE)
                        .untilAsserted(() -> assertThat(
                                        plant.influx(query.replace("$timeFilter", "time > '2026-03-01T00:00:00Z'")
                                                .replace("$part", "grafana")
                                                .replace("$machine", "hobber-1")
                                                .replace("$symbol", "fHb")
                                                .replace("$__interval", "52w")))
                                .as(query)
                                .isNotEmpty()));
    }
}
