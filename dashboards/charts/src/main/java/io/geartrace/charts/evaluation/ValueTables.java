package io.geartrace.charts.evaluation;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judged values as tables. */
public final class ValueTables {
    private ValueTables() {}

    /** A row for each value. Columns that would be empty are left out. */
    public static Table listed(List<Characteristic> values, Display display) {
        record Entry(Table.Column column, Function<Characteristic, Table.Cell> cell) {}
        List<Entry> entries = Stream.of(
                        new Entry(Table.Column.text("Characteristic", 6), c -> Table.Cell.of(Wording.name(c.symbol()))),
                        new Entry(Table.Column.text("Where", 3.4), c -> Table.Cell.of(Wording.place(c, display))),
                        new Entry(Table.Column.number("Value", 1.8), c -> value(c, display)),
                        new Entry(
                                Table.Column.text("Unit", 1.3),
                                c -> new Table.Cell(display.unit(c.unit()), Tone.MUTED)),
                        new Entry(Table.Column.number("Limit", 3.2), c -> limit(c, display)),
                        new Entry(Table.Column.number("Class", 1.2), ValueTables::grade),
                        new Entry(Table.Column.text("Verdict", 2.5), ValueTables::verdict),
                        new Entry(
                                Table.Column.text("Note", 4.5),
                                c -> new Table.Cell(Objects.requireNonNullElse(c.note(), ""), Tone.MUTED)))
                .filter(entry -> values.stream()
                        .anyMatch(c -> !entry.cell().apply(c).text().isEmpty()))
                .toList();
        return new Table(
                entries.stream().map(Entry::column).toList(),
                values.stream()
                        .map(c -> entries.stream()
                                .map(entry -> entry.cell().apply(c))
                                .toList())
                        .toList());
    }

    /** A row for each symbol: one table with the left and the right flank abreast, and one for the whole gear. */
    public static List<Table> byFlank(List<Characteristic> values, Display display) {
        return Stream.of(
                        abreast(
                                values.stream().filter(c -> c.flank() != null).toList(),
                                "Flanks",
                                List.of("Left", "Right"),
                                display),
                        abreast(
                                values.stream().filter(c -> c.flank() == null).toList(),
                                "Whole gear",
                                List.of("Value", ""),
                                display))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table abreast(List<Characteristic> values, String title, List<String> sides, Display display) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.text(title + ", " + display.unit(Units.MICROMETRE), 9)));
        for (String side : sides) {
            Collections.addAll(
                    columns,
                    Table.Column.number(side, 2.3),
                    Table.Column.number(side.isEmpty() ? "" : "Limit", 1.8),
                    Table.Column.number(side.isEmpty() ? "" : "Class", 1.2));
        }
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (String symbol :
                values.stream().map(Characteristic::symbol).distinct().toList()) {
            List<Characteristic> same =
                    values.stream().filter(c -> c.symbol().equals(symbol)).toList();
            String unit = same.get(0).unit();
            List<Table.Cell> row = new ArrayList<>(
                    Table.row(Wording.name(symbol) + (unit.equals(Units.MICROMETRE) ? "" : ", " + display.unit(unit))));
            for (boolean right : new boolean[] {false, true}) {
                row.addAll(same.stream()
                        .filter(c -> (c.flank() == Flank.RIGHT) == right)
                        .findFirst()
                        .map(c -> List.of(value(c, display), limit(c, display), grade(c)))
                        .orElse(Table.row("", "", "")));
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** A row for each symbol, with its mean and variation on each flank. */
    public static Table overTeeth(List<Characteristic> figures, Display display) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.text("Characteristic, " + display.unit(Units.MICROMETRE), 5)));
        Stream.of("Left mean", "Left variation", "Right mean", "Right variation")
                .forEach(title -> columns.add(Table.Column.number(title, 2.4)));
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (String base : figures.stream().map(ValueTables::base).distinct().toList()) {
            List<Table.Cell> row = new ArrayList<>(Table.row(Wording.name(base)));
            for (Flank flank : Flank.values()) {
                for (String symbol : List.of(base + Symbols.MEAN, base + Symbols.VARIATION)) {
                    row.add(figures.stream()
                            .filter(c -> c.symbol().equals(symbol) && c.flank() == flank)
                            .findFirst()
                            .map(c -> Table.Cell.judged(
                                    value(c, display).text()
                                            + (c.limits().any() ? " (" + Wording.limits(c, display) + ")" : ""),
                                    c.verdict()))
                            .orElse(Table.Cell.of(Display.NONE)));
                }
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** The notes of values whose table has no column for them. */
    public static Optional<Block> footnote(List<Characteristic> values) {
        Map<String, List<Characteristic>> byNote = new LinkedHashMap<>();
        values.forEach(c -> Optional.ofNullable(c.note())
                .ifPresent(note ->
                        byNote.computeIfAbsent(note, key -> new ArrayList<>()).add(c)));
        String text = byNote.entrySet().stream()
                .map(entry ->
                        (entry.getValue().size() == values.size() ? "All of these" : Wording.list(entry.getValue(), ""))
                                + ": " + entry.getKey() + ".")
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? Optional.empty() : Optional.of(Block.Text.note(text));
    }

    /** Whether a value is a flank's mean or variation of a deviation. */
    public static boolean isOverTeeth(Characteristic c) {
        return (c.symbol().endsWith(Symbols.MEAN) || c.symbol().endsWith(Symbols.VARIATION))
                && Symbols.find(base(c)).isPresent()
                && c.flank() != null
                && c.tooth() == null
                && c.at() == null
                && c.unit().equals(Units.MICROMETRE);
    }

    private static String base(Characteristic figure) {
        return figure.symbol().substring(0, figure.symbol().length() - 1);
    }

    static Table.Cell value(Characteristic c, Display display) {
        return Table.Cell.judged((TesterResults.differs(c) ? "≠ " : "") + display.value(c), c.verdict());
    }

    static Table.Cell limit(Characteristic c, Display display) {
        return new Table.Cell(c.limits().any() ? Wording.limits(c, display) : "", Tone.MUTED);
    }

    private static Table.Cell grade(Characteristic c) {
        return new Table.Cell(Objects.requireNonNullElse(c.achievedClass(), ""), Tone.MUTED);
    }

    private static Table.Cell verdict(Characteristic c) {
        return c.verdict() == Verdict.NOT_JUDGED
                ? Table.Cell.of("")
                : new Table.Cell(Wording.of(c.verdict()), c.verdict().fails() ? Tone.STRONG : Tone.MUTED);
    }
}
