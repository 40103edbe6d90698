package io.geartrace.app.fuzz;

import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Sha256;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.testsupport.TestData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Sound inputs to start from: simulated files, and the examples in the docs. */
final class Seeds {
    private Seeds() {}

    static List<byte[]> of(Target target) throws IOException {
        return Stream.concat(made(target).stream(), documented(target).stream()).toList();
    }

    /** Each of these must be taken. */
    static List<byte[]> made(Target target) throws IOException {
        return switch (target) {
            case FILE -> TesterFiles.all();
            case MAPPING, PART, PART_EDITOR, TOLERANCE_TABLE, AGENT_FILE -> List.of();
            case GAUGE ->
                bytes(Stream.of(
                        "01A+0000.123\r",
                        "1 MW+00013.67 mm\r\n",
                        "V1: mm       +00012.345000\r",
                        "1 +012.34 mm<=;2 ERR6\r",
                        "+   12.3450 \"<A\r"));
            case STUDY ->
                bytes(Stream.of(
                        sample("samples/spc/gauge-rr.csv"),
                        sample("samples/spc/runout.csv"),
                        IntStream.range(0, 60)
                                .mapToObj(i -> i / 3 + ";" + (5 + i / 6) + "," + i * 7 % 10 + "\n")
                                .collect(Collectors.joining("", "sep=;\n\"subgroup\";value\n", ""))));
            case LINE -> List.of(xmodem(), "a\r\n\u0004+1.5\r".getBytes(StandardCharsets.US_ASCII));
            case CAPTURE ->
                bytes(Stream.of(
                                xmodem(),
                                "+012.345\r".getBytes(StandardCharsets.US_ASCII),
                                TesterFiles.rolled("double-flank,,"))
                        .map(Seeds::capture));
            case SPOOL ->
                bytes(Stream.of("{\"version\":1,\"identity\":\"a\",\"reserved\":9}" + Pieces.SEPARATOR
                        + "GTS\1\0\0\0\1Pabcde"));
            case LEDGER ->
                bytes(Stream.of("geartrace folder ledger 1\n2026-03-02T07:15:40Z\n"
                        + "{\"name\":\"a.dfx\",\"stamp\":1,\"size\":4,\"content\":\""
                        + Sha256.of("1.5\n".getBytes(StandardCharsets.US_ASCII)).substring(0, 16)
                        + "\",\"used\":true}\n"));
            case SERVER_FILE -> bytes(Stream.of("""
                    spc: {baseline: 30, near_limit: 0.8, confirm_near_limit: true, rules: [nelson, ewma], cusum_h: 5}
                    """));
            case ENVELOPE -> List.of(envelopeContent());
            case CERTIFICATE -> Certificates.seeds();
            case BACKUP -> Backups.zips();
            case BACKUP_TABLES -> Backups.entries();
        };
    }

    private static List<byte[]> documented(Target target) throws IOException {
        return bytes(
                switch (target) {
                    case MAPPING -> {
                        List<String> exports = examples("text", "mapping").toList();
                        List<String> mappings = examples("yaml", "mapping").toList();
                        yield IntStream.range(0, Math.min(exports.size(), mappings.size()))
                                .mapToObj(i -> mappings.get(i) + Pieces.SEPARATOR + exports.get(i));
                    }
                    case PART, PART_EDITOR ->
                        examples("yaml", "part-specification", "rolling", "topography", "waviness", "hobs")
                                .map(yaml -> having("part: P", yaml));
                    case TOLERANCE_TABLE -> examples("csv", "tolerances");
                    case AGENT_FILE ->
                        Stream.concat(
                                        examples("yaml", "agent", "gauges"),
                                        Stream.of(sample("device-drivers/agent/src/dist/agent.example.yaml")))
                                .map(yaml -> withoutVariables(yaml).replaceAll("(?m)^.*(mapping|trust).*\n", ""))
                                .map(yaml -> having("kafka: {bootstrap: \"k:1\"}", having("spool: s", yaml)));
                    case SERVER_FILE -> examples("yaml", "operations", "alarms").map(Seeds::withoutVariables);
                    default -> Stream.empty();
                });
    }

    /** Makes an excerpt whole. */
    private static String having(String entry, String yaml) {
        String key = entry.substring(0, entry.indexOf(':') + 1);
        return yaml.lines().anyMatch(line -> line.startsWith(key)) ? yaml : entry + "\n" + yaml;
    }

    private static String withoutVariables(String yaml) {
        return yaml.replaceAll("\\$\\{\\w+}", "x");
    }

    private static String capture(byte[] line) {
        List<byte[]> bursts = Pieces.of(line, 0);
        return IntStream.range(0, bursts.size())
                .mapToObj(i -> 20 + 50 * i + " < " + HexFormat.of().formatHex(bursts.get(i)) + "\n")
                .collect(Collectors.joining("", "geartrace capture 1\n# simulated\n0 > 15\n", ""));
    }

    /** A YMODEM header, a block and EOT, each with a checksum, which a fuzzer can mend more easily than a CRC. */
    private static byte[] xmodem() {
        var line = new ByteArrayOutputStream();
        List<String> blocks = List.of("a.csv\0004", "1,2\n");
        for (int number = 0; number < blocks.size(); number++) {
            line.writeBytes(new byte[] {1, (byte) number, (byte) ~number});
            line.writeBytes(Arrays.copyOf(blocks.get(number).getBytes(StandardCharsets.US_ASCII), 128));
            line.write(blocks.get(number).chars().sum());
            line.write(Pieces.SEPARATOR.charAt(0));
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

    private static Stream<String> examples(String language, String... pages) throws IOException {
        var text = new StringBuilder();
        for (String page : pages) {
            text.append(sample("docs/" + page + ".md"));
        }
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(example -> example.group(1));
    }

    private static String sample(String file) throws IOException {
        return Files.readString(TestData.project(file));
    }

    private static List<byte[]> bytes(Stream<String> texts) {
        return texts.map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }
}
