package io.geartrace.agent.setup;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.Bench;
import io.geartrace.agent.Samples;
import io.geartrace.formats.Formats;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SetupHelpTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"text, TEXT", "xmodem, XMODEM_1K"})
    void showsWhatArrivesAndAReplayShowsTheSame(String protocol, Sender sender) throws Exception {
        byte[] sheet = Samples.sheet(1);
        Path capture = folder.resolve("capture.txt");
        String live;
        try (var pty = PseudoTerminal.open()) {
            CompletableFuture<String> listening = CompletableFuture.supplyAsync(() -> listen(
                    "--serial", pty.path(), "--protocol", protocol, "--count", 1, "--for", "60s", "--record", capture));
            Bench.until(() -> Files.exists(capture));
            sender.send(pty, sheet);
            live = listening.get();
        }
        assertThat(live)
                .contains(
                        "Arriving:",
                        "Transfer 1: " + sheet.length + " bytes",
                        "Format: " + Formats.guess(sheet).orElseThrow(),
                        " traces")
                .doesNotContain("baud");

        Path saved = folder.resolve("saved");
        assertThat(listen("--replay", capture, "--protocol", protocol, "--save", saved))
                .startsWith(live);
        try (Stream<Path> files = Files.list(saved)) {
            assertThat(files).singleElement().satisfies(file -> assertThat(file).hasBinaryContent(sheet));
        }
    }

    @Test
    void recognisesAGaugeAndThenReadsIt() throws IOException {
        Path capture = capture(Samples.ascii("2 MW+00013.67 mm\r\n3 TO 999999.99 mm\r\n"));
        assertThat(listen("--replay", capture)).contains("| 2 MW+00013.67 mm<CR><LF>", "use --protocol mux.");
        assertThat(listen("--replay", capture, "--protocol", "mux"))
                .contains("Channel 2: 13.67 mm", "Channel 3: error TO");
    }

    @ParameterizedTest
    @CsvSource({
        "4800, try a lower",
        "2400, try a lower",
        "1200, try a lower",
        "19200, try a higher",
        "38400, try a higher",
        "115200, try a higher"
    })
    void saysWhenTheBaudRateIsWrong(int senderBaud, String advice) throws IOException {
        assertThat(uart(Samples.sheet(1), 9600, 9600)).isEqualTo(Samples.sheet(1));
        assertThat(listen("--replay", capture(uart(Samples.sheet(1), senderBaud, 9600))))
                .contains("wrong baud rate", advice);
    }

    @Test
    void saysWhenTheFrameOrTheProtocolIsWrong() {
        // "+012.345" and CR with even parity.
        assertThat(Diagnosis.of(HexFormat.of().parseHex("2b30b1b22e33b4358d")))
                .hasValue("This is text with 7 data bits: use --frame 7E1.");
        assertThat(Diagnosis.of(HexFormat.of().parseHex("0101fe41")))
                .hasValue("This is a block of XMODEM: use --protocol xmodem.");
        assertThat(Diagnosis.of("Fußkreisdurchmesser / Höhe : 49.5\r\n".getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
    }

    @Test
    void listsPortsWithTheirLastingNames() throws IOException {
        Path device = Files.createFile(folder.toRealPath().resolve("ttyUSB0"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("by-id")).resolve("usb-FTDI"), device);
        assertThat(PortsCommand.describe(
                        List.of(new PortsCommand.Port(device.toString(), "FT232R", 0x403, 0x6001)), link.getParent()))
                .containsExactly(
                        device + " FT232R (USB 0403:6001)", "    use this name, which outlasts unplugging: " + link);
        assertThat(PortsCommand.describe(List.of(), folder))
                .singleElement()
                .asString()
                .startsWith("No serial port");
    }

    /** What an 8N1 receiver makes of a sender at another speed: it starts at a falling edge and samples mid-bit. */
    private static byte[] uart(byte[] sent, int senderBaud, int receiverBaud) {
        IntUnaryOperator level = bit -> {
            int place = bit % 10;
            return bit / 10 >= sent.length || place == 9 ? 1 : place == 0 ? 0 : (sent[bit / 10] >> (place - 1)) & 1;
        };
        double step = (double) senderBaud / receiverBaud;
        var received = new ByteArrayOutputStream();
        for (int edge = 0; edge < sent.length * 10; edge++) {
            if (level.applyAsInt(edge) == 0 && (edge == 0 || level.applyAsInt(edge - 1) == 1)) {
                int value = 0;
                for (int bit = 0; bit < 8; bit++) {
                    value |= level.applyAsInt((int) (edge + (bit + 1.5) * step)) << bit;
                }
                received.write(value);
                edge = (int) (edge + 9.5 * step);
            }
        }
        return received.toByteArray();
    }

    private Path capture(byte[] bytes) throws IOException {
        return Files.writeString(
                folder.resolve("made.txt"),
                "geartrace capture 1\n10 < " + HexFormat.of().formatHex(bytes) + "\n");
    }

    private static String listen(Object... options) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = new CommandLine(new ListenCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.of(options).map(String::valueOf).toArray(String[]::new));
        assertThat(exit).as(err.toString()).isZero();
        return out.toString();
    }
}
