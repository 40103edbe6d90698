package io.geartrace.pipeline.monitor;

import static io.geartrace.pipeline.monitor.Floor.MACHINE;
import static io.geartrace.pipeline.monitor.Floor.PART;
import static io.geartrace.pipeline.monitor.Floor.SETTINGS;
import static io.geartrace.pipeline.monitor.Floor.START;
import static io.geartrace.pipeline.monitor.Floor.as;
import static io.geartrace.pipeline.monitor.Floor.evaluation;
import static io.geartrace.pipeline.monitor.Floor.live;
import static io.geartrace.pipeline.monitor.Floor.part;
import static io.geartrace.pipeline.monitor.Floor.run;
import static io.geartrace.pipeline.monitor.Floor.slope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Json;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.message.Topics;
import io.geartrace.model.transfer.Origin;
import io.geartrace.pipeline.monitor.process.ProcessHistory;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.station.Stations;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorTest {
    @TempDir
    Path folder;

    private Floor floor;

    @BeforeEach
    void open() {
        floor = new Floor(folder.resolve("a.db"));
    }

    @AfterEach
    void close() {
        floor.close();
    }

    @Test
    void oneBadToothOfTheFirstPartRaisesAnAlarmWithItsDiagnosis() {
        floor.accept(live(1, evaluation(1, MACHINE, null, slope("fHb", 1, -6), slope("fHb", 9, 7.5))));
        assertThat(floor.raised()).singleElement().satisfies(alarm -> {
            assertThat(alarm.kind()).isEqualTo(Alarm.Kind.OUT_OF_TOLERANCE);
            assertThat(alarm.message()).isEqualTo("fHb left, tooth 9, on H-12 is 7.50 µm, above its limit of 7 µm");
            assertThat(alarm.diagnosis()).extracting(Finding::cause).containsExactly("helix");
        });
    }

    @ParameterizedTest
    @CsvSource({"INCOMPLETE,INCOMPLETE", "UNDECIDED,UNDECIDED"})
    void everyFailingVerdictReachesTheFloor(Verdict verdict, Alarm.Kind kind) {
        floor.accept(live(1, evaluation(1, null, null, slope("fHb", 1, 6.9).withVerdict(verdict))));
        assertThat(floor.raised()).extracting(Alarm::kind).containsExactly(kind);
    }

    @Test
    void anEpisodeIsOneAlarmThatAFurtherRejectReopens() {
        floor.accept(part(1, 8, 0), part(2, 0, 0), part(3, 0, -9));
        Alarm alarm = floor.raised().get(0);
        assertThat(floor.raised()).hasSize(1);
        assertThat(alarm.count()).isEqualTo(2);
        assertThat(alarm.message()).startsWith("fHa left").endsWith("also fHb left");

        floor.alarms.acknowledge(alarm.id(), "ann", "loose arbor", null);
        floor.accept(part(4, 8, 0));
        assertThat(floor.raised()).extracting(Alarm::state).containsExactly(Alarm.State.OPEN);
        assertThatThrownBy(() -> floor.alarms.close(alarm.id(), "ann", null, " "))
                .hasMessageContaining("cause and the action");
        floor.alarms.close(alarm.id(), "ann", null, "tightened");
        floor.accept(part(5, 8, 0));
        assertThat(floor.raised()).extracting(Alarm::state).containsExactly(Alarm.State.CLOSED, Alarm.State.OPEN);
        assertThat(new AuditTrail(floor.database).list(alarm.id(), 9, 0).items())
                .extracting(AuditTrail.Entry::action)
                .containsExactly("alarm.close", "alarm.reopen", "alarm.acknowledge", "alarm.raise");

        floor.accept(run(6, 15, n -> 0));
        floor.accept(part(16, 8, 0));
        assertThat(floor.raised()).hasSize(3);
    }

    @Test
    void relatedWarningsShareAnAlarmAndMachinesDoNot() {
        floor.accept(part(1, 6, 0), part(2, 6, 6), live(3, evaluation(3, "H-13", null, slope("fHb", 1, 6))));
        assertThat(floor.raised())
                .extracting(alarm -> alarm.machine() + " " + alarm.kind().code() + " "
                        + alarm.characteristics().size())
                .containsExactly("H-12 near-limit 2", "H-13 near-limit 1");
    }

    @Test
    void aDriftAlarmLeadsWithItsSoonestForecastAndKeepsItCurrent() {
        IntStream.rangeClosed(1, 30).forEach(n -> floor.accept(part(n, 0.1 * n, -0.12 * n)));
        Alarm alarm = floor.raised().get(0);
        // 0.12 a part passes 7 at part 59.
        assertThat(alarm.message())
                .startsWith("fHa left on H-12 is falling 0.12 µm a part and reaches its limit in about 29 parts")
                .endsWith("also fHb left");
        floor.alarms.acknowledge(alarm.id(), "ann", "wear", "hob ordered");
        floor.accept(part(31, 3.1, -3.72));
        assertThat(floor.raised()).singleElement().satisfies(later -> {
            assertThat(later.state()).isEqualTo(Alarm.State.ACKNOWLEDGED);
            assertThat(later.message()).contains("about 28 parts");
        });
        floor.alarms.close(alarm.id(), "ann", null, null);
        floor.accept(part(32, 3.2, -3.84));
        assertThat(floor.raised()).extracting(Alarm::state).containsExactly(Alarm.State.CLOSED);
    }

    @ParameterizedTest
    @CsvSource({"0,RULE,1", "6.5,NEAR_LIMIT,2", "9,OUT_OF_TOLERANCE,1"})
    void aRuleSignalRaisesNoAlarmBesideAGraverOne(double other, Alarm.Kind kind, int characteristics) {
        floor.accept(run(1, 40, n -> 0));
        floor.accept(part(41, other, 5));
        assertThat(floor.raised()).extracting(Alarm::kind).containsExactly(kind);
        assertThat(floor.raised().get(0).characteristics()).hasSize(characteristics);
    }

    @Test
    void importsAndReevaluationsRaiseNothingAndHideNothing() {
        floor.accept(run(1, 80, n -> n * 0.05).stream()
                .map(e -> as(e, 1, Origin.IMPORT, Evaluated.Reason.RECEIVED))
                .toList());
        floor.accept(as(part(80, 9, 0), 2, Origin.LIVE, Evaluated.Reason.REEVALUATED));
        assertThat(floor.stream("fHb left").points().get(79).value()).isEqualTo(9);
        floor.accept(as(part(80, 4, 0), 3, Origin.LIVE, Evaluated.Reason.REEVALUATED));
        assertThat(floor.raised()).isEmpty();
        floor.accept(part(81, 4.1, 0));
        assertThat(floor.raised()).extracting(Alarm::kind).containsExactly(Alarm.Kind.DRIFT);
    }

    @Test
    void theSecondHalfOfAPairCountsOnceAndMayFailThePart() {
        floor.accept(part(1, 8), as(part(1, 8, 0), 2, Origin.LIVE, Evaluated.Reason.COMPLETED));
        assertThat(floor.raised()).extracting(Alarm::count).containsExactly(1);
        floor.accept(live(2, evaluation(2, null, null, slope("fHb", 1, 0))));
        floor.accept(as(part(2, 0, 9), 2, Origin.LIVE, Evaluated.Reason.COMPLETED));
        assertThat(floor.raised()).extracting(Alarm::count).containsExactly(2);
        assertThat(floor.stream("fHb left").values()).containsExactly(8, 0);
        assertThat(new ProcessHistory(floor.database, SETTINGS)
                        .stream(PART, null, "fHb left", 9).orElseThrow().points())
                .isEmpty();
    }

    @Test
    void aLatePartTakesItsPlaceAndStillRaisesItsAlarm() {
        floor.accept(part(1, 1), part(3, 3));
        floor.accept(part(2, 8));
        assertThat(floor.stream("fHb left").values()).containsExactly(1, 8, 3);
        assertThat(new Processes(floor.database).summaries(PART).get(0).inspection())
                .isEqualTo("i3");
        assertThat(floor.raised()).extracting(Alarm::inspection).containsExactly("i2");
    }

    @Test
    void aClockThatRunsAheadDoesNotMakeLaterPartsLate() {
        Evaluated first = part(1, 1);
        floor.accept(
                new Evaluated(
                        1,
                        1,
                        1,
                        Instant.parse("2099-01-01T00:00:00Z"),
                        "lab",
                        first.time(),
                        Origin.LIVE,
                        first.reason(),
                        first.evaluation()),
                part(2, 2));
        assertThat(floor.stream("fHb left").values()).containsExactly(1, 2);
    }

    @Test
    void theSameInputGivesTheSameAlarmsHoweverItIsBatchedOrInterrupted() {
        List<Evaluated> input = new ArrayList<>(run(1, 220, n -> Math.max(0, n % 150 - 50) * 0.08));
        Collections.swap(input, 70, 74);
        input.add(145, as(part(140, 9, 9), 2, Origin.LIVE, Evaluated.Reason.COMPLETED));
        floor.accept(input);
        assertThat(floor.raised())
                .extracting(Alarm::kind)
                .contains(Alarm.Kind.DRIFT, Alarm.Kind.NEAR_LIMIT, Alarm.Kind.OUT_OF_TOLERANCE);

        try (var other = new Floor(folder.resolve("b.db"))) {
            var random = new Random(9);
            for (int done = 0; done < input.size(); ) {
                int end = Math.min(input.size(), done + 1 + random.nextInt(7));
                List<Evaluated> batch = input.subList(Math.max(0, done - random.nextInt(4)), end);
                if (random.nextInt(4) == 0) {
                    assertThatThrownBy(() -> new Monitor(other.database, SETTINGS, messages -> {
                                        throw new IllegalStateException("Kafka is away");
                                    })
                                    .accept(batch))
                            .hasMessage("Kafka is away");
                } else {
                    // After a rebalance the partition's old owner may get in between with a part of the batch.
                    var once = new AtomicBoolean(random.nextBoolean());
                    new Monitor(other.database, SETTINGS, messages -> {
                                if (once.getAndSet(false)) {
                                    other.accept(batch.subList(0, (batch.size() + 1) / 2));
                                }
                            })
                            .accept(batch);
                    done = end;
                }
            }
            other.accept(input);
            assertThat(other.raised()).isEqualTo(floor.raised());
            assertThat(other.stream("fHb left")).isEqualTo(floor.stream("fHb left"));
        }
    }

    @Test
    void controlStatisticsArePublishedOnceAndCanBeWorkedOutAgain() {
        List<Evaluated> input = run(1, 40, n -> 0);
        floor.accept(input);
        floor.accept(input.subList(35, 40));
        assertThat(floor.published)
                .hasSize(40)
                .allMatch(message -> message.topic().equals(Topics.CONTROL_POINTS));
        ControlPoints first = Json.read(floor.published.get(39).value(), ControlPoints.class);
        double mean = Arrays.stream(floor.stream("fHb left").values())
                .limit(30)
                .average()
                .orElseThrow();
        assertThat(first.points().get(0).statistics().get("center")).isCloseTo(mean, within(1e-12));
        Points.Row last =
                new Points(floor.database).find(input.get(39).sequence()).orElseThrow();
        List<ControlPoints.Point> again = new ProcessHistory(floor.database, SpcConfig.DEFAULT.settings())
                .controlPoints(last.process(), List.of(last))
                .get(last.sequence());
        assertThat(again.get(0).statistics().get("ewma"))
                .isCloseTo(first.points().get(0).statistics().get("ewma"), within(1e-3));
    }

    @Test
    void aStationThatFallsSilentRaisesOneAlarmThatClosesWhenItIsBack() {
        var stations = new Stations(floor.database);
        Consumer<Instant> beat = at -> stations.heard(
                new StationStatus(1, "lab", at, "COM1", StationStatus.State.LISTENING, null, START, 0, 3600L), at);
        var watch = new SilentStations(floor.database, START.plusSeconds(100));
        beat.accept(START);
        watch.check(START.plusSeconds(110));
        assertThat(floor.raised()).as("the server has only just started").isEmpty();
        watch.check(START.plusSeconds(170));
        floor.alarms.close(floor.raised().get(0).id(), "ann", "PC is off", "none");
        watch.check(START.plusSeconds(180));
        assertThat(floor.raised()).hasSize(1);

        for (int seconds : new int[] {200, 4000}) {
            beat.accept(START.plusSeconds(seconds));
            watch.check(START.plusSeconds(seconds));
        }
        assertThat(floor.raised().get(1).message())
                .isEqualTo("Station lab has received nothing from its tester for 66 minutes");
        stations.retire("lab", "ann");
        watch.check(START.plusSeconds(4010));
        assertThat(floor.raised()).extracting(Alarm::state).containsExactly(Alarm.State.CLOSED, Alarm.State.CLOSED);
    }
}
