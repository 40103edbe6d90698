package io.geartrace.agent.config;

import io.geartrace.model.InputException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as users write them: 500ms, 2s, 1.5m, 8h, 2d. */
public final class Durations {
    private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,3})?) *(ms|s|m|min|h|d)");
    private static final Duration LONGEST = Duration.ofDays(366);

    private Durations() {}

    /** {@code what} names the setting in the message. */
    public static Duration parse(String text, String what) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new InputException(what + " '" + text + "' is not a time with its unit, such as 500ms, 2s, 5m or 8h");
        }
        long unit = switch (time.group(2)) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 60_000;
        };
        Duration parsed =
                Duration.ofMillis(Math.round(Double.parseDouble(time.group(1).replace(',', '.')) * unit));
        if (parsed.toMillis() < 20 || parsed.compareTo(LONGEST) > 0) {
            throw new InputException(what + " '" + text + "' is not between 20 ms and a year");
        }
        return parsed;
    }
}
