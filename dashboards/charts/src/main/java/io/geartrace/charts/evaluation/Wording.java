package io.geartrace.charts.evaluation;

import io.geartrace.charts.display.Display;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words in which reports and pages name verdicts, values and limits. */
public final class Wording {
    /** Marks a limit that no source confirms. */
    public static final String UNCONFIRMED = "†";

    private Wording() {}

    /** "Not judged" for {@code not-judged}. */
    public static String of(Coded value) {
        return value.code().substring(0, 1).toUpperCase(Locale.ROOT)
                + value.code().substring(1).replace('-', ' ');
    }

    /** "Fr · Runout"; a file's own name stays as it is. */
    public static String name(String symbol) {
        return Symbols.find(symbol)
                .map(quantity -> quantity.greek() + " · " + quantity.name())
                .orElse(symbol);
    }

    public static String limits(Characteristic c, Display display) {
        return display.limits(c.limits(), c.unit()) + (c.provenance() == Provenance.UNCONFIRMED ? UNCONFIRMED : "");
    }

    /** "left, tooth 44, at 3.5 mm"; empty for a value of the whole part. */
    static String place(Characteristic c, Display display) {
        Double at = c.at();
        return Stream.of(
                        c.flank() == null ? "" : c.flank().code(),
                        c.tooth() == null ? "" : "tooth " + c.tooth(),
                        at == null ? "" : at(at, display))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    static String at(double millimetres, Display display) {
        return "at " + Display.trimmed(display.convert(millimetres, Units.MILLIMETRE), 3) + " "
                + display.unit(Units.MILLIMETRE);
    }

    /** A reader's message as a sentence. A symbol at its start keeps its case. */
    static String sentence(String message) {
        String first = message.split("[ ,:]", 2)[0];
        boolean word = first.matches("[a-z]+") && Symbols.find(first).isEmpty();
        return (word ? message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) : message)
                + (message.endsWith(".") ? "" : ".");
    }

    /** All that is known of a value, in one line. */
    public static String explain(Characteristic c, Display display) {
        var text = new StringJoiner(". ");
        text.add((Symbols.name(c.symbol()) + " " + place(c, display)).strip() + ": " + display.value(c) + " "
                + display.unit(c.unit()));
        text.add(of(c.verdict()));
        if (c.limits().any()) {
            text.add("Limit " + limits(c, display) + (c.limitSource() == null ? "" : " (" + c.limitSource() + ")"));
        }
        Optional.ofNullable(c.achievedClass()).ifPresent(grade -> text.add("Class " + grade));
        Optional.ofNullable(c.testerValue())
                .ifPresent(printed -> text.add("The tester printed " + display.number(printed, c.unit())));
        Optional.ofNullable(c.note()).ifPresent(text::add);
        return text.toString();
    }

    /** "fHβ left" for "fHb left". */
    public static String greek(String label) {
        int space = label.indexOf(' ');
        return space < 0 ? Symbols.greek(label) : Symbols.greek(label.substring(0, space)) + label.substring(space);
    }

    /** "fHα left, Fr": each symbol once, with {@code both} after one that is named for both flanks. */
    static String list(List<Characteristic> values, String both) {
        Map<String, Set<Flank>> flanks = new LinkedHashMap<>();
        values.forEach(c -> flanks.computeIfAbsent(c.symbol(), symbol -> EnumSet.noneOf(Flank.class))
                .addAll(Stream.ofNullable(c.flank()).toList()));
        return flanks.entrySet().stream()
                .map(entry -> Symbols.greek(entry.getKey())
                        + (entry.getValue().isEmpty()
                                ? ""
                                : entry.getValue().size() == 2
                                        ? both
                                        : " "
                                                + entry.getValue()
                                                        .iterator()
                                                        .next()
                                                        .code()))
                .collect(Collectors.joining(", "));
    }
}
