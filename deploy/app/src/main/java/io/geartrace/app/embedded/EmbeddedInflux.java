package io.geartrace.app.embedded;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A real {@code influxd} as a child process on loopback. It is started again if it dies. */
public final class EmbeddedInflux implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedInflux.class);
    private static final Duration START = Duration.ofMinutes(2);
    private static final Duration STOP = Duration.ofSeconds(10);
    private static final Duration RESTART_PAUSE = Duration.ofSeconds(2);

    private final Path program;
    private final Path directory;
    private final int port;
    private @Nullable Process process;
    private boolean closed;

    private EmbeddedInflux(Path program, Path directory, int port) {
        this.program = program;
        this.directory = directory;
        this.port = port;
    }

    /** Starts it without waiting; see {@link #awaitReady}. */
    public static EmbeddedInflux start(Path program, Path directory, int port) {
        try {
            var influx = new EmbeddedInflux(
                    program, Files.createDirectories(directory).toRealPath(), port);
            influx.configure();
            influx.launch();
            return influx;
        } catch (IOException e) {
            throw new InputException("cannot start " + program + " in " + directory + ": " + e.getMessage(), e);
        }
    }

    /**
     * Stops the influxd that a killed GearTrace left running on this folder. It is known by its process id and its
     * arguments together, as the id alone may have passed to another program.
     */
    public static void stopLeftOver(Path directory) {
        try {
            Path pidFile = directory.resolve("influxd.pid");
            String pid = Files.exists(pidFile) ? Files.readString(pidFile).strip() : "";
            if (pid.matches("\\d{1,18}")) {
                String configuration = configuration(directory.toRealPath()).toString();
                ProcessHandle.of(Long.parseLong(pid))
                        .filter(left -> left.info()
                                .arguments()
                                .map(words -> List.of(words).contains(configuration))
                                .orElse(false))
                        .ifPresent(left -> {
                            LOG.info("stopping the influxd that an earlier run left behind (process {})", pid);
                            stop(left);
                        });
            }
        } catch (IOException e) {
            throw new InputException("cannot read " + directory + ": " + e.getMessage(), e);
        }
    }

    public String url() {
        return "http://" + Ports.LOOPBACK + ":" + port;
    }

    /** Whether it came to listen. If not, its log says why. */
    public boolean awaitReady() {
        Process first = current();
        Instant deadline = Instant.now().plus(START);
        while (first != null && first.isAlive() && Instant.now().isBefore(deadline)) {
            try (var probe = new Socket()) {
                probe.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 500);
                return true;
            } catch (IOException notYet) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
        return false;
    }

    public Path log() {
        return directory.resolve("influxd.log");
    }

    private static Path configuration(Path directory) {
        return directory.resolve("influxd.conf");
    }

    /** Its paths are relative to the working directory, so that no folder name needs quoting. */
    private void configure() throws IOException {
        Files.writeString(configuration(directory), String.format(Locale.ROOT, """
                # Written by GearTrace at every start.
                reporting-disabled = true
                bind-address = "127.0.0.1:0"
                [meta]
                dir = "meta"
                [data]
                dir = "data"
                wal-dir = "wal"
                query-log-enabled = false
                [monitor]
                store-enabled = false
                [logging]
                level = "warn"
                suppress-logo = true
                [http]
                bind-address = "127.0.0.1:%d"
                log-enabled = false
                """, port));
    }

    private synchronized @Nullable Process current() {
        return process;
    }

    private synchronized void launch() throws IOException {
        if (closed) {
            return;
        }
        Process started = new ProcessBuilder(
                        program.toAbsolutePath().toString(),
                        "run",
                        "-config",
                        configuration(directory).toString())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
        process = started;
        Files.writeString(directory.resolve("influxd.pid"), Long.toString(started.pid()));
        var unused = started.onExit()
                .thenRunAsync(
                        this::relaunch,
                        CompletableFuture.delayedExecutor(RESTART_PAUSE.toMillis(), TimeUnit.MILLISECONDS));
    }

    private synchronized void relaunch() {
        if (!closed) {
            LOG.warn("influxd ended and is started again; see {}", log());
            try {
                launch();
            } catch (IOException e) {
                LOG.error("cannot start influxd again: {}", e.getMessage());
            }
        }
    }

    private static void stop(ProcessHandle influxd) {
        influxd.destroy();
        Instant deadline = Instant.now().plus(STOP);
        // An orphan that nobody reaps stays "alive", but has lost its arguments along with its ports and files.
        while (influxd.info().arguments().isPresent() && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        influxd.destroyForcibly();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (process != null) {
            stop(process.toHandle());
        }
    }
}
