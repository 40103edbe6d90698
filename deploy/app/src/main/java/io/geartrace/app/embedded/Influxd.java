package io.geartrace.app.embedded;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds an {@code influxd} 1.x: on PATH, else in the user's cache, else by fetching Debian's package into that cache. */
public final class Influxd {
    private static final Logger LOG = LoggerFactory.getLogger(Influxd.class);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    public static final String HOW_TO_INSTALL =
            "No influxd 1.x was found, and Debian's package could not be fetched. Verdicts and alarms work without it,"
                    + " but there is no history in InfluxDB. Install InfluxDB 1.x (Debian, Ubuntu: apt-get install influxdb; macOS: brew install influxdb@1)"
                    + " and start again: history is then filled in from the archive.";

    private Influxd() {}

    public static Optional<Path> find() {
        Path cache = cacheHome().resolve("geartrace");
        Path cached = cache.resolve("influxd");
        return Stream.concat(
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                                .map(folder -> Path.of(folder, "influxd")),
                        Stream.of(cached))
                .filter(Influxd::isVersion1)
                .findFirst()
                .or(() -> fetch(cache, cached));
    }

    private static Path cacheHome() {
        String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        return named.isEmpty()
                ? Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".cache")
                : Path.of(named);
    }

    /** Later versions take another configuration and need an interactive set-up. */
    private static boolean isVersion1(Path program) {
        if (!Files.isExecutable(program) || Files.isDirectory(program)) {
            return false;
        }
        try {
            Process process = new ProcessBuilder(program.toString(), "version")
                    .redirectErrorStream(true)
                    .start();
            return Pattern.compile("InfluxDB v?1\\.")
                    .matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<Path> fetch(Path cache, Path target) {
        LOG.info("fetching Debian's influxdb package into {}", cache);
        try {
            Path work = Files.createTempDirectory(Files.createDirectories(cache), "fetch");
            try {
                if (!(run(work, "apt-get", "download", "influxdb") || downloadWithOwnLists(work))) {
                    return Optional.empty();
                }
                try (Stream<Path> files = Files.list(work)) {
                    Optional<Path> deb = files.filter(file -> file.toString().endsWith(".deb"))
                            .findFirst();
                    if (deb.isEmpty() || !run(work, "dpkg", "-x", deb.get().toString(), "unpacked")) {
                        return Optional.empty();
                    }
                }
                Files.move(work.resolve("unpacked/usr/bin/influxd"), target, StandardCopyOption.ATOMIC_MOVE);
                return Optional.of(target).filter(Influxd::isVersion1);
            } finally {
                Folders.delete(work);
            }
        } catch (IOException e) {
            LOG.warn("cannot fetch influxd: {}", e.getMessage());
            return Optional.empty();
        }
    }

    /** A fresh machine has no package lists, and only root may update the system's. */
    private static boolean downloadWithOwnLists(Path work) throws IOException {
        String lists = "-oDir::State::Lists="
                + Files.createDirectories(work.resolve("lists/partial")).getParent();
        String archives = "-oDir::Cache=" + Files.createDirectories(work.resolve("cache"));
        // One unreachable source fails the update, though the others may have the package.
        run(work, "apt-get", lists, archives, "update");
        return run(work, "apt-get", lists, archives, "download", "influxdb");
    }

    private static boolean run(Path directory, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            process.destroyForcibly();
        }
    }
}
