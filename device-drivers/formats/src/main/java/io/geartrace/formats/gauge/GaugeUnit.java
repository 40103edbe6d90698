package io.geartrace.formats.gauge;

import io.geartrace.model.InputException;
import java.math.BigDecimal;
import java.util.Locale;

/** A gauge's unit. Conversions are decimal and exact, so that a reading on a limit stays on it. */
enum GaugeUnit {
    MILLIMETRE("1"),
    MICROMETRE("0.001"),
    INCH("25.4");

    private final String millimetres;

    GaugeUnit(String millimetres) {
        this.millimetres = millimetres;
    }

    static GaugeUnit of(String spelling) {
        return switch (spelling.toLowerCase(Locale.ROOT)) {
            case "mm" -> MILLIMETRE;
            case "um", "µm", "μm" -> MICROMETRE;
            case "in", "inch" -> INCH;
            default -> throw new InputException("the unit " + Records.shown(spelling) + " is not mm, um or inch");
        };
    }

    BigDecimal inMillimetres(BigDecimal number) {
        return number.multiply(new BigDecimal(millimetres));
    }
}
