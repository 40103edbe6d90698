package io.geartrace.formats.mapping;

import io.geartrace.formats.source.Quantity;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Reading;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a mapping says about one named value of a file. Limits are in the file's unit, and in our sign. */
record Meaning(
        String symbol,
        @Nullable Flank flank,
        @Nullable Integer tooth,
        @Nullable String unit,
        @Nullable Double lower,
        @Nullable Double upper,
        boolean negate) {

    /** What the row of a result says about it; the mapping's own entry overrides it. Limits are in the file's sign. */
    record Stated(
            @Nullable Flank flank,
            @Nullable Integer tooth,
            String unit,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /** The entries under {@code values}, by the file's names. A bare text is the symbol. */
    static Map<String, Meaning> all(Section top, boolean unitInFile) {
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        Layout.entries(top, "values").forEach((name, value) -> {
            Meaning meaning = value.isSection() ? of(name, value) : named(value.text());
            if (meaning.unit() == null && !top.has("unit") && !unitInFile) {
                throw value.fault("its unit is missing, here or at the top of the mapping");
            }
            meanings.put(name, meaning);
        });
        return meanings;
    }

    static Meaning named(String symbol) {
        return new Meaning(symbol, null, null, null, null, null, false);
    }

    Reading reading(Stated row, @Nullable Double value, int line) {
        Unit scale = Unit.of(unit != null ? unit : row.unit());
        double factor = negate ? -scale.factor() : scale.factor();
        return Quantity.of(
                        symbol,
                        flank != null ? flank : row.flank(),
                        tooth != null ? tooth : row.tooth(),
                        null,
                        scale.name())
                .limitedBy(
                        lower != null
                                ? times(lower, scale.factor())
                                : times(negate ? row.upper() : row.lower(), factor),
                        upper != null
                                ? times(upper, scale.factor())
                                : times(negate ? row.lower() : row.upper(), factor),
                        false,
                        line)
                .reading(times(value, factor), value == null ? "the file has no value" : null);
    }

    private static Meaning of(String name, Value value) {
        Section entry = value.section("symbol", "flank", "tooth", "unit", "lower", "upper", "negate");
        Limits limits =
                value.checked(() -> new Limits(entry.get("lower", Value::number), entry.get("upper", Value::number)));
        return new Meaning(
                entry.get("symbol", Value::text, name),
                entry.code("flank", Flank.class),
                entry.get("tooth", tooth -> tooth.whole(1)),
                entry.get("unit", Value::text),
                limits.lower(),
                limits.upper(),
                entry.get("negate", Value::flag, false));
    }

    private static @Nullable Double times(@Nullable Double value, double factor) {
        return value == null ? null : Numbers.scale(value, factor);
    }
}
