package io.geartrace.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.Database;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.Engine;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.archive.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
    @TempDir
    Path folder;

    private Path backUp(DatabaseAddress address) throws IOException {
        Path file = folder.resolve(UUID.randomUUID() + ".zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(address, List.of(Files.writeString(folder.resolve("key"), "secret")), out);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"SQLITE,SQLITE", "SQLITE,POSTGRESQL", "POSTGRESQL,SQLITE"})
    void aRestoredArchiveIsWholeAndGoesOn(Engine from, Engine to) throws IOException {
        DatabaseAddress source = from.create(folder);
        Evaluated kept;
        Path file;
        try (Database running = Database.open(source)) {
            kept = Samples.add(running, "齿轮 \"7\"\n", "1", Samples.NOON, 0.1 + 0.2);
            Samples.add(running, "B", "2", null, 9);
            // A writer in mid-transaction neither blocks the backup nor enters it.
            file = running.write(sql -> {
                Samples.add(running, "B", "uncommitted", null, 1);
                try {
                    return backUp(source);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        DatabaseAddress target = to.create(folder);
        try (Restore restore = Restore.from(file)) {
            assertThat(restore.into(target)).containsEntry("inspections", 2L);
            assertThat(restore.file("key").orElseThrow()).asString().isEqualTo("secret");
            assertThatThrownBy(() -> restore.into(target)).hasMessageContaining("in use already");
        }
        try (Database restored = Database.open(target)) {
            var archive = new Archive(restored);
            assertThat(archive.find(kept.evaluation().id())).contains(kept);
            assertThat(archive.sources(kept.evaluation().id()).get(0).transfer().id())
                    .isEqualTo(kept.evaluation().id());
            assertThat(archive.lastReceived(9))
                    .extracting(InspectionSummary::measuredAt)
                    .containsExactly(null, Samples.NOON);
            assertThat(Samples.add(restored, "B", "3", null, 1).sequence()).isEqualTo(3);
            assertThat(new EvaluationLog(restored).generation()).isPositive();
        }
    }

    @Test
    void aDamagedBackupIsRefused() throws IOException {
        DatabaseAddress source = Engine.SQLITE.create(folder);
        Database.open(source).close();
        Path file = backUp(source);
        byte[] bytes = Files.readAllBytes(file);
        bytes[70] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> Restore.from(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
