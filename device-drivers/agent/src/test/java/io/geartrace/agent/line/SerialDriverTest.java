package io.geartrace.agent.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fazecast.jSerialComm.SerialPort;
import io.geartrace.agent.Bench;
import io.geartrace.agent.Samples;
import io.geartrace.simulator.line.PseudoTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivers that misbehave in ways that a pseudo-terminal cannot. Numbers are those of jSerialComm's issues. */
class SerialDriverTest {
    private static class MuteDevice implements Device {
        final AtomicInteger calls = new AtomicInteger();

        @Override
        public int read(byte[] buffer) {
            throw new AssertionError("a read with nothing waiting would depend on the driver's timeout");
        }

        @Override
        public int available() {
            calls.incrementAndGet();
            return 0;
        }

        @Override
        public int write(byte[] bytes, int offset) {
            return -1;
        }

        @Override
        public int unsent() {
            return 0;
        }

        @Override
        public void dtr(boolean high) {}

        @Override
        public boolean present() {
            return true;
        }

        @Override
        public boolean pseudo() {
            return false;
        }

        @Override
        public void close() {}
    }

    /** 399. */
    @Test
    void aPortThatIsGoneButStillOpenIsLost() {
        Link link = link(new MuteDevice() {
            @Override
            public boolean present() {
                return false;
            }
        });
        assertThatThrownBy(() -> link.read(new byte[1], 100)).hasMessageContaining("unplugged");
    }

    /** 266: the device is removed, data is written, and close never returns. */
    @Test
    void aCloseThatHangsIsLeftBehind() {
        var release = new CompletableFuture<Void>();
        var entered = new CompletableFuture<Void>();
        Link link = link(new MuteDevice() {
            @Override
            public void close() {
                entered.complete(null);
                release.join();
            }
        });
        assertThatThrownBy(() -> link.write(new byte[1])).hasMessageContaining("unplugged");
        assertThat(CompletableFuture.runAsync(link::close)).succeedsWithin(Bench.PATIENCE);
        assertThat(entered).succeedsWithin(Bench.PATIENCE);
        release.complete(null);
    }

    /** 466 and 362: the driver's timeout wraps at 25.6 s. */
    @Test
    void aLongTimeoutReachesTheDriverAsShortOnes() throws IOException {
        List<Integer> asked = new ArrayList<>();
        var line = new Line(
                new Loop() {
                    @Override
                    public int read(byte[] buffer, int timeoutMillis) {
                        asked.add(timeoutMillis);
                        return 0;
                    }
                },
                () -> false);
        assertThat(line.read(Duration.ofSeconds(65))).isEqualTo(Line.SILENCE);
        assertThat(asked).hasSize(650).containsOnly(100);
    }

    /** 575. A slow machine only makes the wait longer and the calls fewer. */
    @Test
    void timeoutsThatBecomeInstantNeitherSpinNorEndATransferEarly() throws IOException {
        var device = new MuteDevice();
        long start = System.nanoTime();
        assertThat(new Line(link(device), () -> false).read(Duration.ofMillis(200)))
                .isEqualTo(Line.SILENCE);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(200));
        assertThat(device.calls.get()).isLessThan(40);
    }

    @Test
    void aHandshakeThatNeverOpensIsReportedBeforeAWriteBlocks() {
        Link link = link(new MuteDevice() {
            @Override
            public int unsent() {
                return 100;
            }
        });
        assertThatThrownBy(() -> link.write(new byte[1])).hasMessageContaining("handshake");
    }

    @ParameterizedTest
    @CsvSource({
        "13, false, may not open",
        "16, false, busy",
        "2, false, no such port",
        "5, true, busy",
        "22, false, system error 22"
    })
    void namesWhyAPortDoesNotOpen(int code, boolean windows, String words) {
        assertThat(SerialEndpoint.explain(code, windows)).contains(words);
    }

    @Test
    void aPlainFileIsNoPort(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "text");
        var endpoint = new SerialEndpoint(file.toString(), LineSettings.of(9600, "8N1", LineSettings.Flow.NONE, true));
        assertThatThrownBy(endpoint::open).hasMessage("this is not a serial port");
    }

    @Test
    void everySettingReachesTheDriver() throws IOException {
        try (var pty = PseudoTerminal.open()) {
            SerialPort port = SerialPort.getCommPort(pty.path().toString());
            SerialEndpoint.configure(port, LineSettings.of(1200, "6m1.5", LineSettings.Flow.RTS_CTS, true));
            assertThat(List.of(
                            port.getBaudRate(),
                            port.getNumDataBits(),
                            port.getParity(),
                            port.getNumStopBits(),
                            port.getFlowControlSettings()))
                    .containsExactly(
                            1200,
                            6,
                            SerialPort.MARK_PARITY,
                            SerialPort.ONE_POINT_FIVE_STOP_BITS,
                            SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED);
        }
    }

    @Test
    void aParityErrorBecomesNulAndNotAMissingDigit() throws IOException {
        var wire = new Loop();
        var link = new ParityLink(wire, LineSettings.Parity.EVEN);
        link.write(Samples.ascii("135\r"));
        assertThat(HexFormat.of().formatHex(wire.bytes)).isEqualTo("b133358d");

        wire.bytes[1] ^= 1;
        byte[] read = new byte[4];
        assertThat(link.read(read, 0)).isEqualTo(4);
        assertThat(read).isEqualTo(Samples.ascii("1\0005\r"));
    }

    private static Link link(Device device) {
        return new SerialLink(device, Duration.ofMillis(50));
    }

    private static class Loop implements Link {
        byte[] bytes = {};

        @Override
        public int read(byte[] buffer, int timeoutMillis) {
            System.arraycopy(bytes, 0, buffer, 0, bytes.length);
            return bytes.length;
        }

        @Override
        public void write(byte[] written) {
            bytes = written;
        }

        @Override
        public void close() {}
    }
}
