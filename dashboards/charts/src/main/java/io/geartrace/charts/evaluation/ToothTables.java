package io.geartrace.charts.evaluation;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values of single teeth that came without traces, as a tester prints them: a row for each symbol, a column for each tooth. */
public final class ToothTables {
    private static final int MOST_COLUMNS = 7;

    private record Place(int tooth, @Nullable Double at) {
        static final Comparator<Place> ORDER = Comparator.comparing((Place place) -> place.at() != null)
                .thenComparingInt(Place::tooth)
                .thenComparingDouble(place -> Objects.requireNonNullElse(place.at(), 0.0));

        static Place of(Characteristic c) {
            return new Place(Objects.requireNonNull(c.tooth()), c.at());
        }
    }

    private ToothTables() {}

    /** Whether a value is a deviation of one flank of one tooth. */
    public static boolean holds(Characteristic c) {
        return c.flank() != null
                && c.tooth() != null
                && c.unit().equals(Units.MICROMETRE)
                && Symbols.find(c.symbol()).isPresent();
    }

    /** Tables for each flank. Values at other places on the flank follow, as profiles and leads have different ones. */
    public static List<Block> of(List<Characteristic> values, Display display) {
        List<Block> blocks = new ArrayList<>();
        for (boolean extra : new boolean[] {false, true}) {
            for (Flank flank : Flank.values()) {
                List<Characteristic> group = values.stream()
                        .filter(c -> c.flank() == flank && (c.at() != null) == extra)
                        .toList();
                List<Place> places = group.stream()
                        .map(Place::of)
                        .distinct()
                        .sorted(Place.ORDER)
                        .toList();
                for (int from = 0; from < places.size(); from += MOST_COLUMNS) {
                    List<Place> some = places.subList(from, Math.min(places.size(), from + MOST_COLUMNS));
                    blocks.add(table(
                            flank,
                            some,
                            group.stream()
                                    .filter(c -> some.contains(Place.of(c)))
                                    .toList(),
                            display));
                }
            }
        }
        if (values.stream().anyMatch(c -> c.achievedClass() != null)) {
            blocks.add(Block.Text.note("In brackets: the class achieved."));
        }
        ValueTables.footnote(values).ifPresent(blocks::add);
        return blocks;
    }

    private static Table table(Flank flank, List<Place> places, List<Characteristic> values, Display display) {
        List<Table.Column> columns = new ArrayList<>(List.of(
                Table.Column.text(Wording.of(flank) + " flank, " + display.unit(Units.MICROMETRE), 2.6),
                Table.Column.number("Limit", 1.1)));
        for (Place place : places) {
            Double at = place.at();
            columns.add(Table.Column.number(
                    "Tooth " + place.tooth() + (at == null ? "" : " " + Wording.at(at, display)), 5.6 / places.size()));
        }
        List<List<Table.Cell>> rows = new ArrayList<>();
        Map<List<String>, List<Characteristic>> byRow = new LinkedHashMap<>();
        values.forEach(c -> byRow.computeIfAbsent(
                        List.of(
                                Wording.name(c.symbol()),
                                ValueTables.limit(c, display).text()),
                        key -> new ArrayList<>())
                .add(c));
        byRow.forEach((head, same) -> {
            List<Table.Cell> row =
                    new ArrayList<>(List.of(Table.Cell.of(head.get(0)), new Table.Cell(head.get(1), Tone.MUTED)));
            places.forEach(place -> row.add(same.stream()
                    .filter(c -> Place.of(c).equals(place))
                    .findFirst()
                    .map(c -> cell(c, display))
                    .orElse(Table.Cell.of(""))));
            rows.add(row);
        });
        return new Table(columns, rows);
    }

    private static Table.Cell cell(Characteristic c, Display display) {
        return Table.Cell.judged(
                ValueTables.value(c, display).text()
                        + (c.achievedClass() == null ? "" : " [" + c.achievedClass() + "]"),
                c.verdict());
    }
}
