package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.metrology.hob.HobItem;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each item of a hob with its value, limit, class and verdict. */
final class ItemTable {
    private ItemTable() {}

    static List<Block> of(HobResult hob, Display display) {
        List<Characteristic> values = hob.evaluation().characteristics();
        String unit = " (" + display.unit(Units.MICROMETRE) + ")";
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Table(
                List.of(
                        Table.Column.text("Item", 4.2),
                        Table.Column.text("Symbol", 1),
                        Table.Column.text("Where", 1.9),
                        Table.Column.number("Value" + unit, 1.9),
                        Table.Column.number("Limit" + unit, 1.9),
                        Table.Column.number("Class", 0.9),
                        Table.Column.text("Result", 2.4)),
                values.stream().map(c -> row(hob, c, display)).toList()));
        List<String> notes = new ArrayList<>();
        if (values.stream().anyMatch(c -> c.provenance() == Provenance.UNCONFIRMED)) {
            notes.add(Wording.UNCONFIRMED + " This limit is not confirmed against the standard.");
        }
        String absent = Stream.of(HobItem.values())
                .filter(item -> hob.standard().symbols().contains(item.symbol())
                        && values.stream().noneMatch(c -> HobItem.of(c) == item))
                .map(item -> Symbols.name(item.symbol()).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; "));
        if (!absent.isEmpty()) {
            notes.add("Not measured, and so not covered by the class: " + absent + ".");
        }
        if (!notes.isEmpty()) {
            blocks.add(Block.Text.note(String.join(" ", notes)));
        }
        return blocks;
    }

    private static List<Table.Cell> row(HobResult hob, Characteristic c, Display display) {
        boolean forInformation = c.verdict() == Verdict.NOT_JUDGED && c.limits().any();
        return List.of(
                Table.Cell.of(Symbols.name(c.symbol())),
                Table.Cell.of(Symbols.greek(c.symbol())),
                Table.Cell.of(place(hob.geometry(), c)),
                Table.Cell.judged(display.value(c), c.verdict()),
                Table.Cell.of(Wording.limits(c, display)),
                Table.Cell.of(Objects.requireNonNullElse(c.achievedClass(), Display.NONE)),
                forInformation
                        ? new Table.Cell("Does not decide", Tone.MUTED)
                        : Table.Cell.judged(Wording.of(c.verdict()), c.verdict()));
    }

    private static String place(HobGeometry hob, Characteristic c) {
        var place = new StringJoiner(", ");
        if (c.flank() != null) {
            place.add(c.flank().code());
        }
        if (c.tooth() != null && (hob.starts() > 1 || !c.counted().equals("start"))) {
            place.add(c.counted() + " " + c.tooth());
        }
        return place.toString();
    }
}
