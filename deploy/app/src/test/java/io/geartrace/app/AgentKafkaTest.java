package io.geartrace.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.agent.Agent;
import io.geartrace.agent.config.AgentFile;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.message.StationStatus;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.storage.station.Stations;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent against the real broker and services. */
class AgentKafkaTest {
    @TempDir
    private Path folder;

    @Test
    void readingsTakenWithoutABrokerArriveLaterEachOnceAndAnErrorReplyIsQuarantined() throws IOException {
        Plant plant = Plant.shared();
        Api api = plant.api();
        try (var gauge = PseudoTerminal.open();
                var muteBroker = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Path yaml = Files.writeString(
                    folder.resolve("agent.yaml"),
                    String.join(
                            "\n",
                            "spool: spool",
                            "stations:",
                            "  - name: spooled-bench",
                            "    serial: " + gauge.path(),
                            "    protocol: mux",
                            "    channels: [{channel: 2, part: gauged, symbol: MdK, unit: mm, lower: 65.10, upper: 65.15}]"));
            try (Agent agent = Agent.start(AgentFile.read(yaml, "127.0.0.1:" + muteBroker.getLocalPort(), null))) {
                await().atMost(Api.PATIENCE).until(() -> !agent.statuses().isEmpty());
                gauge.write("2 MW+00065.12 mm\r\n2 MW+00065.12 mm\r\n2 TO 999999.99 mm\r\n2 MW+00065.16 mm\r\n"
                        .getBytes(StandardCharsets.US_ASCII));
                await().atMost(Api.PATIENCE).until(() -> agent.statuses().get(0).spooled() == 4);
            }

            try (Agent agent = Agent.start(AgentFile.read(yaml, plant.kafka(), null))) {
                api.awaitTotal("/api/v1/inspections?part=gauged", 3);
                await().atMost(Api.PATIENCE)
                        .until(() -> agent.statuses().stream().anyMatch(status -> status.spooled() == 0));
                awaitState(plant, StationStatus.State.LISTENING);
            }
            awaitState(plant, StationStatus.State.STOPPED);
        }
        assertThat(api.json("/api/v1/inspections?part=gauged").get("items"))
                .extracting(item -> item.get("verdict").asText())
                .containsExactly("nonconforming", "conforming", "conforming");
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(api.json("/api/v1/quarantine").get("items"))
                        .filteredOn(item -> item.get("station").asText().equals("spooled-bench"))
                        .singleElement()
                        .satisfies(
                                item -> assertThat(item.get("reason").asText()).contains("no gauge answered")));
    }

    private static void awaitState(Plant plant, StationStatus.State state) {
        await().atMost(Api.PATIENCE)
                .until(() -> plant.bean(Stations.class).list().stream()
                        .anyMatch(each -> each.status().station().equals("spooled-bench")
                                && each.status().state() == state));
    }
}
