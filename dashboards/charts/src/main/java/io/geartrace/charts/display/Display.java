package io.geartrace.charts.display;

import io.geartrace.model.Decimals;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How values are shown to a reader. A unit given to a method is the value's own, as in {@link Units}. */
public record Display(UnitSystem units, Paper paper, ZoneId zone) {
    public static final Display DEFAULT = new Display(UnitSystem.METRIC, Paper.A4, ZoneOffset.UTC);

    /** Stands where there is no value. */
    public static final String NONE = "–";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss zzz", Locale.ENGLISH);
    private static final double MICROMETRES_PER_TENTH = Units.MM_PER_INCH / 10;
    private static final int MOST_DECIMALS = 9;

    /** "4.5 µm" or "5 to 14.5 mm", but no rate such as "2 µm/mm". */
    private static final Pattern MEASURE =
            Pattern.compile("(?<![\\w.,])(?:(-?\\d+(?:\\.\\d+)?) to )?(-?\\d+(?:\\.\\d+)?) (mm|µm)(?![\\w/²])");

    /** The value in the unit that {@link #unit} names. Units other than mm and µm stay as they are. */
    public double convert(double value, String unit) {
        if (units == UnitSystem.METRIC) {
            return value;
        }
        return switch (unit) {
            case Units.MICROMETRE -> value / MICROMETRES_PER_TENTH;
            case Units.MILLIMETRE -> value / Units.MM_PER_INCH;
            default -> value;
        };
    }

    public String unit(String unit) {
        if (units == UnitSystem.INCH && unit.equals(Units.MICROMETRE)) {
            return "10⁻⁴ in";
        }
        return units == UnitSystem.INCH && unit.equals(Units.MILLIMETRE) ? "in" : Units.label(unit);
    }

    /** The converted value at the trade's usual resolution, without its unit. */
    public String number(@Nullable Double value, String unit) {
        return value == null ? NONE : fixed(convert(value, unit), decimals(unit));
    }

    /** The converted value with its unit. */
    public String quantity(@Nullable Double value, String unit) {
        if (value == null) {
            return NONE;
        }
        return (number(value, unit) + (unit.equals(Units.DEGREE) ? "" : " ") + unit(unit)).strip();
    }

    /** As {@link #number}, with more decimals where rounding would make a value outside a limit look like that limit. */
    public String value(Characteristic c) {
        Double value = c.value();
        if (value == null) {
            return NONE;
        }
        double shown = convert(value, c.unit());
        int decimals = decimals(c.unit());
        Double broken = c.upper() != null && value > c.upper()
                ? c.upper()
                : c.lower() != null && value < c.lower() ? c.lower() : null;
        if (broken != null) {
            double limit = convert(broken, c.unit());
            while (decimals < MOST_DECIMALS && fixed(shown, decimals).equals(fixed(limit, decimals))) {
                decimals++;
            }
        }
        return fixed(shown, decimals);
    }

    /** "±7.0", "≤ 12.0", "≥ 0.0" or "−4.0 … 6.0". */
    public String limits(Limits limits, String unit) {
        Double lower = limits.lower();
        Double upper = limits.upper();
        if (lower == null) {
            return upper == null ? NONE : "≤ " + limit(upper, unit);
        }
        if (upper == null) {
            return "≥ " + limit(lower, unit);
        }
        return lower + upper == 0 ? "±" + limit(upper, unit) : limit(lower, unit) + " … " + limit(upper, unit);
    }

    /**
     * A stored sentence, which is metric. In inch each measure is followed by its equal in brackets, as on a
     * dual-dimensioned drawing, so that the words on record stay as they are.
     */
    public String sentence(String metric) {
        if (units == UnitSystem.METRIC) {
            return metric;
        }
        return MEASURE.matcher(metric).replaceAll(measure -> {
            String unit = measure.group(3).equals("mm") ? Units.MILLIMETRE : Units.MICROMETRE;
            String from = measure.group(1) == null ? "" : inInches(measure.group(1), unit) + " to ";
            return "$0 [" + from + inInches(measure.group(2), unit) + " in]";
        });
    }

    private static String inInches(String number, String unit) {
        double value = Double.parseDouble(number) / Units.MM_PER_INCH;
        return unit.equals(Units.MILLIMETRE) ? trimmed(value, 4) : trimmed(value / 1000, 6);
    }

    public String time(@Nullable Instant time) {
        return time == null ? NONE : TIME.format(time.atZone(zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone));
    }

    /** As {@link Decimals#fixed}, set for a reader: with a true minus sign, and a dash for what is no number. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.fixed(value, decimals).replace('-', '−') : NONE;
    }

    /** As {@link #fixed}, without trailing zeros. */
    public static String trimmed(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.upTo(value, decimals).replace('-', '−') : NONE;
    }

    /** A limit keeps a further decimal if it has one: 7.25 is not 7.3. */
    private String limit(double limit, String unit) {
        String finer = fixed(convert(limit, unit), decimals(unit) + 1);
        return finer.endsWith("0") || units == UnitSystem.INCH ? number(limit, unit) : finer;
    }

    /** The decimals of {@link #number}. */
    public int decimals(String unit) {
        int inch = units == UnitSystem.INCH ? 1 : 0;
        return switch (unit) {
            case Units.MICROMETRE -> 1 + inch;
            case Units.MILLIMETRE -> 4 + inch;
            case Units.DEGREE -> 3;
            default -> 4;
        };
    }
}
