package io.geartrace.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.Run;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.Limits;
import io.geartrace.model.Sha256;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.Backlog;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.KafkaSettings;
import io.geartrace.pipeline.bus.Offsets;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.series.Series;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Kafka or InfluxDB no longer has comes back from the archive. */
class CatchUpTest {
    private static byte[] gear(String part, int seed) {
        return SimulatedGear.good(new Design(part, 2, 30, 20, 0, 20, 7), seed)
                .measuredBy(Plan.STANDARD.withTeeth(1))
                .traceSheet();
    }

    private static byte[] badGear(String part) {
        return SimulatedGear.good(new Design(part, 2, 30, 20, 0, 20, 7), 1)
                .with(new Fault.Helix(0.08))
                .mka();
    }

    @Test
    void aConsumerThatWasAwayLongerThanKafkaKeepsDataMissesNothing() {
        Plant plant = Plant.shared();
        KafkaSettings kafka = plant.server().kafka();
        var log = new EvaluationLog(plant.bean(Database.class));
        List<String> seen = new CopyOnWriteArrayList<>();
        Consumer<List<Evaluated>> note = batch -> batch.stream()
                .map(Evaluated::evaluation)
                .filter(each -> each.part().equals("away"))
                .forEach(each -> seen.add(each.serial()));

        try (var bus = new Bus(kafka, log)) {
            bus.onEvaluations("traveller", () -> "traveller", Bus.Pace.PROMPT, note);
            plant.api().upload(gear("away", 1));
            await().atMost(Api.PATIENCE).until(() -> !seen.isEmpty());
        }
        plant.api().upload(gear("away", 2));
        plant.api().upload(gear("away", 3));
        await().atMost(Api.PATIENCE)
                .until(() -> plant.influx("SELECT id FROM inspection WHERE part = 'away'")
                                .size()
                        == 3);
        await().atMost(Api.PATIENCE)
                .until(() -> plant.bean(Offsets.class).lags().stream().allMatch(lag -> lag.messages() == 0));
        plant.bean(Offsets.class)
                .trim(Topics.EVALUATIONS, "geartrace-monitor", Instant.now().plusSeconds(1));
        plant.api().upload(gear("away", 4));

        try (var bus = new Bus(kafka, log)) {
            List<String> leftInKafka = new CopyOnWriteArrayList<>();
            bus.onJson(
                    "witness",
                    () -> "witness",
                    new Bus.Topic<>(Topics.EVALUATIONS, Evaluated.class, (position, wanted) -> Optional.empty()),
                    Bus.Pace.PROMPT,
                    batch -> batch.forEach(
                            each -> leftInKafka.add(each.evaluation().serial())));
            bus.onEvaluations("traveller", () -> "traveller", Bus.Pace.PROMPT, note);
            await().atMost(Api.PATIENCE).until(() -> seen.contains("0004") && leftInKafka.contains("0004"));
            assertThat(leftInKafka).containsExactly("0004");
        }
        assertThat(seen.stream().distinct()).containsExactly("0001", "0002", "0003", "0004");
    }

    @Test
    void aFailureWhileCatchingUpCostsOnePageAndStaysInSightWhileItLasts() {
        Plant plant = Plant.shared();
        Backlog<Long> threePages = (position, wanted) -> position < 3
                ? Optional.of(new Backlog.Stretch<>(List.of(position + 1), position + 1))
                : Optional.empty();
        List<Long> offered = new CopyOnWriteArrayList<>();
        List<Boolean> reported = new CopyOnWriteArrayList<>();
        try (Admin admin = plant.server().kafka().admin();
                var bus = new Bus(plant.server().kafka(), new EvaluationLog(plant.bean(Database.class)))) {
            admin.createTopics(List.of(new NewTopic("pages", 1, (short) 1)));
            await().atMost(Api.PATIENCE)
                    .until(() -> admin.listTopics().names().get().contains("pages"));
            bus.onJson(
                    "stumbler",
                    () -> "stumbler",
                    new Bus.Topic<>("pages", Long.class, threePages),
                    Bus.Pace.PROMPT,
                    page -> {
                        offered.addAll(page);
                        reported.add(bus.failures().containsValue("the disk is full"));
                        if (offered.size() == 2) {
                            throw new IllegalStateException("the disk is full");
                        }
                    });
            await().atMost(Api.PATIENCE).until(() -> offered.contains(3L));
        }
        assertThat(offered).containsExactly(1L, 2L, 2L, 3L);
        assertThat(reported).as("when the page is offered again").startsWith(false, false, true);
    }

