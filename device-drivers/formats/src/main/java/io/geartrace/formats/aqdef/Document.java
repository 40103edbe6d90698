package io.geartrace.formats.aqdef;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts and characteristics of an AQDEF file, and their values, as its lines are read one by one. */
final class Document {
    private static final Pattern K_LINE = Pattern.compile(
            "[Kk](\\d{4})(?:/(\\d{1,6})(?:/(\\d{1,7})(?:/\\d{1,7}){0,8})?)?(?:\\h(.*))?", Pattern.DOTALL);

    /** The fields that anything is read from. The hundreds of others are passed over. */
    private static final Set<Integer> DESCRIBING = Set.of(
            Key.PART_NUMBER,
            Key.PART_NAME,
            Key.MACHINE_NUMBER,
            Key.MACHINE_NAME,
            Key.NUMBER,
            Key.NAME,
            Key.TYPE,
            Key.QUANTITY,
            Key.NOMINAL,
            Key.LOWER_LIMIT,
            Key.UPPER_LIMIT,
            Key.LOWER_ALLOWANCE,
            Key.UPPER_ALLOWANCE,
            Key.LOWER_KIND,
            Key.UPPER_KIND,
            Key.UNIT);

    private final Map<Integer, Fields> parts = new TreeMap<>();
    private final TreeMap<Integer, Column> columns = new TreeMap<>();

    /** What index 0 states for every part and characteristic. */
    private final Fields forAll = new Fields(1);

    private final Values values = new Values(columns);
    private int part = 1;
    private int statedCount = -1;
    private int lastLine = 1;

    void read(Text text) {
        Lines lines = text.lines();
        while (lines.next()) {
            String line = Text.clean(lines.line());
            Matcher keyed = K_LINE.matcher(line);
            if (keyed.matches()) {
                keyLine(keyed, lines.number());
            } else if (line.startsWith("K")
                    && line.indexOf(Key.NEXT_FIELD) < 0
                    && line.indexOf(Key.NEXT_CHARACTERISTIC) < 0) {
                throw lines.fault(Text.quote(line) + " is not a K-field: the file is "
                        + (lines.isOpen() ? "cut off" : "garbled"));
            } else {
                values.addLine(line, lines.number(), part);
            }
            lastLine = lines.number();
        }
        if (lines.isOpen()) {
            values.requireWholeLastValue(lines.number());
        }
    }

    /** Checks the count of characteristics, and applies what was stated for all. */
    void finish() {
        if (statedCount > columns.size() && (columns.isEmpty() || statedCount != columns.lastKey())) {
            throw InputException.atLine(
                    lastLine,
                    "the file describes " + columns.size() + " of the " + statedCount
                            + " characteristics that K0100 states: it is cut off");
        }
        if (parts.isEmpty() && columns.isEmpty()) {
            throw InputException.atLine(lastLine, "the file describes no part and no characteristic: it is cut off");
        }
        for (Column column : columns.values()) {
            parts.computeIfAbsent(column.part(), index -> new Fields(1));
            column.fields().fillFrom(forAll);
        }
        parts.values().forEach(fields -> fields.fillFrom(forAll));
    }

    Map<Integer, Fields> parts() {
        return parts;
    }

    Collection<Column> columns() {
        return columns.values();
    }

    private void keyLine(Matcher keyed, int line) {
        int key = Integer.parseInt(keyed.group(1));
        String text = Objects.requireNonNullElse(keyed.group(4), "");
        int number = keyed.group(3) == null ? 0 : Integer.parseInt(keyed.group(3));
        if (keyed.group(2) != null) {
            field(key, Integer.parseInt(keyed.group(2)), number, Text.clean(text), line);
            return;
        }
        // With no index, one line may give the field of each characteristic in turn.
        String[] each = text.split(String.valueOf(Key.NEXT_CHARACTERISTIC), Bounds.CHARACTERISTICS + 1);
        for (int i = 0; i < each.length; i++) {
            field(key, i + 1, 0, Text.clean(each[i]), line);
        }
    }

    private void field(int key, int index, int number, String text, int line) {
        if (key < Key.COUNT) {
            values.addField(key, index, number, text, line);
        } else if (key == Key.COUNT) {
            if (statedCount >= 0) {
                throw InputException.atLine(
                        line, "a second K0100 begins another file here: two transfers ran together");
            }
            statedCount = Numbers.whole(
                    DecimalMark.POINT.parse(text, line, "K0100"), 0, Bounds.CHARACTERISTICS, line, "K0100");
        } else if (key >= 1000 && key < 3000) {
            Fields fields = index == 0
                    ? forAll
                    : key < 2000 ? part(index, line) : column(index, line).fields();
            if (DESCRIBING.contains(key) && !fields.put(key, text, line)) {
                throw InputException.atLine(
                        line,
                        Key.spell(key) + "/" + index + " is " + Text.quote(text) + " here and "
                                + Text.quote(fields.text(key)) + " on line " + fields.line(key));
            }
        }
    }

    private Fields part(int index, int line) {
        part = index;
        Bounds.require(parts.size(), Bounds.CHARACTERISTICS, line, "parts");
        return parts.computeIfAbsent(index, first -> new Fields(line));
    }

    /** A characteristic belongs to the part that was described last. */
    private Column column(int index, int line) {
        Column column =
                columns.computeIfAbsent(index, first -> new Column(index, part, new Fields(line), new ArrayList<>()));
        Bounds.require(columns.size(), Bounds.CHARACTERISTICS, line, "characteristics");
        return column;
    }
}
