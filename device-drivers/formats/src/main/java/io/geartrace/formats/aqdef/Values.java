package io.geartrace.formats.aqdef;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts measured values, in either notation, into the columns of their characteristics. */
final class Values {
    /** The order of the fields in a value line. */
    private static final List<Integer> MEASURED = List.of(
            Key.VALUE,
            Key.ATTRIBUTE,
            Key.TIME,
            Key.EVENTS,
            Key.BATCH,
            Key.NEST,
            Key.OPERATOR,
            Key.MACHINE,
            Key.PROCESS,
            Key.GAUGE);

    /** The third field of a count is always 0. */
    private static final List<Integer> COUNTED = Stream.concat(
                    Stream.of(Key.SAMPLE_SIZE, Key.DEFECTS, 0),
                    MEASURED.stream().skip(1))
            .toList();

    private static final Set<Integer> KEPT = Set.of(
            Key.VALUE,
            Key.ATTRIBUTE,
            Key.TIME,
            Key.BATCH,
            Key.OPERATOR,
            Key.TEXT,
            Key.MACHINE,
            Key.GAUGE,
            Key.SERIAL,
            Key.SAMPLE_SIZE,
            Key.DEFECTS);

    private static final int SHORT_FORM = 3;

    /** Fewer earlier values than this may look alike by chance. */
    private static final int VALUES_THAT_SET_A_PATTERN = 4;

    private final NavigableMap<Integer, Column> columns;

    /** The values of the part measured last, by characteristic: what a field with index 0 applies to. */
    private final Map<Integer, Fields> latest = new HashMap<>();

    private final Set<Integer> appliedToAll = new HashSet<>();
    private @Nullable Column lastColumn;
    private int count;
    private int separatorsBefore;
    private int separators;
    private int lastValueLine;

    Values(NavigableMap<Integer, Column> columns) {
        this.columns = columns;
    }

    /** K0001 opens a value, even an empty one, as K0020 does for a count. Other fields go to the value before them. */
    void addField(int key, int index, int number, String text, int line) {
        boolean opens = key == Key.VALUE || key == Key.SAMPLE_SIZE;
        if (!KEPT.contains(key)) {
            return;
        }
        if (index == 0) {
            if (opens) {
                throw InputException.atLine(line, Key.spell(key) + "/0 names no characteristic");
            }
            if (number > 0) {
                counted(columns.size(), line);
                columns.values().stream()
                        .filter(c -> c.values().size() >= number)
                        .forEach(c -> c.values().get(number - 1).put(key, text, line));
            } else if (appliedToAll.add(key)) {
                latest.values().forEach(value -> value.put(key, text, line));
            }
            return;
        }
        Column column = column(index, line);
        List<Fields> values = column.values();
        boolean opensHere = opens && (key == Key.SAMPLE_SIZE) == column.countsDefects();
        Bounds.require(number, Bounds.READINGS, line, "values");
        while (values.size() < number) {
            open(column, line);
        }
        if (number == 0 && opensHere) {
            open(column, line);
        } else if (values.isEmpty()) {
            throw InputException.atLine(
                    line, Key.spell(key) + "/" + index + " comes before any value of its characteristic");
        }
        Fields value = values.get((number > 0 ? number : values.size()) - 1);
        if (opensHere) {
            fill(value, column, text, line);
        } else {
            value.replace(key, text, line);
        }
    }

    /** A line holds one value of every characteristic, or of every characteristic of the part described last. */
    void addLine(String text, int line, int part) {
        if (columns.isEmpty()) {
            throw InputException.atLine(
                    line,
                    Text.quote(text)
                            + " is not a K-field, and no characteristic is described yet that it could be a value of");
        }
        List<String> groups = groups(text);
        counted(columns.size(), line);
        List<Column> ofPart = columns.values().stream()
                .filter(column -> column.part() == part)
                .toList();
        List<Column> targets = groups.size() == ofPart.size() ? ofPart : List.copyOf(columns.values());
        boolean byIndex = groups.size() > targets.size();
        if (groups.size() > columns.lastKey()) {
            throw InputException.atLine(
                    line,
                    "the line has values of " + groups.size() + " characteristics, and the file describes "
                            + columns.size());
        }
        for (int i = 0; i < targets.size(); i++) {
            int group = byIndex ? targets.get(i).index() - 1 : i;
            fill(open(targets.get(i), line), targets.get(i), group < groups.size() ? groups.get(group) : "", line);
        }
        separatorsBefore = separators;
        separators = (int) text.chars()
                .filter(c -> c == Key.NEXT_FIELD || c == Key.NEXT_CHARACTERISTIC)
                .count();
        lastValueLine = line;
    }

