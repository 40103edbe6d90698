package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.comparison.Comparison;
import io.geartrace.metrology.comparison.Difference;
import io.geartrace.metrology.comparison.LotComparison;
import io.geartrace.metrology.comparison.Wear;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One gear, or a lot, at two times. */
public final class ComparisonSections {
    private static final int MOST_CURVES = 40;

    private ComparisonSections() {}

    public static List<Section> of(LotComparison lot, Display display) {
        List<Section> sections = new ArrayList<>();
        if (!lot.warnings().isEmpty()) {
            sections.add(new Section(
                    "", lot.warnings().stream().<Block>map(Block.Text::warning).toList()));
        }
        List<Block> charts = new ArrayList<>();
        for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
            List<Block> flanks = Stream.of(Flank.values())
                    .flatMap(flank -> chart(lot, kind, flank, display).stream())
                    .toList();
            if (!flanks.isEmpty()) {
                charts.add(new Block.Row(flanks));
            }
        }
        if (!charts.isEmpty()) {
            sections.add(new Section("", charts));
        }
        boolean one = lot.gears().size() == 1;
        ProcessSections.corrections(
                        "Green-cut correction that would cancel the change",
                        lot.greenCut().corrections(),
                        display)
                .ifPresent(sections::add);
        wear(lot, display).ifPresent(sections::add);
        sections.add(
                Section.of(one ? "Change" : "Mean change of " + lot.gears().size() + " gears", changes(lot, display)));
        return sections;
    }

    private static Optional<Block> chart(LotComparison lot, TraceKind kind, Flank flank, Display display) {
        boolean profile = kind == TraceKind.PROFILE;
        String abscissa = (profile ? "Roll length, " : "Face position, ")
                + display.unit(Units.MILLIMETRE)
                + (profile ? "; pitch circle dotted" : "");
        List<Difference> bothFlanks = lot.gears().stream()
                .flatMap(gear -> gear.differences().stream())
                .filter(difference -> difference.kind() == kind)
                .toList();
        var heights = bothFlanks.stream()
                .flatMapToDouble(difference -> Arrays.stream(difference.curve().y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        LineChart chart = new LineChart(Theme.axis(abscissa), "Material", display)
                .atLeast(Math.max(4, heights.getMax() - heights.getMin()));
        List<Difference> differences = bothFlanks.stream()
                .filter(difference -> difference.flank() == flank)
                .limit(MOST_CURVES)
                .toList();
        boolean one = lot.gears().size() == 1;
        for (int i = 0; i < differences.size(); i++) {
            Curve curve = differences.get(i).curve();
            chart.line(
                    one ? "Tooth " + differences.get(i).tooth() : Integer.toString(i),
                    new Curve(
                            Arrays.stream(curve.x())
                                    .map(x -> display.convert(x, Units.MILLIMETRE))
                                    .toArray(),
                            curve.y()),
                    one ? Theme.series(i) : Theme.faded(Theme.ACCENT, 0.4),
                    Theme.line(1));
        }
        if (profile) {
            chart.mark(display.convert(lot.gears().get(0).pitchRoll(), Units.MILLIMETRE));
        }
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(chart.picture(
                        Wording.of(kind) + ", " + flank.code() + ": after less before",
                        ContourMap.WIDTH,
                        220,
                        one && differences.size() <= 8));
    }

    /** Of one gear, every tooth; of a lot, the deepest on each flank of each gear. */
    private static Optional<Section> wear(LotComparison lot, Display display) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Comparison gear : lot.gears()) {
            for (Flank flank : Flank.values()) {
                Stream<Wear> teeth = gear.wear().stream().filter(wear -> wear.flank() == flank);
                (lot.gears().size() == 1 ? teeth : teeth.max(Comparator.comparingDouble(Wear::depth)).stream())
                        .forEach(wear -> rows.add(Table.row(
                                Objects.requireNonNullElse(
                                        gear.after().evaluation().serial(), Display.NONE),
                                flank.code() + ", tooth " + wear.tooth(),
                                display.quantity(wear.depth(), Units.MICROMETRE),
                                display.quantity(wear.position(), Units.MILLIMETRE),
                                display.quantity(wear.mean(), Units.MICROMETRE))));
            }
        }
        List<Table.Column> columns = List.of(
                Table.Column.text("Serial", 3),
                Table.Column.text("Flank", 3),
                Table.Column.number("Deepest", 2),
                Table.Column.number("At roll length", 2),
                Table.Column.number("Mean", 2));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of(
                        "Profile material lost, against the pitch circle",
                        new Table(columns, rows),
                        Block.Text.note(
                                "On a gear that has run, this is its wear. After heat treatment it is distortion.")));
    }

    private static Table changes(LotComparison lot, Display display) {
        return new Table(
                List.of(
                        Table.Column.text("Value", 6),
                        Table.Column.text("Flank", 1.2),
                        Table.Column.number("Before", 2),
                        Table.Column.number("After", 2),
                        Table.Column.number("Change", 2.2),
                        Table.Column.number("± (95 %)", 1.8)),
                lot.changes().stream()
                        .map(change -> List.of(
                                Table.Cell.of(Wording.name(change.symbol())),
                                Table.Cell.of(
                                        change.flank() == null
                                                ? ""
                                                : change.flank().code()),
                                Table.Cell.of(display.number(change.before(), change.unit())),
                                Table.Cell.of(display.number(change.after(), change.unit())),
                                new Table.Cell(
                                        display.quantity(change.change().value(), change.unit()),
                                        change.change().significant() ? Tone.STRONG : Tone.PLAIN),
                                Table.Cell.of(display.number(change.change().uncertainty(), change.unit()))))
                        .toList());
    }
}
