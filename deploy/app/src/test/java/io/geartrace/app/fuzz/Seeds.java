package io.geartrace.app.fuzz;

import io.geartrace.formats.Formats;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Sound inputs to start from: simulated files, and the examples in the docs. */
final class Seeds {
    private Seeds() {}

    static SimulatedGear gear() {
        return SimulatedGear.good(Design.SPUR, 1).measuredBy(Plan.STANDARD.withPoints(24));
    }

    static List<byte[]> of(Target target) throws IOException {
        return switch (target) {
            case FILE ->
                List.of(
                        gear().traceSheet(),
                        gear().mka(),
                        Files.readAllBytes(TestData.project("samples/hob.csv")),
                        dfq());
            case MAPPING -> {
                List<String> exports = examples("mapping.md", "text");
                List<String> mappings = examples("mapping.md", "yaml");
                yield bytes(IntStream.range(0, Math.min(exports.size(), mappings.size()))
                        .mapToObj(i -> mappings.get(i) + Target.SEPARATOR + exports.get(i)));
            }
            case PART -> bytes(examples("part-specification.md", "yaml").stream());
            case TOLERANCE_TABLE -> bytes(examples("tolerances.md", "\\w+").stream());
            case GAUGE ->
                bytes(Stream.of(
                        "01A+0000.123\r",
                        "1 MW+00013.67 mm\r\n",
                        "V1: mm       +00012.345000\r",
                        "ERR3\r",
                        "1 +012.34 mm<=;2 ERR6\r",
                        "+   12.3450 \"<A\r"));
            case LINE -> List.of(xmodem(), "a\r\n\u0004+1.5\r".getBytes(StandardCharsets.US_ASCII));
            case ENVELOPE -> List.of(envelopeContent());
            case SPOOL ->
                bytes(Stream.of("{\"version\":1,\"identity\":\"a\",\"reserved\":9}" + Target.SEPARATOR
                        + "GTS\1\0\0\0\1Pabcde"));
            case AGENT_FILE ->
                bytes(Stream.concat(
                        examples("agent.md", "yaml").stream(),
                        Stream.of(Files.readString(
                                TestData.project("device-drivers/agent/src/dist/agent.example.yaml")))));
        };
    }

    private static byte[] dfq() {
        Inspection inspection =
                Formats.read(gear().traceSheet(), ReadSettings.NONE).get(0);
        Inspection small = new Inspection(
                "id",
                "",
                inspection.header(),
                inspection.geometry(),
                inspection.setup(),
                inspection.traces().subList(0, 1),
                List.of(),
                List.of(),
                null);
        return DfqWriter.write(List.of(Metrology.evaluate(small, null, Tolerances.builtIn())));
    }

    /** A YMODEM header, a block and EOT, each with a checksum, which a fuzzer can mend more easily than a CRC. */
    private static byte[] xmodem() {
        var line = new ByteArrayOutputStream();
        List<String> blocks = List.of("a.csv\0004", "1,2\n");
        for (int number = 0; number < blocks.size(); number++) {
            line.writeBytes(new byte[] {1, (byte) number, (byte) ~number});
            line.writeBytes(Arrays.copyOf(blocks.get(number).getBytes(StandardCharsets.US_ASCII), 128));
            line.write(blocks.get(number).chars().sum());
            line.write(Target.SEPARATOR.charAt(0));
        }
        line.write(4);
        return line.toByteArray();
    }

    private static byte[] envelopeContent() throws IOException {
        var setup = new GaugeSetup(
                "sylvac", List.of(new GaugeSetup.Channel(1, "P", "MdK", Flank.LEFT, "mm", Limits.atMost(1), 2.0)));
        var settings = new ReadSettings("UTC", "cp850", ReadSettings.DateOrder.DAY_FIRST, null, setup, Header.EMPTY);
        var record = new RawFile("a", "+1.5\r".getBytes(StandardCharsets.US_ASCII));
        byte[] sealed = Envelope.seal(Transfer.of("s", Instant.EPOCH, Origin.LIVE, List.of(record), settings));
        try (var in = new InflaterInputStream(new ByteArrayInputStream(sealed, 4, sealed.length - 4))) {
            return in.readAllBytes();
        }
    }

    private static List<String> examples(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(TestData.project("docs/" + page)))
                .results()
                .map(example -> example.group(1))
                .toList();
    }

    private static List<byte[]> bytes(Stream<String> texts) {
        return texts.map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }
}
