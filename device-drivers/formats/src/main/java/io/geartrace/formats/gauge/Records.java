package io.geartrace.formats.gauge;

import io.geartrace.model.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the layouts of gauge records have in common. */
final class Records {
    private static final Pattern NUMBER = Pattern.compile(" *\\d+(\\.\\d+)?");
    private static final int MOST_SHOWN = 80;

    private Records() {}

    /** Matches a whole record, or says how it should have looked. */
    static Matcher match(Pattern layout, String record, String example) {
        Matcher fields = layout.matcher(record);
        if (!fields.matches()) {
            throw new InputException("the record " + shown(record) + " is not laid out like " + shown(example));
        }
        return fields;
    }

    /** A sign (blank for plus) and digits that may be padded with blanks on the left. */
    static BigDecimal number(String sign, String digits) {
        if (!NUMBER.matcher(digits).matches()) {
            throw new InputException(shown(digits) + " is not a number");
        }
        var magnitude = new BigDecimal(digits.strip());
        return sign.equals("-") ? magnitude.negate() : magnitude;
    }

    static List<GaugeProtocol.Request> eachChannel(List<Integer> channels, String before, String after) {
        return channels.stream()
                .<GaugeProtocol.Request>map(channel -> new GaugeProtocol.Request.Send(before + channel + after))
                .toList();
    }

    /** In quotes, with control characters in hex. */
    static String shown(String record) {
        var text = new StringBuilder("'");
        record.chars()
                .limit(MOST_SHOWN)
                .forEach(c -> text.append(
                        c < ' ' || c > '~' ? String.format(Locale.ROOT, "<%02X>", c) : Character.toString(c)));
        return text.append(record.length() > MOST_SHOWN ? "...'" : "'").toString();
    }
}
