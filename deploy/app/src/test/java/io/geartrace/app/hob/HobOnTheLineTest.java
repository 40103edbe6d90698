package io.geartrace.app.hob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.agent.Agent;
import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.app.Run;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.Sha256;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A hob takes the same way as a gear, through the real parts. */
class HobOnTheLineTest {
    @TempDir
    Path spool;

    @Test
    void aHobGoesFromTheSerialLineToInfluxAnAlarmAndACertificate() throws Exception {
        byte[] sheet = SimulatedHob.inService(HobDesign.ofModule("HOB-LINE", 3), "T-line", 0, 1)
                .fault(HobFault.RAKE, 4)
                .measuredAt(Instant.now())
                .sheet();
        Plant plant = Plant.shared();
        Api api = plant.api();
        try (var line = PseudoTerminal.open();
                Agent agent = Agent.start(AgentConfig.of(
                        plant.kafka(), spool, StationConfig.serial("hob-tester", line.path(), "xmodem")))) {
            Sender.XMODEM_1K.send(line, sheet);
            api.awaitTotal("/api/v1/inspections?part=HOB-LINE", 1);
        }
        String id = api.json("/api/v1/tools/record?name=T-line")
                .at("/tool/inspection")
                .asText();

        // 4° of rake: tan 4° · tan 10° · sin 20° = 4.2 µm per mm of height, over 5.8 mm.
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(plant.influx("SELECT value FROM metric WHERE inspection = '" + id
                                        + "' AND symbol = 'Fe' AND flank = 'left'")
                                .at("/0/1")
                                .asDouble())
                        .isCloseTo(24.5, within(3.0)));
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(
                                api.json("/api/v1/alarms?part=HOB-LINE").toString())
                        .contains("out-of-tolerance", "Fe"));

        // The command shares the register with the running server.
        Run run = Run.of(
                "certify",
                Files.write(spool.resolve("hob.csv"), sheet),
                "--pdf",
                spool.resolve("hob.pdf"),
                "--data",
                plant.directory());
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        JsonNode certificate = api.json("/api/v1/certificates?inspection=" + id).at("/items/0/certificate");
        assertThat(certificate.get("rawSha256").asText())
                .isEqualTo(
                        Sha256.of(api.get("/api/v1/inspections/" + id + "/raw").body()));
    }
}
