package io.geartrace.storage.archive;

import static io.geartrace.storage.archive.Samples.NOON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.Database;
import io.geartrace.storage.Engine;
import io.geartrace.storage.Page;
import io.geartrace.storage.StorageException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void findsNewestFirstAndKeepsUsersTextAsText(Engine engine) {
        try (Database database = engine.open(folder)) {
            String part = "x'; DROP TABLE inspections; -- 齿轮 :a ?";
            Evaluated late = Samples.add(database, part, "2", NOON.plusSeconds(60), 9);
            Samples.add(database, part, "1", NOON, 1);
            Samples.add(database, "other", "3", null, 1);
            var archive = new Archive(database);

            Page<InspectionSummary> page = archive.search(InspectionQuery.ofPart(part), 1, 0);
            assertThat(page.total()).isEqualTo(2);
            assertThat(page.items()).singleElement().satisfies(row -> {
                assertThat(row.part()).isEqualTo(part);
                assertThat(row.failing()).containsExactly("fHa left");
            });
            assertThat(archive.search(
                                    new InspectionQuery(
                                            null,
                                            null,
                                            null,
                                            "H-1",
                                            null,
                                            Verdict.CONFORMING,
                                            null,
                                            NOON,
                                            NOON.plusSeconds(60)),
                                    9,
                                    0)
                            .items())
                    .extracting(InspectionSummary::serial)
                    .containsExactly("1");
            assertThat(archive.latestPerPartAndMachine())
                    .extracting(InspectionSummary::serial)
                    .containsExactly("3", "2");
            assertThat(archive.find(late.evaluation().id())).contains(late);
            assertThat(archive.sources(late.evaluation().id())
                            .get(0)
                            .transfer()
                            .files()
                            .get(0)
                            .bytes())
                    .isEqualTo((part + "2\0").getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void equalTimeStampsBecomeUniqueTimesAndWildOnesFallBackToReceipt(Engine engine) {
        try (Database database = engine.open(folder)) {
            assertThat(List.of(
                            Samples.add(database, "A", "1", NOON, 1).time(),
                            Samples.add(database, "A", "2", NOON, 1).time(),
                            Samples.add(database, "A", "3", Instant.parse("9999-01-01T00:00:00Z"), 1)
                                    .time()))
                    .containsExactly(
                            NOON.plusNanos(1),
                            NOON.plusNanos(2),
                            NOON.plusSeconds(3600).plusNanos(3));
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aLaterEvaluationKeepsTheEarlierAndEntersTheLog(Engine engine) {
        try (Database database = engine.open(folder)) {
            Evaluated first = Samples.add(database, "A", "1", NOON, 1);
            var same = new Inspection(
                    first.evaluation().id(),
                    "test",
                    new Header("A", "1", NOON, "H-1", null, null, null, null, true),
                    null,
                    Setup.DEFAULT,
                    List.of(),
                    List.of(),
                    List.of(),
                    null);
            Evaluated second =
                    new ArchiveWriter(database).supersede(first, Samples.judged(same, 8), Evaluated.Reason.REEVALUATED);

            var archive = new Archive(database);
            assertThat(archive.evaluations(same.id())).containsExactly(first, second);
            assertThat(archive.lastReceived(5))
                    .extracting(InspectionSummary::verdict)
                    .containsExactly(Verdict.NONCONFORMING);
            assertThat(second.time()).isEqualTo(first.time());
            var log = new EvaluationLog(database);
            log.markPublished(1);
            assertThat(log.after(log.published(), 9))
                    .extracting(entry -> Json.read(entry.json(), Evaluated.class))
                    .containsExactly(second);
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aFailedTransactionLeavesNothing(Engine engine) {
        try (Database database = engine.open(folder)) {
            assertThatThrownBy(() -> database.update(sql -> {
                        Samples.add(database, "A", "1", NOON, 1);
                        Samples.add(database, "A", "1", NOON, 1);
                    }))
                    .isInstanceOf(StorageException.class);
            assertThat(new Archive(database).search(InspectionQuery.ALL, 1, 0).total())
                    .isZero();
        }
    }
}
