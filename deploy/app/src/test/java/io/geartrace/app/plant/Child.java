package io.geartrace.app.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program as a process of its own, which a test can kill. Its output goes to a file. */
public final class Child implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("GearTrace is ready at (\\S+)\\R(?s:.*?)Ctrl-C");

    private final List<String> command = new ArrayList<>();
    private final Map<String, String> environment;
    private final Path log;
    private final List<ProcessHandle> orphans = new ArrayList<>();
    private Process process;
    private int logStart;

    public Child(Path log, Map<String, String> environment, Class<?> main, Object... args) {
        this.log = log;
        this.environment = environment;
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        start();
    }

    public static Child of(Path log, Object... args) {
        return new Child(log, Map.of(), Main.class, args);
    }

    public void start() {
        logStart = wholeOutput().length();
        var builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Since the last start. */
    public String output() {
        return wholeOutput().substring(logStart);
    }

    public String wholeOutput() {
        try {
            return Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address that it prints. */
    public URI awaitReady() {
        await().atMost(Api.PATIENCE.multipliedBy(2))
                .until(() -> !process.isAlive() || READY.matcher(output()).find());
        Matcher ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        return URI.create(ready.group(1));
    }

    public List<ProcessHandle> children() {
        return process.descendants().toList();
    }

    /** kill -9, which leaves its children running. */
    public void kill() {
        orphans.addAll(children());
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM, which takes the same way as Ctrl-C. */
    public void stop() {
        orphans.addAll(children());
        process.destroy();
        await().atMost(Api.PATIENCE).until(() -> !process.isAlive());
    }

    /** False for an orphan that has ended and that nobody has reaped. */
    public static boolean running(ProcessHandle process) {
        return process.info().arguments().isPresent();
    }

    @Override
    public void close() {
        kill();
        orphans.forEach(ProcessHandle::destroyForcibly);
    }
}
