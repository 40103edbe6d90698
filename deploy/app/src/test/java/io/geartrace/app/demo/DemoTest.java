package io.geartrace.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.Run;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Child;
import io.geartrace.app.plant.Plant;
import io.geartrace.storage.Database;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {
    @Test
    void runsLiveRecoversFromKillAndStopsAllThatItStarted() {
        Plant.influxd();
        Path data = Plant.scratch("demo");
        try (Child demo = Child.of(
                data.resolve("output.log"),
                "demo",
                "--data",
                data,
                "--port",
                Ports.free(),
                "--kafka-port",
                Ports.free(),
                "--influx-port",
                Ports.free(),
                "--pace",
                0)) {
            demo.awaitReady();
            List<ProcessHandle> leftOver = demo.children();
            demo.kill();
            assertThat(leftOver).singleElement().matches(Child::running);

            demo.start();
            // No token: the demo is open to this machine.
            var api = new Api(demo.awaitReady(), "");
            assertThat(leftOver).noneMatch(Child::running);
            await().atMost(Api.PATIENCE.multipliedBy(2))
                    .until(() -> api.total("/api/v1/inspections?machine=H-11") > Shop.HISTORY);
            await().atMost(Api.PATIENCE)
                    .until(() -> api.json("/api/v1/trends?part=PN-100&machine=H-11&symbol=Fr")
                                    .get("items")
                                    .size()
                            > Shop.HISTORY);
            assertThat(api.total("/api/v1/quarantine")).isOne();
            await().atMost(Api.PATIENCE).until(() -> api.total("/api/v1/certificates") > 0);

            // The wearing hob: the warning comes first, and the reject some gears later.
            await().atMost(Api.PATIENCE.multipliedBy(2))
                    .until(() -> firstGearWith(api, "out-of-tolerance").isPresent());
            assertThat(firstGearWith(api, "drift").orElseThrow())
                    .isLessThanOrEqualTo(firstGearWith(api, "out-of-tolerance").orElseThrow() - 5);

            assertThat(Run.of("serve", "--data", data).err()).contains("another GearTrace is running");

            List<ProcessHandle> children = demo.children();
            demo.stop();
            assertThat(children).isNotEmpty().noneMatch(Child::running);
            assertThat(demo.output()).doesNotContain("\tat ");
        }
    }

    private static OptionalInt firstGearWith(Api api, String kind) {
        JsonNode alarms = api.json("/api/v1/alarms?machine=H-12&kind=" + kind).get("items");
        return IntStream.range(0, alarms.size())
                .mapToObj(i -> api.json(
                        "/api/v1/inspections/" + alarms.get(i).get("inspection").asText()))
                .mapToInt(gear -> Integer.parseInt(gear.get("serial").asText().replace("12-", "")))
                .min();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--port", "--kafka-port", "--influx-port"})
    void aPortInUseGetsAPlainMessage(String option, @TempDir Path data) throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            List<Object> args = new ArrayList<>(List.of("demo", "--data", data));
            Stream.of("--port", "--kafka-port", "--influx-port")
                    .forEach(each -> args.addAll(List.of(each, each.equals(option) ? taken.getLocalPort() : 0)));
            Run run = Run.of(args.toArray());
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).hasLineCount(1).contains("port " + taken.getLocalPort(), "is in use", option);
        }
    }

    @Test
    void simulatedGearsNeverEnterARealInstallation(@TempDir Path data) {
        Database.sqlite(data.resolve("geartrace.db")).close();
        assertThat(Run.of("demo", "--data", data).err()).contains("belongs to a real installation");
    }
}