    @Test
    void aBackupMadeWhileRunningRestoresTheArchiveAndInfluxDbAndKafkaSuppliesWhatCameLater(@TempDir Path folder)
            throws Exception {
        Path data = folder.resolve("data");
        Path backup = folder.resolve("backup.zip");
        String first;
        String token;
        try (var plant = new Plant(data, ServerConfig.EMBEDDED)) {
            token = plant.api().token();
            first = plant.api().upload(gear("kept", 1));
            plant.api().upload(badGear("scrap"));
            plant.api().awaitInspection(first);
            awaitSeries(plant, 2, 1);
            assertThat(Run.of("backup", "--data", data, backup).out()).contains("2 inspections");
            assertThat(Run.of("restore", "--data", data, backup).err()).contains("another GearTrace is running");
            plant.bean(Offsets.class)
                    .trim(
                            Topics.INSPECTIONS,
                            "geartrace-evaluator",
                            Instant.now().plusSeconds(1));
            plant.api().awaitInspection(plant.api().upload(gear("kept", 2)));
        }
        assertThat(Run.of("restore", "--data", data, backup).err()).contains("in use already");
        Files.delete(data.resolve("geartrace.db"));
        Files.delete(data.resolve("admin.token"));
        assertThat(Run.of("restore", "--data", data, backup).exit()).isZero();

        try (var plant = new Plant(data, ServerConfig.EMBEDDED)) {
            assertThat(plant.api().token()).isEqualTo(token);
            plant.api().awaitTotal("/api/v1/inspections", 3);
            assertThat(plant.api().get("/api/v1/inspections/" + first + "/raw").body())
                    .isEqualTo(gear("kept", 1));
            awaitSeries(plant, 3, 1);
            assertThat(plant.influx("SELECT serial FROM inspection WHERE part = 'kept'"))
                    .extracting(row -> row.get(1).asText())
                    .containsExactly("0001", "0002");

            // Then InfluxDB is lost, when Kafka has dropped all that it held.
            try (var admin = plant.server().kafka().admin()) {
                admin.deleteRecords(Stream.of(Topics.EVALUATIONS, Topics.CONTROL_POINTS, Topics.ALARMS)
                                .flatMap(topic -> IntStream.range(0, 4).mapToObj(n -> new TopicPartition(topic, n)))
                                .collect(Collectors.toMap(
                                        partition -> partition, partition -> RecordsToDelete.beforeOffset(-1))))
                        .all()
                        .get();
            }
            plant.bean(Series.class).drop();
            plant.api().upload(badGear("more scrap"));
            awaitSeries(plant, 4, 2);
        }
    }

    private static void awaitSeries(Plant plant, int inspections, int alarms) {
        await().atMost(Api.PATIENCE).ignoreExceptions().untilAsserted(() -> {
            assertThat(plant.influx("SELECT id FROM inspection")).hasSize(inspections);
            assertThat(plant.influx("SELECT value FROM control WHERE symbol = 'fHb' AND flank = 'left'"))
                    .hasSize(inspections);
            assertThat(plant.influx("SELECT id FROM alarm WHERE kind = 'out-of-tolerance'"))
                    .hasSize(alarms);
        });
    }

    @Test
    void tenThousandReadingsWithOneTimeStampAllSurvive() {
        Plant plant = Plant.shared();
        var gauge = new GaugeSetup(
                "mitutoyo", List.of(new GaugeSetup.Channel(1, "same-second", "MdK", null, "mm", Limits.NONE, null)));
        var settings = new ReadSettings(null, null, null, null, gauge, Header.EMPTY);
        Instant noon = Instant.parse("2026-03-02T12:00:00Z");
        List<RawFile> record = List.of(new RawFile("", "01A+0054.529\r".getBytes(StandardCharsets.US_ASCII)));
        plant.bean(Publisher.class)
                .publish(IntStream.range(0, 10_000)
                        .mapToObj(i -> new Publisher.Message(
                                Topics.INSPECTIONS,
                                "same-second",
                                Envelope.seal(new Transfer(
                                        Sha256.id("gauge", Integer.toString(i)),
                                        "gauge",
                                        noon,
                                        Origin.LIVE,
                                        record,
                                        settings,
                                        null))))
                        .toList());

        plant.api().awaitTotal("/api/v1/inspections?part=same-second", 10_000);
        await().atMost(Api.PATIENCE)
                .untilAsserted(() -> assertThat(plant.influx(
                                        "SELECT count(value) FROM metric WHERE part = 'same-second' AND time >= '2026-03-02T12:00:00Z' AND time < '2026-03-02T12:00:01Z'")
                                .at("/0/1")
                                .asInt())
                        .isEqualTo(10_000));
    }
}
