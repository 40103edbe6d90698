package io.geartrace.pipeline.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.monitor.Monitor;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.storage.Database;
import io.geartrace.storage.StorageException;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.ArchiveWriter;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    private static final Instant NOW = Instant.parse("2026-06-01T08:00:00Z");
    private static final byte[] GOOD = SimulatedGear.good(Design.SPUR, 1).traceSheet();

    private Database database;
    private Evaluator evaluator;
    private Archive archive;
    private Quarantine quarantine;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.sqlite(folder.resolve("db"));
        evaluator = new Evaluator(database, new Criteria(database), new LiveFeed());
        archive = new Archive(database);
        quarantine = new Quarantine(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private static Transfer transfer(byte[] bytes) {
        return Transfer.of("S", NOW, Origin.LIVE, List.of(new RawFile("", bytes)), ReadSettings.inZone(ZoneOffset.UTC));
    }

    private static Transfer edited(String from, String to) {
        return transfer(
                new String(GOOD, StandardCharsets.UTF_8).replaceFirst(from, to).getBytes(StandardCharsets.UTF_8));
    }

    private static Bus.Delivery delivery(Transfer transfer) {
        return new Bus.Delivery(Envelope.seal(transfer), NOW);
    }

    private List<String> reasons() {
        return quarantine.list(Quarantine.State.HELD, 9, 0).items().stream()
                .map(Quarantine.Item::reason)
                .toList();
    }

    @Test
    void nothingInABatchBlocksTheRestAndACopyCountsOnce() {
        List<Bus.Delivery> batch = List.of(
                new Bus.Delivery(new byte[] {1, 2, 3}, NOW),
                delivery(edited("PN-100", "x".repeat(3000))),
                delivery(transfer(GOOD)),
                delivery(transfer(GOOD)));
        assertThat(evaluator.acceptAll(batch))
                .extracting(each -> each.evaluation().part())
                .containsExactly("PN-100");
        assertThat(evaluator.acceptAll(batch)).isEmpty();
        assertThat(reasons())
                .hasSize(2)
                .anyMatch(reason -> reason.contains("not a GearTrace envelope"))
                .anyMatch(reason -> reason.contains("characters"));
    }

    @Test
    void aTestersClockThatRunsAheadDoesNotPinItsGearToTheBoard() {
        Transfer ahead = edited("measured_at,.*", "measured_at,2031-01-01T00:00:00Z");
        evaluator.acceptAll(List.of(delivery(Transfer.of(
                "S", Instant.parse("2031-01-01T00:08:00Z"), Origin.LIVE, ahead.files(), ahead.settings()))));
        Transfer next = edited("measured_at,.*", "measured_at,2026-06-01T08:10:00Z");
        Instant later = NOW.plusSeconds(900);
        evaluator.acceptAll(List.of(new Bus.Delivery(
                Envelope.seal(Transfer.of("S", later, Origin.LIVE, next.files(), next.settings())), later)));

        assertThat(archive.find(ahead.id()).orElseThrow().receivedAt()).isEqualTo(NOW);
        assertThat(archive.latestPerPartAndMachine())
                .extracting(InspectionSummary::id)
                .containsExactly(next.id());
    }

    @Test
    void aResultTooLargeForKafkaIsQuarantined() {
        assertThat(evaluator.accept(edited("tester,simulator", "tester," + "x".repeat(9_000_000))))
                .isEmpty();
        assertThat(reasons()).singleElement().asString().contains("its result has");
    }

    @Test
    void theLogKnowsWhatIsSupersededAndWhatTheMonitorLacks() {
        var log = new EvaluationLog(database);
        Evaluated first = evaluator.accept(transfer(GOOD)).get(0);
        new Monitor(database, SpcConfig.DEFAULT.settings(), unsent -> {}).accept(List.of(first));
        Evaluated second =
                new ArchiveWriter(database).supersede(first, first.evaluation(), Evaluated.Reason.REEVALUATED);

        assertThat(log.current(List.of(second, first))).containsExactly(second);
        assertThat(log.unwatched(0, log.last(), 10))
                .extracting(EvaluationLog.Entry::position)
                .containsExactly(2L);
    }

    @Test
    void aLineFaultStaysHeldOnRetryAndACleanCopyReleasesIt() {
        Transfer faulty = transfer(GOOD).withFault("the sender cancelled");
        assertThat(evaluator.accept(faulty)).isEmpty();
        assertThat(evaluator.retry(faulty.id(), null, "ann").orElseThrow().state())
                .isEqualTo(Quarantine.State.HELD);
        assertThat(reasons()).containsExactly("the sender cancelled");
        assertThat(evaluator.accept(transfer(GOOD))).hasSize(1);
        assertThat(reasons()).isEmpty();
    }

    @Test
    void aRetryWithTheMissingSettingReleasesTheFile() {
        Transfer ambiguous = edited("measured_at,.*", "measured_at,01/02/2026 10:00");
        assertThat(evaluator.accept(ambiguous)).isEmpty();
        var item = evaluator.retry(
                ambiguous.id(),
                settings -> new ReadSettings("UTC", null, ReadSettings.DateOrder.DAY_FIRST, null, null, Header.EMPTY),
                "ann");
        assertThat(item.orElseThrow().state()).isEqualTo(Quarantine.State.RELEASED);
        assertThat(archive.find(ambiguous.id()).orElseThrow().evaluation().measuredAt())
                .isEqualTo("2026-02-01T10:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"mka,mew", "mew,mka"})
    void curvesAndResultsAreOneInspectionInEitherOrder(String first, String second) {
        Transfer later = transfer(TestData.bytes("klingelnberg/wheel." + second));
        evaluator.acceptAll(List.of(
                delivery(transfer(TestData.bytes("klingelnberg/wheel." + first))), delivery(later), delivery(later)));

        assertThat(archive.search(InspectionQuery.ALL, 9, 0).total()).isOne();
        assertThat(archive.evaluations(later.id()))
                .extracting(Evaluated::reason)
                .containsExactly(Evaluated.Reason.RECEIVED, Evaluated.Reason.COMPLETED);
        Characteristic slope = archive.find(later.id())
                .orElseThrow()
                .evaluation()
                .find("fHa", Flank.LEFT, 44)
                .orElseThrow();
        assertThat(slope.testerValue()).isEqualTo(13.7);
        assertThat(slope.value()).isCloseTo(13.74, within(0.01));
        assertThat(archive.sources(later.id()).get(0).transfer().files().get(0).bytes())
                .isEqualTo(TestData.bytes("klingelnberg/wheel.mka"));
    }

    @Test
    void aNewRevisionJudgesHistoryAgainAndKeepsTheEarlierEvaluation() {
        String id = evaluator.accept(transfer(GOOD)).get(0).evaluation().id();
        assertThat(evaluator.reevaluate("PN-100", null, "ann"))
                .isEqualTo(new Evaluator.Reevaluation(1, 0, 0, List.of()));

        new Parts(database).add("PN-100", "B", "part: PN-100\nrevision: B\nlimits: {Fp: {upper: 0.01}}\n", "ann");
        assertThat(evaluator.reevaluate("PN-100", null, "ann"))
                .isEqualTo(new Evaluator.Reevaluation(1, 1, 1, List.of()));
        assertThat(archive.evaluations(id))
                .extracting(each -> each.evaluation().verdict())
                .containsExactly(Verdict.CONFORMING, Verdict.NONCONFORMING);
    }

    @Test
    void aDatabaseThatIsAwayIsNoFaultOfTheFile() {
        database.close();
        assertThatThrownBy(() -> evaluator.accept(transfer(GOOD))).isInstanceOf(StorageException.class);
    }
}
