package io.geartrace.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.agent.Agent;
import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.message.StationStatus;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.station.Stations;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Users;
import io.geartrace.testsupport.TestData;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Cookies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tester's file, from a serial line through Kafka to the API, InfluxDB, an alarm and a page. */
class MainJobTest {
    private static final String WHEEL = "XX.F4028-Kunst_52Z_neu";

    /** The codes under which the tester printed the values of the four traces and the pitch data in wheel.mka. */
    private static final Map<String, String> PRINTED = printedCodes();

    @TempDir
    Path folder;

    private static Map<String, String> printedCodes() {
        Map<String, String> codes = new LinkedHashMap<>(Map.of("31610", "Fr  ", "31910", "Rs  "));
        Map.of("101", "fHb", "104", "Fb", "107", "ffb", "201", "fHa", "204", "Fa", "207", "ffa")
                .forEach((code, symbol) -> {
                    codes.put(code + "15", symbol + " left 44");
                    codes.put(code + "21", symbol + " right 1");
                });
        Map.of("301", "fp", "304", "fu", "307", "Rp", "310", "Fp", "313", "Fpz8")
                .forEach((code, symbol) -> {
                    codes.put(code + "10", symbol + " left ");
                    codes.put(code + "20", symbol + " right ");
                });
        return codes;
    }

    private static double printed(String code) {
        Matcher line = Pattern.compile("(?m)^\\s*" + code + "\\s*:.*:\\s*(\\S+)\\s*$")
                .matcher(new String(TestData.bytes("klingelnberg/wheel.mew"), StandardCharsets.UTF_8));
        assertThat(line.find()).as(code).isTrue();
        return Double.parseDouble(line.group(1));
    }

    private Agent agent(Plant plant, String station, PseudoTerminal line, String protocol) {
        return Agent.start(AgentConfig.of(
                plant.kafka(),
                folder.resolve(station),
                StationConfig.serial(station, line.path(), protocol).withSilence(Duration.ofSeconds(2))));
    }

    private static void awaitListening(Plant plant, String station) {
        await().atMost(Api.PATIENCE)
                .until(() -> plant.bean(Stations.class).list().stream()
                        .anyMatch(each -> each.status().station().equals(station)
                                && each.status().state() == StationStatus.State.LISTENING));
    }

