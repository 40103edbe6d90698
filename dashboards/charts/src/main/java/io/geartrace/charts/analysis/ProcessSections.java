package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.evaluation.Notes;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.diagnosis.Correction;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.model.evaluation.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to adjust on a machine. */
public final class ProcessSections {
    private ProcessSections() {}

    public static List<Section> of(ProcessDiagnosis diagnosis, Display display) {
        List<Section> sections = new ArrayList<>(List.of(findings(diagnosis.findings(), display)));
        String basis =
                diagnosis.averaged() == 1 ? "the last gear" : "the mean of the last " + diagnosis.averaged() + " gears";
        corrections("Corrections, from " + basis, diagnosis.corrections().corrections(), display)
                .ifPresent(sections::add);
        List<ProcessDiagnosis.Gear> gears = diagnosis.gears();
        if (gears.size() > 2
                && gears.stream().anyMatch(gear -> gear.profileSlope() != null || gear.thickness() != null)) {
            var chart = new LineChart(Theme.integerAxis("Gear, the oldest first"), "Deviation", display).atLeast(10);
            chart.line(
                    "Mean profile slope", curve(gears, ProcessDiagnosis.Gear::profileSlope), Theme.ACCENT, Theme.LINE);
            if (gears.stream().anyMatch(gear -> gear.thickness() != null)) {
                chart.line(
                        "Tooth thickness, from the first gear",
                        curve(gears, ProcessDiagnosis.Gear::thickness),
                        Theme.series(1),
                        Theme.DASHED);
            }
            sections.add(Section.of(
                    "",
                    chart.picture("The last " + gears.size() + " gears of this tool", Figure.PAGE_WIDTH, 230, true)));
        }
        return sections;
    }

    /** Says so where there is none. */
    public static Section findings(List<Finding> findings, Display display) {
        return Notes.findings(findings, display)
                .orElse(Section.of(
                        "Findings",
                        Block.Text.plain("None of the causes that GearTrace knows uses half of a tolerance.")));
    }

    static Optional<Section> corrections(String title, List<Correction> corrections, Display display) {
        if (corrections.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Section.of(
                title,
                new Table(
                        List.of(
                                Table.Column.text("Setting", 3),
                                Table.Column.number("Add", 2),
                                Table.Column.number("± (95 %)", 2),
                                Table.Column.text("What to do", 8)),
                        corrections.stream()
                                .map(correction -> Stream.of(
                                                correction.setting().title(),
                                                (correction.amount() > 0 ? "+" : "")
                                                        + display.quantity(correction.amount(), correction.unit()),
                                                display.quantity(correction.uncertainty(), correction.unit()),
                                                correction.instruction())
                                        .map(text ->
                                                new Table.Cell(text, correction.advised() ? Tone.STRONG : Tone.MUTED))
                                        .toList())
                                .toList())));
    }

    private static Curve curve(
            List<ProcessDiagnosis.Gear> gears, Function<ProcessDiagnosis.Gear, @Nullable Double> value) {
        return Curve.of(
                IntStream.rangeClosed(1, gears.size()).asDoubleStream().toArray(),
                number -> Objects.requireNonNullElse(value.apply(gears.get((int) number - 1)), Double.NaN));
    }
}
