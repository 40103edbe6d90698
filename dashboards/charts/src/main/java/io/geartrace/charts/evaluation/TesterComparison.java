package io.geartrace.charts.evaluation;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Our values beside those that the tester printed for the same traces. */
public final class TesterComparison {
    private TesterComparison() {}

    /** One sentence, if there is anything to compare. */
    static Optional<String> summary(Evaluation evaluation) {
        List<Characteristic> compared = compared(evaluation).stream()
                .filter(c -> c.value() != null && c.unit().equals(Units.MICROMETRE))
                .toList();
        long differing = compared.stream().filter(TesterResults::differs).count();
        if (compared.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                differing == 0
                        ? "All " + compared.size()
                                + " values compared with the tester's own agree within 0.1 µm as printed."
                        : differing + " of " + compared.size() + " values (≠) "
                                + (differing == 1 ? "differs" : "differ")
                                + " from the tester's own by more than 0.1 µm as printed.");
    }

    public static Optional<Section> section(Evaluation evaluation, Display display) {
        List<List<Table.Cell>> rows =
                compared(evaluation).stream().map(c -> row(c, display)).toList();
        var columns = List.of(
                Table.Column.text("Value", 4.2),
                Table.Column.number("Ours", 1.7),
                Table.Column.number("Tester", 1.7),
                Table.Column.number("Difference", 2.1));
        int half = (rows.size() + 1) / 2;
        Block tables = rows.size() < 8
                ? new Table(columns, rows)
                : new Block.Row(List.of(
                        new Table(columns, rows.subList(0, half)),
                        new Table(columns, rows.subList(half, rows.size()))));
        return summary(evaluation)
                .map(sentence -> Section.of(
                        "Comparison with the tester",
                        tables,
                        Block.Text.note(sentence + " Deviations in " + display.unit(Units.MICROMETRE) + ".")));
    }

    private static List<Characteristic> compared(Evaluation evaluation) {
        return evaluation.characteristics().stream()
                .filter(c -> c.testerValue() != null)
                .toList();
    }

    /** Ours and the difference have one more decimal than the tester prints, so that its rounding can be seen. */
    private static List<Table.Cell> row(Characteristic c, Display display) {
        double ours = Objects.requireNonNullElse(c.value(), Double.NaN);
        double printed = Objects.requireNonNull(c.testerValue());
        double difference = ours - (c.nature() == Nature.MAGNITUDE ? Math.abs(printed) : printed);
        int decimals = display.decimals(c.unit()) + 1;
        String unit = c.unit().equals(Units.MICROMETRE) ? "" : " (" + display.unit(c.unit()) + ")";
        return List.of(
                Table.Cell.of(Symbols.greek(c.symbol()) + " " + Wording.place(c, display) + unit),
                Table.Cell.of(Display.fixed(display.convert(ours, c.unit()), decimals)),
                Table.Cell.of(display.number(printed, c.unit())),
                new Table.Cell(
                        (TesterResults.differs(c) ? "≠ " : "")
                                + Display.fixed(display.convert(difference, c.unit()), decimals),
                        TesterResults.differs(c) ? Tone.WARNING : Tone.MUTED));
    }
}
