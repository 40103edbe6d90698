package io.geartrace.formats.study;

import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Heading;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Table;
import io.geartrace.formats.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a {@code value} column, for a process or gauge study. Columns that it does not know are passed over.
 *
 * @param warnings what was left out or assumed
 */
public record ValueTable(List<Entry> entries, List<String> warnings) {
    private static final double LARGEST = 1e15;
    private static final int LINES_NAMED = 5;

    /** One row. A label is absent where the table has no such column. */
    public record Entry(
            double value,
            @Nullable String subgroup,
            @Nullable String part,
            @Nullable String appraiser) {}

    /** Values and, if the table has that column, their subgroups. */
    public static ValueTable series(byte[] bytes) {
        return read(bytes, false);
    }

    /** Values and, if the table has those columns, their parts and appraisers (or operators). */
    public static ValueTable trials(byte[] bytes) {
        return read(bytes, true);
    }

    /** The values by subgroup, in the order in which the subgroups first appear; without subgroups, one by one. */
    public List<double[]> subgroups() {
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : entries) {
            groups.computeIfAbsent(
                            Objects.requireNonNullElse(entry.subgroup(), Integer.toString(groups.size())),
                            key -> new ArrayList<>())
                    .add(entry);
        }
        return groups.values().stream()
                .map(group -> group.stream().mapToDouble(Entry::value).toArray())
                .toList();
    }

    private static ValueTable read(byte[] bytes, boolean trials) {
        Text text = Text.decode(bytes, null);
        Table table = Table.read(text);
        Heading heading = table.heading("value");
        int value = heading.column("value");
        int subgroup = trials ? -1 : heading.column("subgroup");
        int part = trials ? heading.column("part") : -1;
        int appraiser = !trials
                ? -1
                : heading.column("appraiser") >= 0 ? heading.column("appraiser") : heading.column("operator");
        DecimalMark mark = table.decimalMark(heading.rows(), value);
        List<Entry> entries = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (Row row : heading.rows()) {
            heading.requireAligned(row);
            if (row.cell(value).isEmpty()) {
                empty.add(Integer.toString(row.line()));
                continue;
            }
            double number = mark.parse(row.cell(value), row.line(), "the value");
            if (Math.abs(number) > LARGEST) {
                throw row.fault("the value " + Text.quote(row.cell(value)) + " is too large for a measurement");
            }
            entries.add(new Entry(
                    number,
                    label(row, subgroup, "subgroup"),
                    label(row, part, "part"),
                    label(row, appraiser, "appraiser")));
        }
        if (entries.isEmpty()) {
            throw heading.row().fault("there are no values below this heading");
        }
        List<String> warnings = new ArrayList<>();
        Optional.ofNullable(text.warning()).ifPresent(warnings::add);
        if (!empty.isEmpty()) {
            warnings.add("Rows with no value are left out: line "
                    + String.join(", ", empty.stream().limit(LINES_NAMED).toList())
                    + (empty.size() > LINES_NAMED ? " and " + (empty.size() - LINES_NAMED) + " more." : "."));
        }
        long stretches = 1
                + IntStream.range(1, entries.size())
                        .filter(i -> !Objects.equals(
                                entries.get(i).subgroup(), entries.get(i - 1).subgroup()))
                        .count();
        if (stretches > entries.stream().map(Entry::subgroup).distinct().count()) {
            warnings.add("Rows of one subgroup lie apart; all rows with the same name were taken together.");
        }
        return new ValueTable(entries, warnings);
    }

    private static @Nullable String label(Row row, int column, String what) {
        if (column >= 0 && row.cell(column).isEmpty()) {
            throw row.fault("the " + what + " is empty");
        }
        return column < 0 ? null : row.cell(column);
    }
}
