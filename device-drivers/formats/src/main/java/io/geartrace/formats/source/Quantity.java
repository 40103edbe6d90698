package io.geartrace.formats.source;

import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.Reading;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a file's values are of, with their limits: the part of a {@link Reading} that stays the same from part to part.
 *
 * @param factor turns the file's numbers into {@code unit}
 */
public record Quantity(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable Double at,
        String unit,
        double factor,
        Limits limits,
        boolean boundedAtZero) {

    /**
     * A quantity with no limits. One of our symbols takes its own unit. A name that only looks like one, as a force
     * called Fa does, gets its unit added, so that no gear tolerance is ever applied to it.
     */
    public static Quantity of(
            String name, @Nullable Flank flank, @Nullable Integer tooth, @Nullable Double at, String fileUnit) {
        String unit = unit(fileUnit);
        String own = Symbols.find(name).map(Symbols.Quantity::unit).orElse(unit);
        OptionalDouble factor = Symbols.factor(unit, own);
        return factor.isPresent()
                ? new Quantity(name, flank, tooth, at, own, factor.getAsDouble(), Limits.NONE, false)
                : new Quantity(
                        name + " [" + (unit.isEmpty() ? "no unit" : unit) + "]",
                        flank,
                        tooth,
                        at,
                        unit,
                        1,
                        Limits.NONE,
                        false);
    }

    /** Our name for a unit that has one, else the file's. */
    public static String unit(String text) {
        // Compatibility form makes one letter of the micro sign and mu, and plain ones of full-width letters.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return switch (plain.replace('\u03BC', 'u').replace(".", "")) {
            case "um", "mum", "micron", "microns" -> Units.MICROMETRE;
            case "mm" -> Units.MILLIMETRE;
            case "in", "inch", "inches", "\"", "zoll" -> "in";
            case "°", "deg", "grad" -> Units.DEGREE;
            default -> text;
        };
    }

    /** With limits in the file's unit. A lower limit of 0 on a quantity that cannot be negative is a natural bound. */
    public Quantity limitedBy(@Nullable Double lower, @Nullable Double upper, boolean naturalZero, int line) {
        if (lower != null && upper != null && lower > upper) {
            throw InputException.atLine(
                    line,
                    "the lower limit " + Numbers.plain(lower) + " of " + Text.quote(symbol)
                            + " is above its upper limit " + Numbers.plain(upper));
        }
        boolean natural = naturalZero || (lower != null && lower == 0 && isMagnitude(symbol));
        return new Quantity(
                symbol,
                flank,
                tooth,
                at,
                unit,
                factor,
                new Limits(natural ? null : scaled(lower), scaled(upper)),
                natural);
    }

    /** A reading of a value in the file's unit. */
    public Reading reading(@Nullable Double value, @Nullable String note) {
        return new Reading(symbol, flank, tooth, at, scaled(value), unit, limits, boundedAtZero, note);
    }

    private @Nullable Double scaled(@Nullable Double value) {
        return value == null ? null : Numbers.scale(value, factor);
    }

    private static boolean isMagnitude(String symbol) {
        return Symbols.find(symbol)
                .filter(known -> known.nature() == Nature.MAGNITUDE
                        || (known.nature() == Nature.DERIVED && symbol.endsWith(Symbols.VARIATION)))
                .isPresent();
    }
}
