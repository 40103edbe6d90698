package io.geartrace.web.part;

import io.geartrace.formats.part.SpecificationText;
import io.geartrace.model.InputException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field of the part form, which stands for one key of the specification.
 *
 * @param choices of a {@link Kind#CHOICE}
 */
public record FormField(String path, String label, Kind kind, String hint, List<String> choices) {
    private static final Pattern BOTH_SIDES = Pattern.compile("\\{lower: ([^\\s\"]+), upper: ([^\\s\"]+)}");
    private static final Pattern UPPER_SIDE = Pattern.compile("\\{upper: ([^\\s\"]+)}");
    private static final Pattern TYPED_SIDES = Pattern.compile("(.*?)\\s*(?:\\.{2,3}|…)\\s*(.*)");

    public enum Kind {
        /** Any text, kept as it is typed. */
        TEXT,
        /** A number or a word; in braces, a section of YAML. */
        VALUE,
        CHOICE,
        /** As {@link #VALUE}, or "lower .. upper". */
        LIMITS,
        /** A position and a deviation on each line. */
        POINTS
    }

    static FormField of(String path, String label, Kind kind, String hint) {
        return new FormField(path, label, kind, hint, List.of());
    }

    static FormField value(String path, String label) {
        return of(path, label, Kind.VALUE, "");
    }

    static FormField choice(String path, String label, String... choices) {
        return new FormField(path, label, Kind.CHOICE, "", List.of(choices));
    }

    /** What the field shows of a specification. */
    public String shown(SpecificationText text) {
        String value = text.get(path);
        return switch (kind) {
            case POINTS ->
                value.replace("], [", "\n").replaceAll("[\\[\\]\"]", "").replace(", ", "  ");
            case LIMITS ->
                UPPER_SIDE.matcher(value).matches()
                        ? UPPER_SIDE.matcher(value).replaceFirst(".. $1")
                        : BOTH_SIDES.matcher(value).matches()
                                ? BOTH_SIDES.matcher(value).replaceFirst("$1 .. $2")
                                : value;
            case TEXT, VALUE, CHOICE -> value;
        };
    }

    /** The choices, with the specification's own spelling where it has another. */
    public List<String> options(SpecificationText text) {
        return Stream.of(Stream.of(""), choices.stream(), Stream.of(shown(text)))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Writes what was typed into the specification, unless it is what the field showed. */
    void apply(String typed, SpecificationText text) {
        String value = typed.replace("\r\n", "\n").strip();
        if (value.equals(shown(text))) {
            return;
        }
        value = kind == Kind.TEXT ? value : value.replace('−', '-').replace("±", "");
        Matcher sides = TYPED_SIDES.matcher(value);
        try {
            if (kind == Kind.POINTS) {
                text.setYaml(path, points(value));
            } else if (kind != Kind.TEXT && value.startsWith("{")) {
                text.setYaml(path, value);
            } else if (kind == Kind.LIMITS && sides.matches()) {
                text.setYaml(path, "{}").set(path + ".lower", sides.group(1)).set(path + ".upper", sides.group(2));
            } else {
                text.set(path, value);
            }
        } catch (InputException e) {
            throw new InputException(label + ": " + e.getMessage().replaceFirst("^line \\d+: ", ""), e);
        }
    }

    /** Blanks, tabs or semicolons part the two numbers, so that columns can be pasted from a spreadsheet. */
    private static String points(String typed) {
        var points = new StringJoiner(", ", "[", "]").setEmptyValue("");
        for (String line :
                typed.lines().map(String::strip).filter(row -> !row.isEmpty()).toList()) {
            String[] cells = line.split(",?[\\s;]+", -1);
            if (cells.length != 2 || !(cells[0] + cells[1]).matches("[-+.,\\d]+")) {
                throw new InputException("'" + line + "' is not a position and a deviation with a blank between them");
            }
            points.add(Stream.of(cells)
                    .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(", ", "[", "]")));
        }
        return points.toString();
    }
}
