package io.geartrace.formats.part;

import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.formats.yaml.Section;
import io.geartrace.formats.yaml.Value;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.Decision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Reads {@code limits}, {@code readings} and {@code uncertainty}, whose keys are symbols. */
final class LimitSections {
    private static final String DEFAULT = "default";

    private LimitSections() {}

    /** A symbol as GearTrace spells it. Case matters: Fp is not fp. */
    static String symbol(String written) {
        String ascii = ascii(written);
        if (Symbols.find(ascii).isPresent()) {
            return ascii;
        }
        List<String> known =
                Symbols.all().stream().map(Symbols.Quantity::symbol).toList();
        List<String> near = known.stream().filter(ascii::equalsIgnoreCase).toList();
        String hint = near.isEmpty() ? Spelling.nearest(ascii, known).orElse(null) : String.join("' or '", near);
        throw new InputException("unknown symbol " + Text.quote(written) + "; "
                + (hint != null
                        ? "did you mean '" + hint + "'?"
                        : "a gauge's or a file's own name belongs under 'readings'"));
    }

    /** fHα and Fpz/8 may be written as standards print them. */
    static String ascii(String symbol) {
        return symbol.replace('α', 'a').replace('β', 'b').replace("/", "");
    }

    static String symbol(Value key) {
        return key.checked(() -> symbol(key.text()));
    }

    static List<StatedLimit> limits(Section top, Scale scale) {
        List<StatedLimit> limits = new ArrayList<>();
        entries(top, "limits", LimitSections::symbol)
                .forEach((symbol, value) -> add(
                        limits,
                        symbol,
                        value,
                        scale.factor(Symbols.find(symbol).orElseThrow().unit())));
        entries(top, "readings", Value::text).forEach((name, value) -> {
            if (Symbols.find(name).isPresent()) {
                throw value.fault("'" + name + "' is a symbol of GearTrace; its limits belong under 'limits'");
            }
            limits.add(new StatedLimit(name, null, sides(value.section("lower", "upper", "nominal"), 1), null));
        });
        return limits;
    }

    static Decision decision(Section top, Scale scale) {
        Value stated = top.find("uncertainty");
        if (stated == null) {
            Decision.Rule rule = top.code("decision", Decision.Rule.class);
            if (rule != null && rule != Decision.Rule.SIMPLE) {
                throw top.require("decision").fault("a guard band needs 'uncertainty'");
            }
            return Decision.SIMPLE;
        }
        Decision.Rule rule = top.get("decision", value -> value.code(Decision.Rule.class), Decision.Rule.GUARD_BAND);
        if (!stated.isSection()) {
            return new Decision(rule, scale.amount(stated), Map.of());
        }
        Set<String> ownNames = entries(top, "readings", Value::text).keySet();
        Map<String, Double> bySymbol = new HashMap<>();
        entries(
                        top,
                        "uncertainty",
                        key -> key.text().equals(DEFAULT) || ownNames.contains(key.text()) ? key.text() : symbol(key))
                .forEach((symbol, value) -> bySymbol.put(symbol, scale.amount(value)));
        return new Decision(rule, Objects.requireNonNullElse(bySymbol.remove(DEFAULT), 0.0), bySymbol);
    }

    private static Map<String, Value> entries(Section top, String name, Function<Value, String> spelling) {
        return top.get(name, value -> Section.read(value, spelling).values(), Map.of());
    }

    private static void add(List<StatedLimit> limits, String symbol, Value value, double factor) {
        if (!value.isSection()) {
            limits.add(new StatedLimit(symbol, null, single(symbol, value, factor), null));
            return;
        }
        Section section = value.section("lower", "upper", "nominal", "left", "right");
        if (section.has("lower") || section.has("upper") || !(section.has("left") || section.has("right"))) {
            limits.add(new StatedLimit(symbol, null, sides(section, factor), null));
        }
        for (Flank flank : Flank.values()) {
            Value own = section.find(flank.code());
            if (own != null) {
                if (List.of("Fr", "Rs", "MdK", "MdR", "Wk", "sn", "da", "df", "ecc", "wob", "Fid", "fid")
                        .contains(symbol)) {
                    throw own.fault(symbol + " belongs to the whole gear, not to a flank");
                }
                limits.add(new StatedLimit(
                        symbol,
                        flank,
                        own.isSection()
                                ? sides(
                                        Objects.requireNonNull(
                                                Section.forFlank(value, flank, "lower", "upper", "nominal")),
                                        factor)
                                : single(symbol, own, factor),
                        null));
            }
        }
    }

    private static Limits single(String symbol, Value value, double factor) {
        if (value.text().equalsIgnoreCase("none")) {
            return Limits.NONE;
        }
        Symbols.Quantity quantity = Symbols.find(symbol).orElseThrow();
        if (!quantity.unit().equals(Units.MICROMETRE) || symbol.matches("(Ca|Cb|fKo|fFu|fE[12])(m|min|max)?")) {
            throw value.fault("give the limits of " + symbol + " as {lower: …, upper: …}");
        }
        return Symbols.limits(
                symbol, Numbers.scale(quantity.nature() == Nature.MARGIN ? value.number() : value.positive(), factor));
    }

    /** With a nominal value, lower and upper are allowances from it. */
    private static Limits sides(Section section, double factor) {
        if (!section.has("lower") && !section.has("upper")) {
            throw section.whole().fault("'lower' or 'upper' is missing");
        }
        double nominal = section.get("nominal", Value::number, 0.0);
        Function<Value, Double> side = value -> Numbers.scale(Numbers.sum(nominal, value.number()), factor);
        return section.whole().checked(() -> new Limits(section.get("lower", side), section.get("upper", side)));
    }
}
