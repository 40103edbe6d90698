package io.geartrace.app.evaluate;

import io.geartrace.app.cli.Columns;
import io.geartrace.charts.display.Display;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values of an evaluation as a tester prints them: a row for each quantity, a column for each tooth or flank. */
final class ValueTables {
    private static final List<String> ORDER =
            Symbols.all().stream().map(Symbols.Quantity::symbol).toList();
    private static final int TEETH_IN_A_ROW = 8;

    private final Display display;
    private final List<Characteristic> left;

    ValueTables(Evaluation evaluation, Display display) {
        this.display = display;
        // Extra traces fill pages, and are only judged by limits of their own.
        this.left = evaluation.characteristics().stream()
                .filter(c -> c.at() == null || c.verdict() != Verdict.NOT_JUDGED)
                .sorted(Comparator.comparingInt(ValueTables::rank))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    String text() {
        List<String> tables = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            List<Characteristic> teeth = take(c -> c.flank() == flank && c.tooth() != null && c.at() == null);
            List<Integer> numbers = teeth.stream()
                    .map(c -> Objects.requireNonNull(c.tooth()))
                    .distinct()
                    .sorted()
                    .toList();
            for (int from = 0; from < numbers.size(); from += TEETH_IN_A_ROW) {
                tables.add(
                        byTooth(flank, teeth, numbers.subList(from, Math.min(numbers.size(), from + TEETH_IN_A_ROW))));
            }
            // A value that its cell could not show, as of a tooth that was measured twice, is listed with the rest.
            left.addAll(teeth);
        }
        if (!left.isEmpty()) {
            tables.add(rest());
        }
        return String.join("\n", tables);
    }

    private String byTooth(Flank flank, List<Characteristic> teeth, List<Integer> numbers) {
        List<String> heading = new ArrayList<>(List.of(flank == Flank.LEFT ? "Left flank" : "Right flank", ""));
        String counted = teeth.get(0).counted();
        numbers.forEach(tooth -> heading.add(counted + " " + tooth + "  "));
        heading.addAll(List.of("mean  ", "variation  ", "limits", "class"));
        var table = new Columns("llr").add(heading);
        for (String symbol :
                teeth.stream().map(Characteristic::symbol).distinct().toList()) {
            List<Characteristic> row =
                    teeth.stream().filter(c -> c.symbol().equals(symbol)).toList();
            List<String> cells =
                    new ArrayList<>(List.of(symbol, display.unit(row.get(0).unit())));
            var classes = new StringJoiner(" ");
            for (Integer tooth : numbers) {
                Optional<Characteristic> found =
                        row.stream().filter(c -> tooth.equals(c.tooth())).findFirst();
                cells.add(found.map(this::cell).orElse(""));
                found.map(Characteristic::achievedClass).ifPresent(classes::add);
                found.ifPresent(teeth::remove);
            }
            for (String suffix : List.of(Symbols.MEAN, Symbols.VARIATION)) {
                // With limits of its own, a figure over teeth gets a row of its own.
                List<Characteristic> figure = take(c -> c.symbol().equals(symbol + suffix)
                        && c.flank() == flank
                        && !c.limits().any());
                cells.add(
                        figure.isEmpty()
                                        || (row.size() == 1
                                                && Objects.equals(
                                                        figure.get(0).value(),
                                                        row.get(0).value()))
                                ? ""
                                : cell(figure.get(0)));
            }
            cells.add(limits(row.get(0)));
            cells.add(classes.toString());
            table.add(cells);
        }
        return table.withHeading();
    }

    /** Values that differ in nothing else, such as the tip diameters of five teeth, share a row. */
    private String rest() {
        Map<List<String>, List<Characteristic>> rows = new LinkedHashMap<>();
        for (Characteristic c : left) {
            if (Symbols.sizeOf(c.symbol()).equals(c.symbol()) || c.verdict().fails()) {
                String place = c.at() == null ? "" : " at " + display.quantity(c.at(), Units.MILLIMETRE);
                rows.computeIfAbsent(
                                List.of(
                                        c.label() + place,
                                        display.unit(c.unit()),
                                        limits(c),
                                        Objects.toString(c.achievedClass(), ""),
                                        meaning(c),
                                        c.verdict().code()),
                                key -> new ArrayList<>())
                        .add(c);
            }
        }
        var table = new Columns("llrrrl").add("", "", "value  ", "limits", "class", "");
        rows.forEach((row, values) -> {
            values.sort(Comparator.comparing(Characteristic::value, Comparator.nullsLast(Comparator.naturalOrder())));
            String least = values.size() > 1 ? display.value(values.get(0)) + " … " : "";
            table.add(
                    row.get(0),
                    row.get(1),
                    least + cell(values.get(values.size() - 1)),
                    row.get(2),
                    row.get(3),
                    row.get(4));
        });
        return table.withHeading();
    }

    private static String meaning(Characteristic c) {
        String name = Symbols.find(c.symbol()).map(Symbols.Quantity::name).orElse("");
        return c.note() == null ? name : name.isEmpty() ? c.note() : name + " (" + c.note() + ")";
    }

    private String cell(Characteristic c) {
        String printed = c.testerValue() == null
                ? ""
                : (TesterResults.differs(c) ? " ≠(" : " (") + display.number(c.testerValue(), c.unit()) + ")";
        String value = c.tooth() != null && TesterResults.NO_TRACE.equals(c.note())
                ? "(" + display.value(c) + ")"
                : display.value(c);
        return value + printed + " " + mark(c.verdict());
    }

    static char mark(Verdict verdict) {
        return switch (verdict) {
            case NONCONFORMING -> '*';
            case UNDECIDED -> '?';
            case INCOMPLETE -> '!';
            case CONFORMING, NOT_JUDGED -> ' ';
        };
    }

    private String limits(Characteristic c) {
        return c.limits().any() ? display.limits(c.limits(), c.unit()) : "";
    }

    private List<Characteristic> take(Predicate<Characteristic> wanted) {
        List<Characteristic> taken = left.stream().filter(wanted).collect(Collectors.toCollection(ArrayList::new));
        left.removeIf(wanted);
        return taken;
    }

    /** The order of a report; a figure over teeth follows its quantity, and a file's own names keep the file's order. */
    private static int rank(Characteristic c) {
        int index = ORDER.indexOf(c.symbol());
        index = index >= 0 ? index : ORDER.indexOf(c.symbol().replaceFirst("(min|max|m|v)$", ""));
        return index >= 0 ? index : ORDER.size();
    }
}
