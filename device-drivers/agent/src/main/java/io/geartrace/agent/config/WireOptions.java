package io.geartrace.agent.config;

import io.geartrace.agent.framing.Framing;
import io.geartrace.agent.framing.GaugeFraming;
import io.geartrace.agent.framing.ModemFraming;
import io.geartrace.agent.framing.TextFraming;
import io.geartrace.agent.line.Endpoint;
import io.geartrace.agent.line.LineSettings;
import io.geartrace.agent.line.SerialEndpoint;
import io.geartrace.agent.line.TcpEndpoint;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A serial port or device server and its protocol, from the command line or a station's entry. */
public final class WireOptions {
    private static final int BAUD = 9600;
    private static final String TEXT = "text";

    @Option(names = "--serial", paramLabel = "PATH", description = "Serial port, such as /dev/ttyUSB0 or COM3.")
    @Nullable
    String serial;

    @Option(names = "--tcp", paramLabel = "HOST:PORT", description = "Serial device server in raw TCP mode.")
    @Nullable
    String tcp;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            completionCandidates = Protocols.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: text.")
    @Nullable
    String protocol;

    @Option(names = "--baud", paramLabel = "N", description = "Default: 9600, or the gauge's own.")
    @Nullable
    Integer baud;

    @Option(
            names = "--frame",
            paramLabel = "8N1",
            description = "Data bits, parity and stop bits. Default: 8N1, or the gauge's own.")
    @Nullable
    String frame;

    @Option(
            names = "--flow",
            paramLabel = "KIND",
            description = "none, xon-xoff, rts-cts or dtr-dsr. Default: xon-xoff for text on a port, else none.")
    @Nullable
    String flow;

    @Option(
            names = "--end",
            paramLabel = "RULE",
            description =
                    "What ends a text besides EOT: line (silence after a whole line; the default), silence, or eot (nothing).")
    @Nullable
    String end;

    @Option(
            names = "--silence",
            paramLabel = "TIME",
            description =
                    "The longest pause within a transfer; for a folder, how long a file must stay the same. Default: 2s.")
    @Nullable
    String silence;

    @Option(
            names = "--poll",
            paramLabel = "TIME",
            description = "Ask a gauge this often. Default: wait for its data key.")
    @Nullable
    String poll;

    /** Every protocol's name. */
    static final class Protocols implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            Stream<String> modems = Stream.of(ModemFraming.values()).map(ModemFraming::code);
            return Stream.of(Stream.of(TEXT), modems, Gauges.PROTOCOLS.stream().map(GaugeProtocol::code))
                    .flatMap(names -> names)
                    .iterator();
        }
    }

    /** How many of a port and an address are given. */
    public int endpoints() {
        return (serial == null ? 0 : 1) + (tcp == null ? 0 : 1);
    }

    public Duration silence() {
        return silence == null ? Duration.ofSeconds(2) : Durations.parse(silence, "silence");
    }

    public Optional<GaugeProtocol> gauge() {
        return Gauges.protocol(protocol());
    }

    public Endpoint endpoint() {
        if (tcp != null) {
            if (baud != null || frame != null) {
                throw new InputException("baud and frame do not apply to tcp; set them on the device server");
            }
            return TcpEndpoint.parse(tcp, "tcp");
        }
        GaugeProtocol.Wiring usual =
                gauge().map(GaugeProtocol::wiring).orElse(new GaugeProtocol.Wiring(BAUD, "8N1", true));
        LineSettings line = LineSettings.of(
                Objects.requireNonNullElse(baud, usual.baud()),
                Objects.requireNonNullElse(frame, usual.frame()),
                flow(),
                usual.rts());
        if (modem().isPresent() && line.dataBits() != 8) {
            throw new InputException(protocol() + " needs 8 data bits, not the frame " + frame);
        }
        return new SerialEndpoint(Objects.requireNonNull(serial), line);
    }

    /** {@code channels} are those that a poll asks for. */
    public Framing framing(List<Integer> channels) {
        Optional<GaugeProtocol> gauge = gauge();
        if (poll != null && gauge.isEmpty()) {
            throw new InputException("poll applies to gauges, not to " + protocol());
        }
        if (protocol().equals(TEXT)) {
            return new TextFraming(
                    end == null ? TextFraming.End.LINE : Coded.parse(TextFraming.End.class, end, "end"),
                    flow() == LineSettings.Flow.XON_XOFF);
        }
        if (end != null) {
            throw new InputException("end applies to text, not to " + protocol());
        }
        if (gauge.isEmpty()) {
            return modem().orElseThrow(() -> new InputException(
                    "protocol '" + protocol + "' is not one of " + String.join(", ", new Protocols())));
        }
        if (poll != null
                && tcp != null
                && gauge.get().requests(channels).get(0) instanceof GaugeProtocol.Request.DropDtr) {
            throw new InputException(protocol() + " is polled by its DTR wire, which raw tcp does not carry");
        }
        return new GaugeFraming(gauge.get(), channels, poll == null ? null : Durations.parse(poll, "poll"));
    }

    /** A folder has none of a line's settings but the silence. */
    void refuseForFolder() {
        if (Stream.of(protocol, baud, frame, flow, end, poll).anyMatch(Objects::nonNull)) {
            throw new InputException("protocol, baud, frame, flow, end and poll do not apply to a watched folder");
        }
    }

    private String protocol() {
        return protocol == null ? TEXT : protocol.strip().toLowerCase(Locale.ROOT);
    }

    /** 1K blocks go with CRC, and every variant takes them. */
    private Optional<ModemFraming> modem() {
        return Coded.find(ModemFraming.class, protocol().equals("xmodem-1k") ? "xmodem-crc" : protocol());
    }

    private LineSettings.Flow flow() {
        if (flow == null) {
            // A device server does the handshake itself.
            return protocol().equals(TEXT) && tcp == null ? LineSettings.Flow.XON_XOFF : LineSettings.Flow.NONE;
        }
        LineSettings.Flow chosen = Coded.parse(LineSettings.Flow.class, flow.replace('/', '-'), "flow");
        if (chosen == LineSettings.Flow.XON_XOFF && modem().isPresent()) {
            throw new InputException(
                    protocol() + " cannot use xon-xoff, as its blocks hold those bytes; use none or rts-cts");
        }
        return chosen;
    }
}
