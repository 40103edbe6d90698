package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Formats;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.ReadSettings;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** A trace sheet of closed-form traces: module 2, 30 teeth, 20 mm wide, profile range 5 to 14.5, lead range 1 to 19. */
final class Sheet {
    /** The roll length at the tip diameter of 64 mm. */
    static final double TIP = Math.sqrt(32 * 32 - Math.pow(30 * Math.cos(Math.toRadians(20)), 2));

    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final StringBuilder rows = new StringBuilder();

    private Sheet(String convention) {
        with(
                "part",
                "P",
                "convention",
                convention,
                "module",
                2,
                "teeth",
                30,
                "pressure_angle",
                20,
                "face_width",
                20,
                "tip_diameter",
                64);
        with("profile_from", 5, "profile_to", 14.5, "lead_from", 1, "lead_to", 19);
    }

    static Sheet asMeasured() {
        return new Sheet("as-measured");
    }

    static Sheet iso() {
        return new Sheet("iso");
    }

    Sheet with(Object... keysAndValues) {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return this;
    }

    Sheet without(String... names) {
        keys.keySet().removeAll(List.of(names));
        return this;
    }

    /** The left profile of tooth 1. */
    Sheet profile(DoubleUnaryOperator shape) {
        return trace("profile,1,left", 4.5, 15.1, 425, shape);
    }

    Sheet lead(int tooth, Flank flank, DoubleUnaryOperator shape) {
        return trace("lead," + tooth + "," + flank.code(), 0, 20, 401, shape);
    }

    Sheet trace(String head, double from, double to, int points, DoubleUnaryOperator shape) {
        for (int i = 0; i < points; i++) {
            double position = from + (to - from) * i / (points - 1);
            double deviation = shape.applyAsDouble(position);
            rows.append(head)
                    .append(',')
                    .append(Decimals.upTo(position, 12))
                    .append(',')
                    .append(Double.isNaN(deviation) ? "" : Decimals.upTo(deviation, 9))
                    .append('\n');
        }
        return this;
    }

    Sheet index(Flank flank, double... deviations) {
        for (int i = 0; i < deviations.length; i++) {
            rows.append("index,")
                    .append(i + 1)
                    .append(',')
                    .append(flank.code())
                    .append(",,")
                    .append(Decimals.upTo(deviations[i], 9))
                    .append('\n');
        }
        return this;
    }

    Inspection inspection() {
        var text = new StringBuilder();
        keys.forEach((key, value) -> text.append(key).append(',').append(value).append('\n'));
        return read(text.append("trace,tooth,flank,position,deviation\n")
                .append(rows)
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }

    Evaluation evaluate() {
        return Metrology.evaluate(inspection(), null, Tolerances.builtIn());
    }

    Evaluation evaluate(String specification) {
        return Metrology.evaluate(inspection(), part(specification), Tolerances.builtIn());
    }

    static Inspection read(byte[] bytes) {
        return Formats.read(bytes, ReadSettings.NONE).get(0);
    }

    static PartSpecification part(String yaml) {
        return PartSpecificationReader.read(("part: P\n" + yaml).getBytes(StandardCharsets.UTF_8));
    }

    /** The first characteristic of a symbol. */
    static Characteristic first(Evaluation evaluation, String symbol) {
        return evaluation.characteristics().stream()
                .filter(c -> c.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + symbol));
    }

    static void assertValue(Evaluation evaluation, String symbol, double expected) {
        assertThat(first(evaluation, symbol).value()).as(symbol).isCloseTo(expected, within(0.01));
    }

    /** A parabola with its vertex mid-range that falls by {@code height} at both ends. */
    static double crowned(double x, double from, double to, double height) {
        double u = (2 * x - from - to) / (to - from);
        return -height * u * u;
    }
}