    /** Debian's sx on the tester's end of the line. */
    private static void sx(PseudoTerminal line, Path file) throws IOException {
        Process sx = new ProcessBuilder(TestData.program("sx").toString(), "-q", file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Instant deadline = Instant.now().plus(Api.PATIENCE);
        try {
            while (sx.isAlive() && Instant.now().isBefore(deadline)) {
                line.write(sx.getInputStream().readNBytes(sx.getInputStream().available()));
                sx.getOutputStream().write(line.read(64, Duration.ofMillis(2)));
                sx.getOutputStream().flush();
            }
        } catch (IOException closedByItsEnd) {
            sx.onExit().join();
        }
        assertThat(sx.destroyForcibly().onExit().join().exitValue()).isZero();
    }

    @Test
    void theRealWheelArrivesBySxAndAsTextAndIsStoredOnceWithTheTestersValues() throws Exception {
        byte[] wheel = TestData.bytes("klingelnberg/wheel.mka");
        Plant plant = Plant.shared();
        Api api = plant.api();
        String ofWheel = "/api/v1/inspections?part=" + Api.encode(WHEEL);
        try (var modemLine = PseudoTerminal.open();
                var textLine = PseudoTerminal.open();
                Agent modem = agent(plant, "wheel-xmodem", modemLine, "xmodem");
                Agent text = agent(plant, "wheel-text", textLine, "text")) {
            sx(modemLine, TestData.path("klingelnberg/wheel.mka"));
            api.awaitTotal(ofWheel, 1);

            // Kafka keeps a part's order: once the marker is archived, the copy before it has been handled.
            awaitListening(plant, "wheel-text");
            Sender.TEXT.send(textLine, wheel);
            Sender.TEXT.send(
                    textLine,
                    SimulatedGear.good(new Design(WHEEL, 2, 30, 20, 0, 20, 7), 1)
                            .traceSheet());
            await().atMost(Api.PATIENCE).until(() -> api.total(ofWheel + "&serial=0001") == 1);
            assertThat(api.total(ofWheel)).isEqualTo(2);
        }
        String id = api.json(ofWheel + "&serial=97340-neu").at("/items/0/id").asText();

        Map<String, Double> ours = new HashMap<>();
        api.json("/api/v1/inspections/" + id)
                .get("characteristics")
                .forEach(c -> ours.put(
                        c.get("symbol").asText() + " " + c.path("flank").asText() + " "
                                + c.path("tooth").asText(),
                        c.path("value").asDouble()));
        assertThat(PRINTED)
                .hasSize(24)
                .allSatisfy((code, name) -> assertThat(ours.get(name)).as(name).isCloseTo(printed(code), within(0.1)));
        assertThat(api.get("/api/v1/inspections/" + id + "/raw").body()).isEqualTo(wheel);

        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(PRINTED).allSatisfy((code, name) -> {
                    String[] words = name.split(" ", -1);
                    JsonNode rows = plant.influx("SELECT value FROM metric WHERE inspection = '" + id
                            + "' AND symbol = '" + words[0] + "' AND flank = '" + words[1] + "'");
                    assertThat(rows).as(name).hasSize(1);
                    assertThat(rows.at("/0/1").asDouble()).as(name).isCloseTo(printed(code), within(0.1));
                }));
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(api.json("/api/v1/alarms?part=" + Api.encode(WHEEL))
                                .get("items"))
                        .filteredOn(alarm -> alarm.get("kind").asText().equals("out-of-tolerance"))
                        .extracting(alarm -> alarm.get("inspection").asText())
                        .containsExactly(id));
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(plant.influx(
                                "SELECT id FROM alarm WHERE kind = 'out-of-tolerance' AND part = '" + WHEEL + "'"))
                        .hasSize(1));
    }

    @Test
    void aCutOffAndAGarbledTransferAreQuarantinedAndTheNextIsRead() throws Exception {
        byte[] good = SimulatedGear.good(new Design("after-garbage", 2, 30, 20, 0, 20, 7), 2)
                .mka();
        byte[] cut = Arrays.copyOf(good, good.length / 2);
        byte[] garbled = good.clone();
        Arrays.fill(garbled, good.length / 2, good.length / 2 + 40, (byte) '~');
        Plant plant = Plant.shared();
        Api api = plant.api();
        try (var line = PseudoTerminal.open();
                Agent agent = agent(plant, "noisy", line, "text")) {
            awaitListening(plant, "noisy");
            line.write(cut);
            await().atMost(Api.PATIENCE).until(() -> quarantined(api).size() == 1);
            Sender.TEXT.send(line, garbled);
            Sender.TEXT.send(line, good);
            api.awaitTotal("/api/v1/inspections?part=after-garbage", 1);
            await().atMost(Api.PATIENCE).until(() -> quarantined(api).size() == 2);
        }
        assertThat(quarantined(api))
                .allSatisfy(item -> assertThat(item.get("reason").asText()).containsPattern("line \\d+"))
                .extracting(item -> plant.bean(Quarantine.class)
                        .files(item.get("id").asText())
                        .get(0)
                        .bytes())
                .containsExactly(garbled, cut);
    }

    private static List<JsonNode> quarantined(Api api) {
        List<JsonNode> items = new ArrayList<>();
        api.json("/api/v1/quarantine").get("items").forEach(items::add);
        items.removeIf(item -> !item.get("station").asText().equals("noisy"));
        return items;
    }

    @Test
    void anInspectionFromAPseudoTerminalAppearsOnOpenPagesWithoutAReload() throws Exception {
        Plant plant = Plant.shared();
        plant.bean(Users.class).add("watcher", Role.VIEWER, "no password", "test");
        String session = plant.bean(Sessions.class).open("watcher", "127.0.0.1");
        try (var line = PseudoTerminal.open();
                Agent agent = agent(plant, "live", line, "xmodem");
                Browser browser = new Browser(plant.server().address()).cookie(Cookies.SESSION.key(), session)) {
            browser.open("/");
            Sender.XMODEM_1K.send(
                    line,
                    SimulatedGear.good(new Design("seen-live", 2, 30, 20, 0, 20, 7), 3)
                            .with(new Fault.Helix(0.08))
                            .traceSheet());
            browser.sees("main", "seen-live").sees("main", "Out of tolerance");
        }
    }

    @Test
    void uploadsAreAnsweredAsTheContractSays() {
        Api api = Plant.shared().api();
        assertThat(new Api(api.address(), "").get("/health").statusCode()).isEqualTo(200);
        assertThat(new Api(api.address(), "")
                        .post("/api/v1/inspections", new byte[] {1})
                        .statusCode())
                .isEqualTo(401);

        var refused = api.post("/api/v1/inspections", "a=%zz&not a tester's file".getBytes(StandardCharsets.UTF_8));
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(api.post("/api/v1/inspections", new byte[0]).body())
                .asString()
                .contains("empty");

        byte[] sheet = SimulatedGear.good(new Design("uploaded", 2, 30, 20, 0, 20, 7), 4)
                .traceSheet();
        String id = api.upload(sheet);
        assertThat(api.awaitInspection(id).get("verdict").asText()).isEqualTo("conforming");
        assertThat(api.get("/api/v1/inspections/" + id + "/raw").body()).isEqualTo(sheet);
        assertThat(api.post("/api/v1/inspections", sheet).body()).asString().contains("\"duplicate\":true");
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(api.json("/api/v1/trends?part=uploaded&machine=hobber-1&symbol=Fr")
                                .at("/items/0/inspection")
                                .asText())
                        .isEqualTo(id));
        assertThat(api.get("/metrics").body())
                .asString()
                .contains("geartrace_ready 1\n")
                .containsPattern(
                        "geartrace_consumer_lag\\{group=\"geartrace-evaluator\",topic=\"geartrace.inspections\"} \\d+");
    }
}
