package io.geartrace.web.frame;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.model.Coded;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times, counts and codes as pages show them. Measured values are the {@link Display}'s business. */
public record Format(Display display) {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    /** To the minute, in the plant's zone. */
    public String time(@Nullable Instant at) {
        return at == null ? Display.NONE : MINUTE.format(at.atZone(display.zone()));
    }

    /** The time of day alone if that is today. */
    public String clock(Instant at) {
        boolean today = LocalDate.ofInstant(at, display.zone()).equals(LocalDate.now(display.zone()));
        return today ? CLOCK.format(at.atZone(display.zone())) : time(at);
    }

    /** "just now", "5 min ago", "3 h ago", "12 days ago"; the time itself where a clock runs ahead of ours. */
    public String ago(Instant at) {
        Duration age = Duration.between(at, Instant.now());
        if (age.toMinutes() < 1) {
            return age.toMinutes() > -2 ? "just now" : time(at);
        }
        if (age.toHours() < 2) {
            return age.toMinutes() + " min ago";
        }
        return age.toDays() < 2 ? age.toHours() + " h ago" : age.toDays() + " days ago";
    }

    /** "Not judged" for {@code not-judged}. */
    public static String words(Coded value) {
        return Wording.of(value);
    }

    /** Thousands are parted by a thin space, which no country reads as a decimal mark. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number).replace(',', '\u202F');
    }

    /** "1 part", "3 parts". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String orNone(@Nullable String text) {
        return text == null || text.isEmpty() ? Display.NONE : text;
    }
}
