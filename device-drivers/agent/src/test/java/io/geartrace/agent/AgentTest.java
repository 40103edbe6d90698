package io.geartrace.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.AgentFile;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.agent.forward.Broker;
import io.geartrace.agent.spool.Spool;
import io.geartrace.model.InputException;
import io.geartrace.model.message.StationStatus;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole agents, with a broker that never answers. */
class AgentTest {
    @TempDir
    private Path folder;

    private ServerSocket muteBroker;

    @BeforeEach
    void openBroker() throws IOException {
        muteBroker = listen();
    }

    @AfterEach
    void closeBroker() throws IOException {
        muteBroker.close();
    }

    @Test
    void servesManyStationsAndReconnectsToADeviceServer() throws Exception {
        Files.write(Files.createDirectory(folder.resolve("out")).resolve("a.csv"), Samples.sheet(1));
        try (ServerSocket deviceServer = listen()) {
            Path yaml = Files.writeString(
                    folder.resolve("agent.yaml"),
                    String.join(
                            "\n",
                            "stations:",
                            "  - {name: folder, watch: out, silence: 100ms, quiet_after: 8h}",
                            "  - {name: tcp, tcp: '" + address(deviceServer) + "'}",
                            "  - {name: absent, serial: " + folder.resolve("no-port") + "}"));
            Agent agent = Agent.start(AgentFile.read(yaml, address(muteBroker), spool()));
            try (agent) {
                for (int number = 2; number <= 3; number++) {
                    try (Socket tester = deviceServer.accept()) {

                        tester.getOutputStream().write(Samples.sheet(number));
                    }
                }
                Bench.until(() ->
                        agent.statuses().size() == 3 && agent.statuses().get(0).spooled() == 3);
                assertThat(agent.statuses().get(0)).satisfies(status -> {
                    assertThat(status.state()).isEqualTo(StationStatus.State.LISTENING);
                    assertThat(status.quietAfterSeconds()).isEqualTo(8 * 3600);
                    assertThat(status.lastTransferAt()).isNotNull();
                });
                assertThat(agent.statuses().get(2).detail()).contains("no such port");
            }
            assertThat(agent.statuses()).extracting(StationStatus::state).containsOnly(StationStatus.State.STOPPED);
        }
        assertThat(spooled()).containsExactlyInAnyOrder(Samples.sheet(1), Samples.sheet(2), Samples.sheet(3));
    }

    /** Also jSerialComm's issue 159: a port that an earlier run never closed must open again. */
    @Test
    void whatWasAcknowledgedSurvivesKillAndTheSpoolAndPortAreFreeAgain() throws Exception {
        try (var pty = PseudoTerminal.open()) {
            Process agent = launch("true", "--serial", pty.path().toString(), "--protocol", "xmodem");
            try {
                Sender.XMODEM.send(pty, Samples.sheet(1));
                assertThatThrownBy(() -> Spool.open(spool(), 1)).hasMessageContaining("another agent");
                Sender.XMODEM_1K.send(pty, Samples.sheet(2));
            } finally {
                agent.destroyForcibly().waitFor();
            }
            try (Bench next = new Bench(spool(), StationConfig.serial("again", pty.path(), "xmodem")).listening()) {
                Sender.XMODEM_1K.send(pty, Samples.sheet(3));
                assertThat(next.transfers(3))
                        .extracting(Bench::bytes)
                        .containsExactly(Samples.sheet(1), Samples.sheet(2), Samples.sheet(3));
            }
        }
    }

    /** A limit on file size makes the kernel refuse the spool's write part of the way through, as a full disk does. */
    @Test
    void aWriteThatTheSystemRefusesIsNeverAcknowledged() throws Exception {
        byte[] incompressible = new byte[100_000];
        new Random(1).nextBytes(incompressible);
        incompressible[incompressible.length - 1] = 'x';
        try (ServerSocket deviceServer = listen()) {
            Process agent = launch("ulimit -f 64", "--tcp", address(deviceServer), "--protocol", "xmodem-1k");
            Process sender = null;
            try (Socket line = deviceServer.accept()) {
                Path file = Files.write(folder.resolve("large"), incompressible);
                sender = new ProcessBuilder(TestData.program("sx").toString(), "-k", file.toString())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                relay(line.getInputStream(), sender.getOutputStream());
                relay(sender.getInputStream(), line.getOutputStream());

                Bench.until(() -> Files.readString(folder.resolve("log"))
                        .contains("takes no more (File too large), so nothing is acknowledged"));
                agent.destroy();
                agent.waitFor();
                assertThat(Files.readString(folder.resolve("log")))
                        .contains("stopped with 100000 bytes that the spool had no room for");
                assertThat(sender.isAlive() || sender.exitValue() != 0)
                        .as("sx has not succeeded")
                        .isTrue();
            } finally {
                agent.destroyForcibly().waitFor();
                if (sender != null) {
                    sender.destroyForcibly();
                }
            }
        }
        assertThat(spooled()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.Login required password=top secret;", "x.Login secret;", "secret required;"})
    void aMalformedLoginIsRefusedWithoutItsSecret(String jaas) {
        var broker = new Broker(
                address(muteBroker),
                Map.of("security.protocol", "SASL_PLAINTEXT", "sasl.mechanism", "PLAIN", "sasl.jaas.config", jaas));
        var config = new AgentConfig(broker, spool(), 1, List.of(StationConfig.folder("f", folder)));
        assertThatThrownBy(() -> Agent.start(config))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("secret")
                .hasNoCause();
        Spool.open(spool(), 1).close();
    }

    private static void relay(InputStream from, OutputStream to) {
        var wire = new Thread(() -> {
            byte[] buffer = new byte[2048];
            try {
                for (int count; (count = from.read(buffer)) > 0; ) {
                    to.write(buffer, 0, count);
                    to.flush();
                }
            } catch (IOException ended) {
                // One side was stopped, and the test looks at the other.
            }
        });
        wire.setDaemon(true);
        wire.start();
    }

    private Process launch(String before, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "bash",
                "-c",
                before + " && exec \"$@\"",
                "agent",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                AgentMain.class.getName(),
                "--kafka",
                address(muteBroker),
                "--spool",
                spool().toString()));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private List<byte[]> spooled() throws InterruptedException {
        try (Spool spool = Spool.open(spool(), 1)) {
            return Bench.contents(spool).stream().map(Bench::bytes).toList();
        }
    }

    private Path spool() {
        return folder.resolve("spool");
    }

    private static ServerSocket listen() throws IOException {
        var socket = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        socket.setSoTimeout((int) Bench.PATIENCE.toMillis());
        return socket;
    }

    private static String address(ServerSocket socket) {
        return "127.0.0.1:" + socket.getLocalPort();
    }
}
