package io.geartrace.formats.gauge;

import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Transfer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The gauge protocols, and the reading of their records. A gauge's error reply is never a reading. */
public final class Gauges {
    public static final List<GaugeProtocol> PROTOCOLS = List.of(
            new Mitutoyo(),
            new Mux(),
            new MetroMux(),
            Sylvac.DUPLEX,
            Sylvac.SIMPLEX,
            new MahrOpto(),
            new Millimar(),
            new HeidenhainNd());

    /** No record is longer; a longer line is not a gauge's. */
    public static final int MAX_RECORD_BYTES = 256;

    private Gauges() {}

    public static Optional<GaugeProtocol> protocol(String code) {
        return PROTOCOLS.stream()
                .filter(protocol -> protocol.code().equalsIgnoreCase(code))
                .findFirst();
    }

    /** Refuses a set-up under which records could not be read, and gives its protocol. */
    public static GaugeProtocol check(GaugeSetup setup) {
        GaugeProtocol protocol = protocol(setup.protocol())
                .orElseThrow(() -> new InputException("'" + setup.protocol() + "' is not a gauge protocol"));
        if (setup.channels().isEmpty()) {
            throw new InputException("a gauge needs 'channels' to say which part and characteristic it measures");
        }
        Set<Integer> numbers = new HashSet<>();
        for (GaugeSetup.Channel channel : setup.channels()) {
            String name = "channel " + channel.channel();
            if (channel.channel() < 1 || channel.channel() > protocol.channels()) {
                throw new InputException(name + ": the highest channel of " + protocol.code() + " is "
                        + protocol.channels() + ", and the lowest is 1");
            }
            if (!numbers.add(channel.channel())) {
                throw new InputException(name + " is listed twice");
            }
            if (channel.unit() != null) {
                GaugeUnit.of(channel.unit());
            } else if (!protocol.sendsUnit() || channel.limits().any() || channel.master() != null) {
                throw new InputException(name + " needs a 'unit' (mm, um or inch) for its "
                        + (protocol.sendsUnit()
                                ? "limits and master"
                                : "readings: " + protocol.code() + " may send none"));
            }
        }
        return protocol;
    }

    /** One inspection for each part that the record's channels measure. A record with no value is an error. */
    public static List<Inspection> read(Transfer transfer) {
        GaugeSetup setup = transfer.settings().gauge();
        if (setup == null) {
            throw new InputException("a gauge's record cannot be read without its station's channels");
        }
        List<Reply> replies = check(setup).parse(record(transfer.files().get(0).bytes()));
        if (replies.stream().map(Reply::channel).distinct().count() < replies.size()) {
            throw new InputException("the record names one channel twice");
        }
        Map<String, List<Reading>> parts = new LinkedHashMap<>();
        for (Reply reply : replies) {
            setup.channels().stream()
                    .filter(channel -> channel.channel() == reply.channel())
                    .forEach(channel -> parts.computeIfAbsent(channel.part(), part -> new ArrayList<>())
                            .add(reading(channel, reply)));
        }
        if (parts.values().stream().flatMap(List::stream).allMatch(reading -> reading.value() == null)) {
            throw new InputException(replies.stream().map(Gauges::whyNoReading).collect(Collectors.joining("; ")));
        }
        List<Inspection> inspections = new ArrayList<>();
        parts.forEach((part, readings) -> inspections.add(Inspection.ofReadings(
                transfer.inspectionId(inspections.size()),
                setup.protocol(),
                new Header(part, null, transfer.receivedAt(), null, null, null, null, null, false),
                readings)));
        return List.copyOf(inspections);
    }

    private static String record(byte[] bytes) {
        if (bytes.length > MAX_RECORD_BYTES) {
            throw new InputException(bytes.length + " bytes are too many for a gauge's record");
        }
        String line = new String(bytes, StandardCharsets.ISO_8859_1);
        if (!line.endsWith("\r") && !line.endsWith("\n")) {
            throw new InputException(
                    "the record " + Records.shown(line) + " has no line end, so digits may be missing");
        }
        return line.replaceFirst("[\r\n]+\\z", "");
    }

    private static String whyNoReading(Reply reply) {
        return reply instanceof Reply.Failure failure
                ? "channel " + reply.channel() + " reports " + failure.cause()
                : "channel " + reply.channel() + " is not among the station's channels";
    }

    private static Reading reading(GaugeSetup.Channel channel, Reply reply) {
        // A known quantity has one unit throughout the program, whatever the gauge shows.
        boolean inMicrometres = Symbols.find(channel.symbol())
                .map(quantity -> quantity.unit().equals(Units.MICROMETRE))
                .orElse(channel.unit() != null && GaugeUnit.of(channel.unit()) == GaugeUnit.MICROMETRE);
        int shift = inMicrometres ? 3 : 0;
        Double value = null;
        if (reply instanceof Reply.Value measured) {
            String unit = measured.unit() != null ? measured.unit() : Objects.requireNonNull(channel.unit());
            BigDecimal master = channel.master() == null ? BigDecimal.ZERO : millimetres(channel, channel.master());
            value = GaugeUnit.of(unit)
                    .inMillimetres(measured.number())
                    .add(master)
                    .movePointRight(shift)
                    .doubleValue();
        }
        Limits stated = channel.limits();
        return new Reading(
                channel.symbol(),
                channel.flank(),
                null,
                null,
                value,
                inMicrometres ? Units.MICROMETRE : Units.MILLIMETRE,
                new Limits(limit(channel, stated.lower(), shift), limit(channel, stated.upper(), shift)),
                false,
                value == null ? whyNoReading(reply) : null);
    }

    private static @Nullable Double limit(GaugeSetup.Channel channel, @Nullable Double stated, int shift) {
        return stated == null
                ? null
                : millimetres(channel, stated).movePointRight(shift).doubleValue();
    }

    private static BigDecimal millimetres(GaugeSetup.Channel channel, double stated) {
        return GaugeUnit.of(Objects.requireNonNull(channel.unit())).inMillimetres(BigDecimal.valueOf(stated));
    }
}
