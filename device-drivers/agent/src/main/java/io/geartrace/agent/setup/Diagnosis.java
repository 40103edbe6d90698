package io.geartrace.agent.setup;

import io.geartrace.agent.line.Ascii;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.model.InputException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Says what the first bytes of a burst tell about a line's settings. */
final class Diagnosis {
    /** Below this, chance could make any pattern. */
    private static final int LEAST = 8;

    private Diagnosis() {}

    /** Advice, or nothing for bytes that look like text. */
    static Optional<String> of(byte[] bytes) {
        int[] values =
                IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
        if (values.length >= 3 && (values[0] == Ascii.SOH || values[0] == Ascii.STX) && values[1] + values[2] == 255) {
            return Optional.of("This is a block of "
                    + (values[1] == 0 ? "YMODEM: use --protocol ymodem." : "XMODEM: use --protocol xmodem."));
        }
        if (values.length < LEAST) {
            return share(values, Diagnosis::isText) == 1
                    ? Optional.empty()
                    : Optional.of("A few stray bytes: noise, or a device that was switched on or off.");
        }
        if (values[0] + values[1] == 0xFF + 0xFE && share(values, value -> value == 0) > 0.4) {
            return Optional.empty();
        }
        double high = share(values, value -> value > 0x7F);
        if (high > 0.1 && share(values, value -> isText(value & 0x7F)) > 0.97) {
            double even = share(values, value -> Integer.bitCount(value) % 2 == 0);
            if (high > 0.97 || even > 0.97 || even < 0.03) {
                String frame = high > 0.97 ? "7N2" : even > 0.5 ? "7E1" : "7O1";
                return Optional.of("This is text with 7 data bits: use --frame " + frame + ".");
            }
        }
        if (high < 0.2 && share(values, value -> value < 0x80 && !isText(value)) < 0.03) {
            return Optional.empty();
        }
        return Optional.of("These bytes look like a wrong baud rate. "
                + (share(values, Diagnosis::hasLongBits) > 0.85
                        ? "The sender is slower than this port: try a lower --baud."
                        : "The sender is probably faster than this port: try a higher --baud."));
    }

    /** The gauge protocols that can read the first line of these bytes. */
    static List<String> gauges(byte[] bytes) {
        String text =
                new String(bytes, 0, Math.min(bytes.length, Gauges.MAX_RECORD_BYTES), StandardCharsets.ISO_8859_1);
        String record = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return Gauges.PROTOCOLS.stream()
                .filter(protocol -> reads(protocol, record))
                .map(GaugeProtocol::code)
                .toList();
    }

    private static boolean reads(GaugeProtocol protocol, String record) {
        try {
            return protocol.isGreeting(record) || !protocol.parse(record).isEmpty();
        } catch (InputException another) {
            return false;
        }
    }

    /**
     * A port that is at least twice too fast samples each of the sender's bits twice or more, so within a character
     * (the start bit, then the data from its low bit) no bit stands alone.
     */
    private static boolean hasLongBits(int value) {
        int withStart = value << 1;
        int changes = (withStart ^ (withStart >> 1)) & 0xFF;
        return (changes & 1) == 0 && (changes & (changes >> 1)) == 0;
    }

    private static boolean isText(int value) {
        return value < 0x80 && (!Ascii.foreignToText(value) || value == Ascii.EOT);
    }

    private static double share(int[] values, IntPredicate test) {
        return (double) IntStream.of(values).filter(test).count() / values.length;
    }
}
