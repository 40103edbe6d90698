package io.geartrace.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Origin;
import io.geartrace.storage.StorageException;
import io.geartrace.storage.series.Series;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The InfluxDB faults that users of similar software reported, on a real influxd. */
class SeriesTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

    @TempDir
    static Path folder;

    private static EmbeddedInflux influxd;
    private static Series series;

    @BeforeAll
    static void start() {
        influxd = EmbeddedInflux.start(Plant.influxd(), folder, Ports.free());
        assertThat(influxd.awaitReady()).isTrue();
        series = new Series(influxd.url(), null, null, null);
        series.prepare();
    }

    @AfterAll
    static void stop() {
        if (influxd != null) {
            series.close();
            influxd.close();
        }
    }

    private static Evaluated reading(String part, long sequence, int number, double value, Limits limits) {
        var inspection = new Inspection(
                "id" + sequence,
                "test",
                new Header(part, part, NOON, part, null, null, null, null, true),
                null,
                Setup.DEFAULT,
                List.of(),
                List.of(),
                List.of(),
                null);
        Characteristic size = Characteristic.of("MdK", Nature.SIGNED, null, null, value, "mm")
                .withLimits(limits, "test", Provenance.STATED);
        return new Evaluated(
                1,
                sequence,
                number,
                NOON.plusNanos(sequence),
                "gauge",
                NOON,
                Origin.LIVE,
                Evaluated.Reason.RECEIVED,
                Evaluation.of(
                        inspection,
                        Verdict.NOT_JUDGED,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(size),
                        List.of(),
                        List.of()));
    }

    private static List<Series.Sample> trend(String part) {
        return series.trend(part, part, "MdK", null, null, null, 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two\nstray value=1",
                "ends in \\",
                "a,b c=\"d\"\\",
                "%5C",
                "<script>",
                "=1+1",
                "齿轮-七号",
                "x' OR ''='",
                "\\\"\\,\\n"
            })
    void anyNameStaysTextAndMakesNoOtherMeasurement(String name) {
        long sequence = Math.floorMod(name.hashCode(), 1_000_000) + 100_000L;
        series.writeEvaluations(List.of(reading(name, sequence, 1, 54.529, Limits.NONE)));
        assertThat(trend(name)).extracting(Series.Sample::value).containsExactly(54.529);
        assertThat(Api.influx(influxd.url(), "SELECT part_name FROM inspection WHERE sequence = " + sequence)
                        .at("/0/1")
                        .asText())
                .isEqualTo(name);
        assertThat(Api.influx(influxd.url(), "SHOW MEASUREMENTS"))
                .extracting(row -> row.get(0).asText())
                .isSubsetOf("inspection", "metric", "control", "schema_version");
    }

    @Test
    void valuesKeepEveryDigit() {
        List<Double> values = List.of(0.1 + 0.2, 1e-12, -13.740000000000002, 3.0);
        series.writeEvaluations(IntStream.range(0, 4)
                .mapToObj(i -> reading("digits", i, 1, values.get(i), Limits.NONE))
                .toList());
        assertThat(trend("digits")).extracting(Series.Sample::value).isEqualTo(values);
    }

    @Test
    void aLaterEvaluationReplacesThePointAndItsLimits() {
        series.writeEvaluations(
                List.of(reading("again", 1, 1, 5, new Limits(1.0, 9.0)), reading("again", 1, 2, 6, Limits.atMost(8))));
        assertThat(trend("again"))
                .containsExactly(new Series.Sample(NOON.plusNanos(1), 6, "mm", null, 8.0, Verdict.NOT_JUDGED, "id1"));
    }

    @Test
    void aFieldOfAnotherTypeCostsOnlyItsOwnPoint() {
        assertThat(new Api(URI.create(influxd.url()), "")
                        .post(
                                "/write?db=geartrace&precision=s",
                                ("control,part=other ewma=\"text\" " + NOON.getEpochSecond())
                                        .getBytes(StandardCharsets.UTF_8))
                        .statusCode())
                .isEqualTo(204);
        long before = series.rejectedPoints();
        series.writeControlPoints(IntStream.range(0, 5)
                .mapToObj(i -> new ControlPoints(
                        1,
                        "id",
                        "typed",
                        null,
                        NOON.plusNanos(i),
                        List.of(new ControlPoints.Point(
                                "Fa", null, 1, Map.of(i == 2 ? "ewma" : "value", 1.0), List.of()))))
                .toList());
        assertThat(series.rejectedPoints() - before).isOne();
        assertThat(Api.influx(influxd.url(), "SELECT count(value) FROM control WHERE part = 'typed'")
                        .at("/0/1")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aFailedSendIsNeverSilent() {
        try (var away = new Series("http://127.0.0.1:" + Ports.free(), null, null, null)) {
            assertThatThrownBy(() -> away.writeEvaluations(List.of(reading("away", 1, 1, 1, Limits.NONE))))
                    .isInstanceOf(StorageException.class);
            assertThat(away.reachable()).isFalse();
        }
    }

    @Test
    void aPointThatWasWrittenSurvivesKillingInfluxdWhichIsStartedAgain() throws IOException {
        String generation = series.prepare();
        series.writeEvaluations(List.of(reading("killed", 1, 1, 7, Limits.NONE)));
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("influxd.pid"))))
                .orElseThrow()
                .destroyForcibly();
        await().atMost(Api.PATIENCE).until(() -> !series.reachable());
        await().atMost(Api.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(trend("killed")).hasSize(1));
        assertThat(series.prepare()).isEqualTo(generation);
    }
}
