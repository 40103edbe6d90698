package io.geartrace.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** {@code deploy/geartrace} as a user starts it. The launcher becomes the JVM, so the process is the program's own. */
final class Program implements AutoCloseable {
    private static final Path LAUNCHER = Path.of(System.getProperty("geartrace.launcher", "deploy/geartrace"));

    private final Process process;
    private final Path log;

    Program(Path log, String... arguments) throws IOException {
        this.log = log;
        process = new ProcessBuilder(Stream.concat(Stream.of(LAUNCHER.toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Resident memory in MB, from Linux's /proc. */
    static double residentMegabytes(ProcessHandle handle) throws IOException {
        String line = Files.readAllLines(Path.of("/proc", Long.toString(handle.pid()), "status")).stream()
                .filter(each -> each.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
    }

    static double cpuSeconds(ProcessHandle handle) {
        return handle.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    int awaitExit() throws InterruptedException {
        return process.waitFor();
    }

    /** All output, once it holds the text. */
    String awaitOutput(String text) throws IOException, InterruptedException {
        for (long start = System.nanoTime(); Figures.secondsSince(start) < 300; Thread.sleep(20)) {
            boolean ended = !process.isAlive();
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            if (output.contains(text)) {
                return output;
            }
            if (ended) {
                break;
            }
        }
        throw new IllegalStateException("the program did not print '" + text + "':\n" + Files.readString(log));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
