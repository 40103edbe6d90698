package io.geartrace.app.backup;

import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.Folders;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.app.serve.Lifetime;
import io.geartrace.model.InputException;
import io.geartrace.storage.backup.Restore;
import io.geartrace.storage.series.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = {
            "Load a backup into an empty installation, on SQLite or PostgreSQL.",
            "InfluxDB's database 'geartrace' is emptied, and the next serve rebuilds it from the archive."
        })
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstallationOptions options;

    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    private Path file;

    @Override
    public Integer call() {
        Installation installation = options.installation();
        try (Restore restore = Restore.from(file);
                Lifetime lifetime = new Lifetime()) {
            installation.create();
            lifetime.keep(installation.lock());
            Optional<Series> outside = installation.outsideInflux().map(lifetime::keep);
            if (outside.isPresent() && !outside.get().reachable()) {
                throw new InputException("InfluxDB does not answer, and a restore must empty it; nothing was changed");
            }
            Map<String, Long> rows = restore.into(installation.database(), () -> emptyInflux(installation, outside));
            for (String name : BackupCommand.FILES) {
                restoreFile(restore, name, installation.directory());
            }

            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "Restored %,d inspections as of %s. Start serve: it rebuilds InfluxDB from the archive.%n",
                            rows.getOrDefault("inspections", 0L),
                            restore.manifest().createdAt().truncatedTo(ChronoUnit.SECONDS));
            return 0;
        } catch (IOException e) {
            throw new InputException("cannot restore into " + installation.directory() + ": " + e, e);
        }
    }

    /** It may hold points of inspections that the backup does not have. */
    private static void emptyInflux(Installation installation, Optional<Series> outside) {
        outside.ifPresent(Series::drop);
        if (Files.exists(installation.influxDirectory())) {
            EmbeddedInflux.stopLeftOver(installation.influxDirectory());
            try {
                Folders.delete(installation.influxDirectory());
            } catch (IOException e) {
                throw new InputException("cannot empty " + installation.influxDirectory() + ": " + e, e);
            }
        }
    }

    /** A different file of that name is kept beside it: a signing key cannot be made again. */
    private static void restoreFile(Restore restore, String name, Path directory) throws IOException {
        Optional<byte[]> bytes = restore.file(name);
        if (bytes.isEmpty()) {
            return;
        }
        Path target = directory.resolve(name);
        if (Files.exists(target) && !Arrays.equals(Files.readAllBytes(target), bytes.get())) {
            Files.move(
                    target,
                    directory.resolve(name + ".before-restore-" + Instant.now().getEpochSecond()));
        }
        Path draft = Files.createTempFile(directory, name, null);
        Files.write(draft, bytes.get(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
