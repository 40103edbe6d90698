package io.geartrace.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.archive.Samples;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.station.Stations;
import io.geartrace.testsupport.Postgres;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoresTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aRevisionNeverChanges(Engine engine) {
        try (Database database = engine.open(folder)) {
            var parts = new Parts(database);
            assertThat(parts.add("P", "B", "first", "ann")).isTrue();
            assertThat(parts.add("P", "A", "second", "ann")).isTrue();
            assertThat(parts.add("P", "B", "first", "ann")).isFalse();
            assertThatThrownBy(() -> parts.add("P", "B", "changed", "ann")).hasMessageContaining("cannot change");
            assertThat(parts.list()).extracting(Parts.Revision::source).containsExactly("second");
            assertThat(new AuditTrail(database).list("P", 9, 0).items())
                    .extracting(AuditTrail.Entry::detail)
                    .containsExactly("revision A", "revision B");
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aDismissedItemStaysAwayOnReplayAndReturnsWhenSentAgain(Engine engine) {
        try (Database database = engine.open(folder)) {
            var quarantine = new Quarantine(database);
            List<RawFile> files = List.of(new RawFile("a", new byte[] {0, -1}));
            Transfer first = Transfer.of("S", Samples.NOON, Origin.LIVE, files, ReadSettings.NONE);
            quarantine.hold(first, "garbage \0 here");
            assertThat(quarantine.dismiss(first.id(), "ann")).isTrue();
            quarantine.hold(first, "garbage");
            assertThat(quarantine.list(Quarantine.State.HELD, 9, 0).total()).isZero();
            quarantine.hold(
                    Transfer.of("S", Samples.NOON.plusSeconds(1), Origin.LIVE, files, ReadSettings.NONE), "garbage");
            assertThat(quarantine.list(Quarantine.State.HELD, 9, 0).total()).isOne();
            assertThat(quarantine.files(first.id())).isEqualTo(files);
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aStationIsLostByTheServersClock(Engine engine) {
        try (Database database = engine.open(folder)) {
            var stations = new Stations(database);
            stations.heard(
                    new StationStatus(
                            1, "S", Instant.EPOCH, "COM1", StationStatus.State.LISTENING, null, null, 3, null),
                    Samples.NOON);
            assertThat(stations.list().get(0).lost(Samples.NOON.plusSeconds(60)))
                    .isFalse();
            assertThat(stations.list().get(0).lost(Samples.NOON.plusSeconds(61)))
                    .isTrue();
        }
    }

    @Test
    void aSchemaFromALaterReleaseIsRefused() {
        DatabaseAddress address = Engine.SQLITE.create(folder);
        try (Database database = Database.open(address)) {
            database.update(sql -> sql.execute(
                    "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)"
                            + " VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, 1)"));
        }
        assertThatThrownBy(() -> Database.open(address))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("999");
    }

    @Test
    void aWrongPasswordIsNamedButNotShown() {
        var address = new DatabaseAddress(Postgres.shared().newDatabase() + "?password=hunter2", Postgres.USER, null);
        assertThatThrownBy(() -> Database.open(address))
                .hasMessageContaining("authentication failed")
                .hasMessageNotContaining("hunter2");
    }
}
