package io.geartrace.app.backup;

import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.storage.backup.Backup;
import io.geartrace.web.access.AdminToken;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Write the archive, with the token and the signing key, to one file. The server may be running.")
public final class BackupCommand implements Callable<Integer> {
    /** The files of the data folder that cannot be derived again. */
    static final List<String> FILES = List.of(AdminToken.FILE, SigningKey.FILE);

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstallationOptions options;

    @Parameters(paramLabel = "FILE", description = "The backup to write, such as monday.zip. It must not exist.")
    private Path file;

    @Override
    public Integer call() {
        Installation installation = options.installation();
        if (!installation.exists()) {
            throw new InputException(
                    "there is no GearTrace in " + installation.directory() + "; name its folder with --data");
        }
        if (Files.exists(file)) {
            throw new InputException(file + " exists; a backup never overwrites a file");
        }
        try {
            Map<String, Long> rows = write(installation);
            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "Wrote %s: %,d inspections, %,d bytes. It holds secrets; keep it safe.%n",
                            file,
                            rows.getOrDefault("inspections", 0L),
                            Files.size(file));
            return 0;
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + e, e);
        }
    }

    /** The backup gets its name only once it is whole and on disk. A temporary file is its owner's alone. */
    private Map<String, Long> write(Installation installation) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
        try {
            Map<String, Long> rows;
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                rows = Backup.write(
                        installation.database(),
                        FILES.stream()
                                .map(installation.directory()::resolve)
                                .filter(Files::exists)
                                .toList(),
                        Channels.newOutputStream(out));
                out.force(true);
            }
            Files.move(draft, file);
            return rows;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
