package io.geartrace.agent.line;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A serial line's speed, character frame and handshake.
 *
 * @param rts whether RTS is high while no handshake drives it
 */
public record LineSettings(int baud, int dataBits, Parity parity, double stopBits, Flow flow, boolean rts) {
    private static final Pattern FRAME = Pattern.compile("([5-8])-?([NOEMS])-?(1|1\\.5|2)");

    public enum Parity {
        NONE,
        ODD,
        EVEN,
        MARK,
        SPACE
    }

    public enum Flow implements Coded {
        NONE,
        XON_XOFF,
        RTS_CTS,
        DTR_DSR
    }

    /** The frame is spelled as manuals do: 8N1, 7E2. */
    public static LineSettings of(int baud, String frame, Flow flow, boolean rts) {
        if (baud < 50) {
            throw new InputException("baud " + baud + " is not a line speed; usual ones are 9600 and 115200");
        }
        Matcher parts = FRAME.matcher(frame.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException("frame '" + frame
                    + "' is not data bits (5 to 8), parity (N, O, E, M or S) and stop bits (1, 1.5 or 2), such as 8N1");
        }
        Parity parity = Stream.of(Parity.values())
                .filter(candidate -> candidate.name().startsWith(parts.group(2)))
                .findFirst()
                .orElseThrow();
        return new LineSettings(
                baud, Integer.parseInt(parts.group(1)), parity, Double.parseDouble(parts.group(3)), flow, rts);
    }

    String describe() {
        return baud + " " + dataBits + parity.name().charAt(0)
                + (stopBits == 1.5 ? "1.5" : String.valueOf((int) stopBits))
                + (flow == Flow.NONE ? "" : " " + flow.code());
    }

    LineSettings withEightPlainBits() {
        return new LineSettings(baud, 8, Parity.NONE, stopBits, flow, rts);
    }
}
