package io.geartrace.charts.export;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One column of an export: its name, and how a row gives its value. Numbers are not rounded. */
record Field<T>(String name, Function<T, Value> value) {
    sealed interface Value {}

    record Text(@Nullable String text) implements Value {}

    record Decimal(@Nullable Double number) implements Value {}

    record Time(@Nullable Instant instant) implements Value {}

    /** What names an inspection, under the keys of a trace sheet. */
    static List<Field<Evaluation>> ofInspection() {
        return List.of(
                text("id", Evaluation::id),
                text("part", Evaluation::part),
                text("revision", Evaluation::revision),
                text("serial", Evaluation::serial),
                new Field<>("measured_at", e -> new Time(e.measuredAt())),
                text("lot", Evaluation::lot),
                text("machine", Evaluation::machine),
                text("tool", Evaluation::tool),
                text("simulated", e -> String.valueOf(e.simulated())),
                text("inspection_verdict", e -> e.verdict().code()));
    }

    static List<Field<Characteristic>> ofCharacteristic(Display display) {
        return List.of(
                text("symbol", Characteristic::symbol),
                text("flank", c -> c.flank() == null ? null : c.flank().code()),
                new Field<>(
                        "tooth",
                        c -> new Decimal(c.tooth() == null ? null : c.tooth().doubleValue())),
                new Field<>("at", c -> converted(c.at(), Units.MILLIMETRE, display)),
                new Field<>("value", c -> converted(c.value(), c.unit(), display)),
                text("unit", c -> unit(c.unit(), display)),
                new Field<>("lower", c -> converted(c.lower(), c.unit(), display)),
                new Field<>("upper", c -> converted(c.upper(), c.unit(), display)),
                text("class", Characteristic::achievedClass),
                text("verdict", c -> c.verdict().code()),
                new Field<>("tester_value", c -> converted(c.testerValue(), c.unit(), display)),
                text("note", Characteristic::note));
    }

    static Value converted(@Nullable Double value, String unit, Display display) {
        return new Decimal(value == null ? null : display.convert(value, unit));
    }

    /** As in JSON where it is metric, and in plain ASCII. */
    static String unit(String unit, Display display) {
        return display.units() == UnitSystem.METRIC
                ? unit
                : unit.equals(Units.MICROMETRE) ? "0.0001 in" : display.unit(unit);
    }

    static <T> List<String> names(List<Field<T>> fields) {
        return fields.stream().map(Field::name).toList();
    }

    static <T> List<Value> values(List<Field<T>> fields, T row) {
        return fields.stream().map(field -> field.value().apply(row)).toList();
    }

    private static <T> Field<T> text(String name, Function<T, @Nullable String> text) {
        return new Field<>(name, row -> new Text(text.apply(row)));
    }
}
