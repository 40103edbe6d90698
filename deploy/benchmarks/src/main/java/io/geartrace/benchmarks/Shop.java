package io.geartrace.benchmarks;

import io.geartrace.simulator.gear.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Testers behind serial device servers, and one real agent that reads them all over TCP. Each has its own part and machine. */
final class Shop implements AutoCloseable {
    static final int TESTERS = 6;

    private static final int END_OF_TRANSMISSION = 4;

    private final List<Gears> gears = IntStream.range(0, TESTERS)
            .mapToObj(n -> Gears.good(n, Plan.STANDARD))
            .toList();
    private final List<Socket> lines = new ArrayList<>();
    private final Program agent;
    private int sent;

    Shop(Path folder, Service service) throws IOException, InterruptedException {
        List<ServerSocket> servers = new ArrayList<>();
        var config = new StringBuilder(
                "kafka: {bootstrap: \"" + service.kafka() + "\"}\nspool: spool\nzone: UTC\nstations:\n");
        for (int n = 0; n < TESTERS; n++) {
            servers.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            config.append("  - {name: tester-" + n + ", machine: hobber-" + n + ", tcp: \"127.0.0.1:"
                    + servers.get(n).getLocalPort() + "\"}\n");
        }
        agent = new Program(
                folder.resolve("agent.log"),
                "agent",
                "--config",
                Files.writeString(folder.resolve("agent.yaml"), config).toString());
        for (ServerSocket server : servers) {
            try (server) {
                server.setSoTimeout(120_000);
                lines.add(server.accept());
                lines.get(lines.size() - 1).setTcpNoDelay(true);
            }
        }
    }

    ProcessHandle agent() {
        return agent.handle();
    }

    int sent() {
        return sent;
    }

    /** Sends the next good gear, from each tester in turn. */
    void send() throws IOException {
        int tester = sent % TESTERS;
        send(gears.get(tester).next("PN-" + (tester + 1), Integer.toString(sent), Instant.now()));
    }

    /** Sends a file, and gives the wall clock's milliseconds just before its last byte. */
    long send(byte[] file) throws IOException {
        OutputStream line = lines.get(sent++ % TESTERS).getOutputStream();
        line.write(file);
        long last = System.currentTimeMillis();
        line.write(END_OF_TRANSMISSION);
        return last;
    }

    /** Waits for the nth turn of ten a second, counted from a start. Turns do not slip when one is late. */
    static void awaitTurn(long start, int n) {
        long due = start + n * 100_000_000L;
        while (System.nanoTime() - due < 0) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }

    @Override
    public void close() throws IOException {
        agent.close();
        for (Socket line : lines) {
            line.close();
        }
    }
}
