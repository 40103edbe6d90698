package io.geartrace.charts.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.spc.Digits;
import io.geartrace.spc.specification.Specification;
import java.util.Objects;

/** Takes a stream's values to the reader's units. */
public record Scale(double factor, String unit) {
    public static Scale of(Specification specification, Display display) {
        String unit =
                specification.unit().equals(Units.label(Units.MICROMETRE)) ? Units.MICROMETRE : specification.unit();
        return new Scale(display.convert(1, unit), display.unit(unit));
    }

    /** With the decimals that suit a scatter of {@code sigma}. */
    String number(double value, double sigma) {
        return Digits.at(value * factor, sigma * factor).replace('-', '−');
    }

    public String quantity(double value, double sigma) {
        return (number(value, sigma) + " " + unit).strip();
    }

    public String limits(Limits limits) {
        Double lower = limits.lower();
        Double upper = limits.upper();
        if (lower == null && upper == null) {
            return "none";
        }
        String text = lower == null
                ? "≤ " + limit(Objects.requireNonNull(upper))
                : upper == null ? "≥ " + limit(lower) : limit(lower) + " … " + limit(upper);
        return (text + " " + unit).strip();
    }

    String limit(double limit) {
        return Digits.significant(limit * factor, factor == 1 ? 8 : 5).replace('-', '−');
    }

    String axis(String quantity) {
        return unit.isEmpty() ? quantity : quantity + ", " + unit;
    }
}
