package io.geartrace.agent.framing;

import io.geartrace.agent.line.Ascii;
import io.geartrace.agent.line.Line;
import io.geartrace.model.Coded;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plain text: a file ends at EOT or in silence. Nothing is acknowledged, and no checksum guards the bytes.
 *
 * @param xonXoff whether XON and XOFF are the handshake, and so no part of the file
 */
public record TextFraming(End end, boolean xonXoff) implements Framing {
    private static final Logger LOG = LoggerFactory.getLogger(TextFraming.class);

    /** What besides EOT may end a file. Any other end is a cut-off. */
    public enum End implements Coded {
        /** Silence after a whole line. */
        LINE,
        /** Nothing. */
        EOT,
        /** Silence anywhere. */
        SILENCE
    }

    @Override
    public String code() {
        return "text";
    }

    @Override
    public void receive(Line line, Duration silence, Inbox inbox) throws IOException {
        if (xonXoff) {
            // Some senders wait for XON, and one may still be held by an earlier run's XOFF.
            line.write(Ascii.XON);
        }
        boolean overflowed = false;
        while (true) {
            var text = new ByteArrayOutputStream();
            int last;
            try {
                last = fill(line, silence, text);
            } catch (IOException lost) {
                hand(inbox, text, lost instanceof EOFException && !overflowed ? Ending.SILENCE : Ending.LOST, lost);
                throw lost;
            }
            boolean full = text.size() == Transfer.MAX_BYTES;
            Ending ending = last == Ascii.EOT ? Ending.EOT : Ending.SILENCE;
            hand(inbox, text, full || overflowed ? Ending.OVERFLOW : ending, null);
            overflowed = full;
        }
    }

    private enum Ending {
        EOT,
        SILENCE,
        OVERFLOW,
        LOST
    }

    private int fill(Line line, Duration silence, ByteArrayOutputStream text) throws IOException {
        while (true) {
            int value = line.read(silence);
            if (value == Line.SILENCE || value == Ascii.EOT) {
                return value;
            }
            if (!xonXoff || (value != Ascii.XON && value != Ascii.XOFF)) {
                text.write(value);
            }
            line.copyText(Transfer.MAX_BYTES - text.size(), text);
            if (text.size() == Transfer.MAX_BYTES) {
                return value;
            }
        }
    }

    private void hand(Inbox inbox, ByteArrayOutputStream text, Ending ending, @Nullable IOException lost)
            throws IOException {
        byte[] received = text.toByteArray();
        if (IntStream.range(0, received.length).allMatch(i -> isGlitch(received[i]) || isBlank(received[i]))) {
            if (received.length > 0) {
                LOG.debug("Passed over {} bytes of noise or blank lines", received.length);
            }
            return;
        }
        boolean utf16 =
                Set.of("fffe", "feff").contains(HexFormat.of().formatHex(received, 0, Math.min(2, received.length)));
        byte[] file = utf16 ? received : withoutGlitches(received);
        String fault = switch (ending) {
            case LOST ->
                "cut off after " + received.length + " bytes: "
                        + Objects.requireNonNull(lost).getMessage();
            case OVERFLOW -> "the sender went on for more than " + Transfer.MAX_BYTES + " bytes with no EOT or pause";
            case EOT -> utf16 ? null : garbled(file);
            case SILENCE -> utf16 ? null : Optional.ofNullable(garbled(file)).orElse(cutOff(file));
        };
        inbox.accept(new RawFile("", fault == null ? file : received), fault);
    }

    private @Nullable String cutOff(byte[] file) {
        String place = "cut off after " + file.length + " bytes: the sender fell silent ";
        return switch (end) {
            case EOT -> place + "without EOT";
            case SILENCE -> null;
            case LINE ->
                "\r\n\f\u001A".indexOf(file[file.length - 1]) >= 0
                        ? null
                        : place
                                + "in the middle of line " + lineAt(file, file.length)
                                + " (if its files always end so, set the station's 'end' to silence)";
        };
    }

    private static @Nullable String garbled(byte[] file) {
        for (int at = 0; at < file.length; at++) {
            if (Ascii.foreignToText(file[at] & 0xFF)) {
                return String.format(
                        Locale.ROOT,
                        "garbled: line %d holds the control byte 0x%02X; check the cable, the baud rate and the frame"
                                + " with 'agent listen'",
                        lineAt(file, at),
                        file[at]);
            }
        }
        return null;
    }

    private static long lineAt(byte[] file, int offset) {
        return 1 + IntStream.range(0, offset).filter(i -> file[i] == '\n').count();
    }

    /** Strips what a line gives before and after a file when a sender is switched on, or pads with NUL. */
    private static byte[] withoutGlitches(byte[] bytes) {
        int from = 0;
        int to = bytes.length;
        while (isGlitch(bytes[from])) {
            from++;
        }
        while (isGlitch(bytes[to - 1])) {
            to--;
        }
        return to - from == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, to);
    }

    private static boolean isGlitch(byte value) {
        return value == Ascii.NUL || value == (byte) 0xFF || value == Ascii.XON || value == Ascii.XOFF;
    }

    private static boolean isBlank(byte value) {
        return " \t\r\n\f\u001A".indexOf(value) >= 0;
    }
}
