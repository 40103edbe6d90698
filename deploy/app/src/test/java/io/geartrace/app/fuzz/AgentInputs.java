package io.geartrace.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.config.AgentFile;
import io.geartrace.agent.folder.FolderWatch;
import io.geartrace.agent.folder.Outlet;
import io.geartrace.agent.framing.Framing;
import io.geartrace.agent.framing.GaugeFraming;
import io.geartrace.agent.framing.ModemFraming;
import io.geartrace.agent.framing.TextFraming;
import io.geartrace.agent.line.Line;
import io.geartrace.agent.setup.ListenCommand;
import io.geartrace.agent.spool.Spool;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import picocli.CommandLine;

/** Targets for what the agent reads. */
final class AgentInputs {
    /** The keys whose files are opened, variables, and the escapes by which YAML could spell either. */
    private static final Pattern REACHES_OUT = Pattern.compile("mapping|trust|\\$|\\\\(?![0tn\"])");

    private static final List<ListenCommand> LISTENERS = new ArrayList<>();
    private static String ledger;

    private AgentInputs() {}

    static void line(byte[] input) {
        var gauge = new GaugeFraming(Gauges.PROTOCOLS.get(0), List.of(1), Duration.ZERO);
        for (Framing framing : List.of(new TextFraming(TextFraming.End.LINE, true), ModemFraming.XMODEM, gauge)) {
            var line = new Line(new Pieces(input), () -> false);
            assertThatThrownBy(() -> framing.receive(line, Duration.ofMillis(Pieces.PAUSE_MILLIS), (file, fault) -> {}))
                    .isInstanceOf(EOFException.class);
        }
    }

    /** {@code listen --replay}, under each kind of framing. */
    static void capture(byte[] input) throws IOException {
        Path file = Scratch.write("capture", input);
        if (LISTENERS.isEmpty()) {
            for (String protocol : List.of("text", "xmodem", "sylvac")) {
                var command = new ListenCommand();
                var nowhere = new PrintWriter(Writer.nullWriter());
                new CommandLine(command)
                        .setOut(nowhere)
                        .setErr(nowhere)
                        .parseArgs("--replay", file.toString(), "--protocol", protocol, "--silence", "100ms");
                LISTENERS.add(command);
            }
        }
        LISTENERS.forEach(ListenCommand::call);
    }

    /** A spool's state, then one of its files. That is there twice: as it is, and with a sound CRC after it. */
    static void spool(byte[] input) throws IOException, InterruptedException {
        List<byte[]> pieces = Pieces.of(input, 2);
        byte[] parcel = pieces.get(pieces.size() - 1);
        var crc = new CRC32();
        crc.update(parcel);
        Path state = Scratch.write("spool/spool.json", pieces.get(0));
        Scratch.write("spool/0000000000000001.gts", parcel);
        Scratch.write(
                "spool/0000000000000002.gts",
                ByteBuffer.allocate(parcel.length + Integer.BYTES)
                        .put(parcel)
                        .putInt((int) crc.getValue())
                        .array());
        try (Spool spool = Spool.open(state.getParent(), 1)) {
            assertThat(spool.oldest(2, Long.MAX_VALUE, Duration.ZERO)).hasSize(2);
        }
    }

    /** The ledger of a folder that holds a Q-DAS description and its values. */
    static void ledger(byte[] input) throws IOException {
        if (ledger == null) {
            Scratch.write("watched/a.dfd", "K0100 1\nK2002 Bore\n".getBytes(StandardCharsets.US_ASCII));
            Scratch.write("watched/a.dfx", "1.5\n1.6\n".getBytes(StandardCharsets.US_ASCII));
            Path folder = Files.createDirectories(Scratch.path("ledgers"));
            watch();
            try (Stream<Path> made = Files.list(folder)) {
                ledger = "ledgers/" + made.findFirst().orElseThrow().getFileName();
            }
        }
        Scratch.write(ledger, input);
        FolderWatch watch;
        try {
            watch = watch();
        } catch (IOException refused) {
            throw new InputException(refused.getMessage(), refused);
        }
        assertThat(watch.scan(Duration.ZERO, () -> false)).isEmpty();
    }

    /** It is read and never run. */
    static void configuration(byte[] input) throws IOException {
        if (REACHES_OUT.matcher(Text.decode(input, null).content()).find()) {
            throw new InputException("not fed, as it might name a file outside the scratch folder");
        }
        AgentFile.read(Scratch.write("agent.yaml", input), null, null);
    }

    private static FolderWatch watch() throws IOException {
        return new FolderWatch(
                Scratch.path("watched"), List.of(), Scratch.path("ledgers"), Duration.ZERO, new Outlet() {
                    @Override
                    public Optional<String> partOf(List<RawFile> files) {
                        return Optional.of("P");
                    }

                    @Override
                    public void store(List<RawFile> files, Origin origin, String part, String fault) {}
                });
    }
}
