package io.geartrace.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.agent.config.AgentFile;
import io.geartrace.agent.framing.Framing;
import io.geartrace.agent.framing.GaugeFraming;
import io.geartrace.agent.framing.ModemFraming;
import io.geartrace.agent.framing.TextFraming;
import io.geartrace.agent.line.Line;
import io.geartrace.agent.line.Link;
import io.geartrace.agent.spool.Spool;
import io.geartrace.formats.Formats;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.formats.mapping.Mapping;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.testsupport.TestData;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** A parser of ours, fed with any bytes. It may give a result or an {@link InputException}, and nothing else. */
enum Target implements Coded {
    /** Every tester's format, and the evaluation of what was read. */
    FILE {
        @Override
        void parse(byte[] input) {
            judge(pieces(input), ReadSettings.NONE);
        }
    },
    /** A mapping, then the export that it describes. */
    MAPPING {
        @Override
        void parse(byte[] input) {
            List<RawFile> pieces = pieces(input);
            String yaml = new String(pieces.get(0).bytes(), StandardCharsets.UTF_8);
            Mapping.parse(yaml);
            judge(
                    List.of(pieces.get(pieces.size() - 1)),
                    new ReadSettings("UTC", null, ReadSettings.DateOrder.DAY_FIRST, yaml, null, Header.EMPTY));
        }
    },
    /** A part specification, and a gear judged by it. */
    PART {
        @Override
        void parse(byte[] input) {
            PartSpecification part = PartSpecificationReader.read(input);
            Tolerances.builtIn().check(part);
            Json.bytes(Metrology.evaluate(GEAR, part, Tolerances.builtIn()));
        }
    },
    TOLERANCE_TABLE {
        @Override
        void parse(byte[] input) {
            Tolerances.builtIn().with(ToleranceTableReader.read(input));
        }
    },
    /** A record, offered to every protocol. */
    GAUGE {
        @Override
        void parse(byte[] input) {
            List<InputException> refusals = new ArrayList<>();
            for (GaugeProtocol protocol : Gauges.PROTOCOLS) {
                var setup = new GaugeSetup(
                        protocol.code(),
                        List.of(new GaugeSetup.Channel(1, "P", "MdK", null, "inch", Limits.atMost(1), 2.0)));
                try {
                    judge(
                            List.of(new RawFile("", input)),
                            new ReadSettings(null, null, null, null, setup, Header.EMPTY));
                } catch (InputException refused) {
                    refusals.add(refused);
                }
            }
            if (refusals.size() == Gauges.PROTOCOLS.size()) {
                throw refusals.get(0);
            }
        }
    },
    /** A serial line under each framing, with a pause between pieces. */
    LINE {
        @Override
        void parse(byte[] input) {
            var gauge = new GaugeFraming(Gauges.PROTOCOLS.get(0), List.of(1), Duration.ZERO);
            for (Framing framing : List.of(new TextFraming(TextFraming.End.LINE, true), ModemFraming.XMODEM, gauge)) {
                var line = new Line(new Pieces(pieces(input)), () -> false);
                assertThatThrownBy(() -> framing.receive(line, Duration.ofMillis(100), (file, fault) -> {}))
                        .isInstanceOf(EOFException.class);
            }
        }
    },
    /** An envelope's content, compressed here, as no fuzzer gets past zlib's checksum. */
    ENVELOPE {
        @Override
        void parse(byte[] input) throws IOException {
            var sealed = new ByteArrayOutputStream();
            sealed.writeBytes(new byte[] {'G', 'T', 'E', 1});
            try (var out = new DeflaterOutputStream(sealed)) {
                out.write(input);
            }
            Formats.read(Envelope.open(sealed.toByteArray()));
        }
    },
    /** A spool's state, then one of its files. */
    SPOOL {
        @Override
        void parse(byte[] input) throws IOException, InterruptedException {
            List<RawFile> pieces = pieces(input);
            scratch("spool.json", pieces.get(0).bytes());
            Path folder = scratch(
                            "0000000000000001.gts",
                            pieces.get(pieces.size() - 1).bytes())
                    .getParent();
            try (Spool spool = Spool.open(folder, 1)) {
                assertThat(spool.oldest(1, 1, Duration.ZERO)).hasSize(1);
            }
        }
    },
    /** The agent's configuration. It is read and never run, and may name no other file and no variable. */
    AGENT_FILE {
        @Override
        void parse(byte[] input) throws IOException {
            String yaml =
                    new String(input, StandardCharsets.ISO_8859_1).replaceAll("(?m)^.*(mapping|trust).*$|\\$", "");
            AgentFile.read(scratch("agent.yaml", yaml.getBytes(StandardCharsets.ISO_8859_1)), null, null);
        }
    };

    /** Parts an input into several files: ASCII's record separator. */
    static final String SEPARATOR = "\u001E";

    private static final Inspection GEAR =
            Formats.read(Seeds.gear().traceSheet(), ReadSettings.NONE).get(0);
    private static Path scratch;

    abstract void parse(byte[] input) throws IOException, InterruptedException;

    /** Whether the input was taken. */
    boolean feed(byte[] input) throws IOException, InterruptedException {
        try {
            parse(input);
            return true;
        } catch (InputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return false;
        }
    }

    private static void judge(List<RawFile> files, ReadSettings settings) {
        for (Inspection inspection :
                Formats.read(new Transfer("id", "fuzz", Instant.EPOCH, Origin.LIVE, files, settings, null))) {
            Json.bytes(Metrology.evaluate(inspection, null, Tolerances.builtIn()));
        }
    }

    private static List<RawFile> pieces(byte[] input) {
        return Stream.of(new String(input, StandardCharsets.ISO_8859_1).split(SEPARATOR, -1))
                .map(piece -> new RawFile("", piece.getBytes(StandardCharsets.ISO_8859_1)))
                .toList();
    }

    private static Path scratch(String name, byte[] content) throws IOException {
        if (scratch == null) {
            scratch = Files.createTempDirectory(TestData.project("deploy/app/target"), "fuzz");
        }
        return Files.write(scratch.resolve(name), content);
    }

    private static final class Pieces implements Link {
        private final Iterator<RawFile> pieces;
        private ByteBuffer piece = ByteBuffer.allocate(0);
        private int pause;

        Pieces(List<RawFile> pieces) {
            this.pieces = pieces.iterator();
        }

        @Override
        public int read(byte[] buffer, int timeoutMillis) throws EOFException {
            if (!piece.hasRemaining()) {
                pause -= timeoutMillis;
                if (pause >= 0) {
                    return 0;
                }
                if (!pieces.hasNext()) {
                    throw new EOFException("the input ends");
                }
                piece = ByteBuffer.wrap(pieces.next().bytes());
                pause = 100;
            }
            int count = Math.min(buffer.length, piece.remaining());
            piece.get(buffer, 0, count);
            return count;
        }

        @Override
        public void write(byte[] bytes) {}

        @Override
        public void close() {}
    }
}
