package io.geartrace.storage.hob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.Certificate;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Database;
import io.geartrace.storage.Engine;
import io.geartrace.storage.archive.ArchiveWriter;
import io.geartrace.storage.archive.Source;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HobRegisterTest {
    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");
    private static final String NAME = "T'; -- 齿轮 :a ?";

    @TempDir
    Path folder;

    private static String add(
            Database database, Geometry geometry, String serial, String tool, int hour, Verdict verdict) {
        Instant time = START.plus(Duration.ofHours(hour));
        Transfer transfer = Transfer.of(
                "test", time, Origin.LIVE, List.of(new RawFile("", new byte[] {(byte) hour})), ReadSettings.NONE);
        var header = new Header(
                geometry instanceof HobGeometry ? "HOB" : "GEAR", serial, time, null, tool, null, null, null, false);
        var inspection = new Inspection(
                transfer.id(), "test", header, geometry, Setup.DEFAULT, List.of(), List.of(), List.of(), null);
        var writer = new ArchiveWriter(database);
        writer.addTransfer(transfer, new byte[1]);
        writer.add(
                new Source(transfer, 0),
                inspection,
                Evaluation.of(inspection, verdict, null, null, null, List.of(), List.of(), List.of(), List.of()));
        return transfer.id();
    }

    private static Certificate certificate(String number, String tool, String supersedes) {
        return new Certificate(
                1,
                number,
                "id",
                "HOB",
                tool,
                null,
                false,
                "din-3968",
                "A",
                null,
                Verdict.INCOMPLETE,
                START,
                "me",
                "00",
                "key",
                "code",
                supersedes);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aHobIsKnownByItsSerialElseItsToolAndOwnsTheGearsThatNameIt(Engine engine) {
        var hob = new HobGeometry(2, 20, 1, 12, 60, false, null, null, null);
        var gear = new GearGeometry(2, 30, 20, 0, null, 20, null, null, false);
        try (Database database = engine.open(folder)) {
            String latest = add(database, hob, null, NAME, 5, Verdict.NONCONFORMING);
            String first = add(database, hob, NAME, null, 1, Verdict.CONFORMING);
            add(database, hob, null, null, 6, Verdict.CONFORMING);
            add(database, gear, "1", NAME, 2, Verdict.CONFORMING);
            add(database, gear, "2", NAME, 3, Verdict.NONCONFORMING);
            add(database, gear, NAME, "another", 4, Verdict.CONFORMING);
            var tools = new Tools(database);
            var plain = new Tools.Sharpening(START, "me", null, "");
            var measured = new Tools.Sharpening(START.plusSeconds(1), "me", 0.25, "worn");
            tools.addSharpening(NAME, plain);
            tools.addSharpening(NAME, measured);

            assertThat(tools.list(10, 0).items())
                    .containsExactly(new Tools.Tool(
                            NAME,
                            "HOB",
                            latest,
                            START.plus(Duration.ofHours(5)),
                            Verdict.NONCONFORMING,
                            null,
                            false,
                            2,
                            2));
            assertThat(tools.inspections(NAME, 10)).containsExactly(latest, first);
            assertThat(tools.nextInspection(NAME, first)).contains(START.plus(Duration.ofHours(5)));
            assertThat(tools.nextInspection(NAME, latest)).isEmpty();
            assertThat(tools.output(NAME))
                    .containsExactly(new Tools.Output(
                            "GEAR", 2, 1, START.plus(Duration.ofHours(2)), START.plus(Duration.ofHours(3))));
            assertThat(tools.sharpenings(NAME)).containsExactly(measured, plain);
            assertThatThrownBy(() -> tools.addSharpening("another", plain))
                    .hasMessageContaining("no hob named another");
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aNumberIsGivenOnceAndEndingsAreKept(Engine engine) {
        byte[] file = {1, 2, 3};
        try (Database database = engine.open(folder)) {
            var register = new Certificates(database);

            assertThat(register.add(1, certificate("C-1", null, null), file, file))
                    .isTrue();
            assertThat(register.add(1, certificate("C-X", NAME, null), file, file))
                    .isFalse();
            assertThat(register.add(2, certificate("C-2", null, "C-1"), file, file))
                    .isTrue();
            assertThat(register.add(3, certificate("C-3", NAME, null), file, file))
                    .isTrue();
            register.withdraw("C-3", "me", "dropped");

            assertThat(register.list(null, null, 10, 0).items())
                    .extracting(Registered::status)
                    .containsExactly(
                            Registered.Status.WITHDRAWN, Registered.Status.VALID, Registered.Status.SUPERSEDED);
            assertThat(register.list(NAME, null, 10, 0).items())
                    .extracting(Registered::certificate)
                    .containsExactly(certificate("C-3", NAME, null));
            assertThat(register.pdf("C-1")).contains(file);
        }
    }
}
