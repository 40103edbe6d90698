package io.geartrace.formats.sheet;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Spelling;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of a sheet's keys, each with its line. A key with an empty value is absent. */
public final class SheetKeys {
    private static final int MOST_ROWS = 1_000;
    private static final Pattern DIGITS = Pattern.compile("[-+]?\\d+");
    private static final Pattern RUN_TOGETHER = Pattern.compile("([a-zA-Z_]++)\\W{0,3}?[-+]?[\\d.]++");

    private record Entry(String value, int line) {}

    private final Map<SheetKey, Entry> entries = new EnumMap<>(SheetKey.class);

    /** Titles are passed over. A near miss of a key is refused, since its default would change the result unseen. */
    static SheetKeys of(List<Row> rows, Warnings warnings) {
        var keys = new SheetKeys();
        for (int i = 0; i < rows.size(); i++) {
            Bounds.require(i + 1L, MOST_ROWS, rows.get(i).line(), "rows above the table");
            keys.add(rows.get(i), warnings);
        }
        return keys;
    }

    /** Sets a key. The same key with another value is a fault. */
    public void put(SheetKey key, String value, int line) {
        Entry earlier = value.isEmpty() ? null : entries.putIfAbsent(key, new Entry(value, line));
        if (earlier != null && !earlier.value().equals(value)) {
            throw InputException.atLine(
                    line,
                    key.spelling() + " is " + Text.quote(value) + " here and " + Text.quote(earlier.value())
                            + " on line " + earlier.line());
        }
    }

    public boolean has(SheetKey key) {
        return entries.containsKey(key);
    }

    @Nullable
    String text(SheetKey key) {
        Entry entry = entries.get(key);
        return entry == null ? null : Text.name(entry.value(), entry.line());
    }

    /** No key's value reaches the thousands with three decimals to spare, so a lone comma or point marks the fraction. */
    @Nullable
    Double number(SheetKey key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            return null;
        }
        String value = entry.value();
        DecimalMark mark = value.lastIndexOf(',') > value.lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT;
        return mark.parse(value, entry.line(), key.spelling());
    }

    @Nullable
    Integer whole(SheetKey key, int least, int most) {
        Double value = number(key);
        return value == null ? null : Numbers.whole(value, least, most, line(key), key.spelling());
    }

    boolean flag(SheetKey key) {
        return switch (word(key, "false")) {
            case "true", "yes", "1", "wahr", "ja" -> true;
            case "false", "no", "0", "falsch", "nein" -> false;
            default -> throw notOneOf(key, "true, false");
        };
    }

    /** The value as a folded keyword. */
    String word(SheetKey key, String fallback) {
        Entry entry = entries.get(key);
        return entry == null ? fallback : Spelling.fold(entry.value());
    }

    int line(SheetKey key) {
        Entry entry = entries.get(key);
        return entry == null ? 1 : entry.line();
    }

    InputException fault(SheetKey key, String message) {
        return InputException.atLine(line(key), key.spelling() + " " + message);
    }

    InputException notOneOf(SheetKey key, String choices) {
        return fault(key, Text.quote(String.valueOf(text(key))) + " is not one of " + choices);
    }

    private void add(Row row, Warnings warnings) {
        List<String> cells = row.filled();
        String name = cells.get(0);
        Optional<SheetKey> key = SheetKey.find(name);
        if (name.startsWith("#")) {
            return;
        }
        if (key.isPresent()) {
            int column = row.cells().indexOf(name);
            if (DIGITS.matcher(row.cell(column + 1)).matches()
                    && DIGITS.matcher(row.cell(column + 2)).matches()) {
                throw row.fault(name + " has two values; a decimal comma needs quotes, or semicolons as separators");
            }
            if (SheetKey.find(row.cell(column + 1).replaceFirst("^[^a-z]*", "")).isPresent()
                    && !row.cell(column + 2).isEmpty()) {
                throw row.fault("two rows ran together: the file is garbled");
            }
            put(key.get(), row.cell(column + 1), row.line());
            return;
        }
        Optional<SheetKey> last = SheetKey.find(cells.get(cells.size() - 1));
        if (cells.size() == 2 && last.isPresent()) {
            put(last.get(), name, row.line());
            return;
        }
        Matcher joined = RUN_TOGETHER.matcher(name);
        if (cells.size() == 1) {
            if (joined.matches() && SheetKey.find(joined.group(1)).isPresent()) {
                throw row.fault(Text.quote(name) + " lacks the separator between key and value");
            }
            return;
        }
        Optional<String> nearest = SheetKey.nearest(name);
        if (nearest.isPresent()) {
            throw row.fault("the key " + Text.quote(name) + " is unknown; did you mean " + nearest.get() + "?");
        }
        warnings.add(row.line(), "the key " + Text.quote(name) + " is unknown and was passed over");
    }
}
