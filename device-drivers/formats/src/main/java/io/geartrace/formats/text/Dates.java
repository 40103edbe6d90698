package io.geartrace.formats.text;

import io.geartrace.model.InputException;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.ReadSettings.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times as testers and spreadsheets spell them. A date with dots has the day first. One such as 01/02/2024
 * needs a stated order unless its numbers leave no choice.
 *
 * @param zone of clock times that name none
 */
public record Dates(ZoneId zone, @Nullable DateOrder order) {
    private static final String CLOCK = "(?:(?:T|,? +|[/._-])"
            + "(?<hour>\\d{1,2})(?::(?<minute>\\d{1,2})(?::(?<second>\\d{1,2})(?:[.,](?<fraction>\\d{1,9}))?)?)?"
            + " ?(?<half>[ap]\\.?m?\\.?)?"
            + " ?(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d{2}(?::?\\d{2})?)?)?";
    private static final Pattern NUMERIC =
            spelling("(?<a>\\d{1,4})(?<mark>[./-])(?<b>\\d{1,2})\\k<mark>(?<c>\\d{4}|\\d{1,2})");
    private static final Pattern DAY_NAME =
            spelling("(?<day>\\d{1,2})\\.?[ -]?(?<name>\\p{L}{3,9})\\.?,?[ -]?(?<year>\\d{4}|\\d{2})");
    private static final Pattern NAME_DAY = spelling("(?<name>\\p{L}{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})");

    /** English and German. */
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar mär mrz", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    /** Two-digit years from this one on are 19xx. */
    private static final int PIVOT_YEAR = 70;

    /** The station's zone and date order; the system's zone where it names none. */
    public static Dates of(ReadSettings settings) {
        String zone = settings.zone();
        try {
            return new Dates(zone == null ? ZoneId.systemDefault() : ZoneId.of(zone), settings.dateOrder());
        } catch (DateTimeException e) {
            throw new InputException("the time zone '" + zone + "' is unknown; use a name such as Europe/Berlin", e);
        }
    }

    /** With the order that a format prescribes, unless the station states its own. */
    public Dates orOrder(DateOrder usual) {
        return order != null ? this : new Dates(zone, usual);
    }

    /** As {@link #parse(String)}, with the line in the message. */
    public Instant parse(String text, int line) {
        try {
            return parse(text);
        } catch (InputException e) {
            throw InputException.atLine(line, e.getMessage());
        }
    }

    /** A date with no time is midnight. Of an hour that daylight saving repeats, the first is taken. */
    public Instant parse(String text) {
        String plain = Text.clean(text).replace('\u202F', ' ');
        try {
            Matcher numeric = NUMERIC.matcher(plain);
            if (numeric.matches()) {
                return at(numericDate(numeric), numeric);
            }
            for (Pattern pattern : List.of(DAY_NAME, NAME_DAY)) {
                Matcher named = pattern.matcher(plain);
                if (named.matches()) {
                    return at(
                            LocalDate.of(year(named.group("year")), month(named.group("name")), number(named, "day")),
                            named);
                }
            }
        } catch (DateTimeException e) {
            throw new InputException("there is no such date or time as " + Text.quote(text), e);
        }
        throw new InputException(
                Text.quote(text) + " is not a date; write it as 2026-03-02T07:15:40Z or 02.03.2026 07:15");
    }

    private static Pattern spelling(String date) {
        return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
    }

    private LocalDate numericDate(Matcher date) {
        int a = number(date, "a");
        int b = number(date, "b");
        if (date.group("a").length() > 2) {
            return LocalDate.of(year(date.group("a")), b, number(date, "c"));
        }
        int year = year(date.group("c"));
        String mark = date.group("mark");
        if (mark.equals("-") && date.group("c").length() == 2 && order != DateOrder.DAY_FIRST) {
            if (order == null) {
                throw new InputException(
                        "the year in " + Text.quote(date.group()) + " may stand first or last; give it four digits");
            }
            return LocalDate.of(year(date.group("a")), b, number(date, "c"));
        }
        if (mark.equals(".") || a == b || (order == DateOrder.DAY_FIRST && b <= 12) || a > 12) {
            return LocalDate.of(year, b, a);
        }
        if (order == DateOrder.MONTH_FIRST || b > 12) {
            return LocalDate.of(year, a, b);
        }
        throw new InputException("the date " + Text.quote(date.group())
                + " may have the day or the month first; set the date order, or write it as year-month-day");
    }

    private Instant at(LocalDate date, Matcher clock) {
        int hour = number(clock, "hour");
        String half = clock.group("half");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException("hour " + hour + " of a half day");
            }
            hour = hour % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
        }
        String fraction = clock.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        LocalTime time = LocalTime.of(hour, number(clock, "minute"), number(clock, "second"), nanos);
        String offset = clock.group("offset");
        return date.atTime(time)
                .atZone(offset == null ? zone : ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                .toInstant();
    }

    private static int number(Matcher matcher, String group) {
        String digits = matcher.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            return year + (year < PIVOT_YEAR ? 2000 : 1900);
        }
        if (year < 1900 || year > 2200) {
            throw new DateTimeException("year " + digits);
        }
        return year;
    }

    private static int month(String name) {
        String stem = name.toLowerCase(Locale.ROOT).substring(0, 3);
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).contains(stem)) {
                return i + 1;
            }
        }
        throw new DateTimeException("month " + name);
    }
}