    /** For a file with no last line end: refuses a last value that has less than all those before it. */
    void requireWholeLastValue(int line) {
        boolean cut = lastValueLine == line && separators < separatorsBefore;
        if (lastColumn != null && lastColumn.values().size() > 1) {
            List<Fields> earlier =
                    lastColumn.values().subList(0, lastColumn.values().size() - 1);
            Fields last = lastColumn.values().get(earlier.size());
            cut |= last.line(Key.TIME) == line
                    && earlier.stream()
                            .allMatch(v -> v.text(Key.TIME).length()
                                    > last.text(Key.TIME).length());
            cut |= last.line(Key.VALUE) == line
                    && earlier.size() >= VALUES_THAT_SET_A_PATTERN
                    && earlier.stream()
                            .allMatch(
                                    v -> Numbers.decimals(v.text(Key.VALUE)) > Numbers.decimals(last.text(Key.VALUE)));
        }
        if (cut) {
            throw InputException.atLine(line, "the file stops in the middle of a value: it is cut off");
        }
    }

    /** Some writers leave out the separator of characteristics, and repeat value, attribute and time. */
    private List<String> groups(String text) {
        List<String> groups = List.of(text.split(String.valueOf(Key.NEXT_CHARACTERISTIC), -1));
        if (groups.size() > 1) {
            return groups.get(groups.size() - 1).isEmpty() && groups.size() == columns.size() + 1
                    ? groups.subList(0, columns.size())
                    : groups;
        }
        List<String> fields = List.of(text.split(String.valueOf(Key.NEXT_FIELD), -1));
        if (columns.size() == 1
                || fields.size() < 2 * SHORT_FORM
                || fields.get(2 * SHORT_FORM - 1).indexOf(':') < 0) {
            return groups;
        }
        return IntStream.range(0, fields.size() / SHORT_FORM)
                .mapToObj(i -> String.join(
                        String.valueOf(Key.NEXT_FIELD), fields.subList(i * SHORT_FORM, (i + 1) * SHORT_FORM)))
                .toList();
    }

    private static void fill(Fields value, Column column, String group, int line) {
        List<Integer> keys = column.countsDefects() ? COUNTED : MEASURED;
        String[] fields = group.split(String.valueOf(Key.NEXT_FIELD), keys.size() + 1);
        for (int i = 0; i < Math.min(fields.length, keys.size()); i++) {
            if (KEPT.contains(keys.get(i)) && !value.put(keys.get(i), Text.clean(fields[i]), line)) {
                throw InputException.atLine(
                        line,
                        "this value of characteristic " + column.index() + " is already given on line "
                                + value.line(keys.get(i)));
            }
        }
        if (fields.length > keys.size() && fields[keys.size()].chars().anyMatch(c -> c != Key.NEXT_FIELD)) {
            throw InputException.atLine(
                    line,
                    "the value of characteristic " + column.index()
                            + " has too many fields: a separator or a line end is lost");
        }
    }

    private Fields open(Column column, int line) {
        counted(1, line);
        if (latest.containsKey(column.index())
                || !appliedToAll.isEmpty()
                || (lastColumn != null && lastColumn.part() != column.part())) {
            latest.clear();
            appliedToAll.clear();
        }
        var value = new Fields(line);
        column.values().add(value);
        latest.put(column.index(), value);
        lastColumn = column;
        return value;
    }

    /** A line counts for every characteristic, so the work on a file stays bounded as well as its size. */
    private void counted(int more, int line) {
        count += more;
        Bounds.require(count / 2, Bounds.READINGS, line, "values");
    }

    private Column column(int index, int line) {
        Column column = columns.get(index);
        if (column == null) {
            throw InputException.atLine(line, "characteristic " + index + " has a value and is not described");
        }
        return column;
    }
}
