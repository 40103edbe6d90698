package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.evaluation.ValueTables;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.rolling.RollingTest;
import io.geartrace.metrology.topography.Surface;
import io.geartrace.metrology.topography.Topography;
import io.geartrace.metrology.waviness.Waviness;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Topography, waviness and rolling tests, for the inspection report and the analysis page. */
public final class AnalysisSections {
    private AnalysisSections() {}

    /** What was measured or asked for; nothing for an ordinary inspection. */
    public static List<Section> of(
            Inspection inspection, GearResult result, @Nullable PartSpecification part, Display display) {
        return sections(inspection, result, Analysis.of(part), display, Waviness.isIn(result.evaluation()));
    }

    /** With the order spectra, whether or not the part asks for them. */
    public static List<Section> all(
            Inspection inspection, GearResult result, @Nullable PartSpecification part, Display display) {
        return sections(inspection, result, Analysis.of(part), display, true);
    }

    private static List<Section> sections(
            Inspection inspection, GearResult result, Analysis required, Display display, boolean waviness) {
        GearGeometry gear = result.geometry();
        if (gear == null) {
            return List.of();
        }
        List<Section> sections = new ArrayList<>();
        Topography.of(result, required)
                .forEach(topography -> sections.add(topography(topography, result.evaluation(), gear, display)));
        if (waviness) {
            WavinessSection.of(Waviness.of(inspection, result, required), required, display)
                    .ifPresent(sections::add);
        }
        RollingTest.of(inspection.traces(), gear.teeth())
                .forEach(test -> sections.add(rolling(test, result.evaluation(), gear, display)));
        return sections;
    }

    private static Section topography(
            Topography topography, Evaluation evaluation, GearGeometry gear, Display display) {
        Surface surface = topography.surface();
        Surface difference = topography.difference();
        List<Block> blocks = new ArrayList<>(List.of(views(topography, surface, "As measured", gear, display)));
        if (difference != null && !Double.isNaN(difference.highest())) {
            blocks.add(views(topography, difference, "Less nominal", gear, display));
        }
        List<Block.Fact> facts = new ArrayList<>(List.of(
                new Block.Fact(
                        "Traces",
                        topography.profilesAt().size() + " profile, "
                                + topography.leadsAt().size() + " lead"),
                new Block.Fact("Profile crowning", display.quantity(surface.profileCrowning(), Units.MICROMETRE)),
                new Block.Fact("Lead crowning", display.quantity(surface.leadCrowning(), Units.MICROMETRE))));
        for (String symbol : List.of("Sb", "Sa", "FT", "fTj")) {
            evaluation
                    .find(symbol, topography.flank(), topography.tooth())
                    .ifPresent(c ->
                            facts.add(new Block.Fact(Wording.name(symbol), display.quantity(c.value(), c.unit()))));
        }
        blocks.add(new Block.Facts(2, facts));
        blocks.add(Block.Text.note(
                "Darker is more material. Dotted lines are the traces; between them the surface is interpolated."));
        return new Section(
                "Topography: tooth " + topography.tooth() + ", "
                        + topography.flank().code() + " flank",
                blocks);
    }

    private static Block views(
            Topography topography, Surface surface, String title, GearGeometry gear, Display display) {
        return new Block.Row(List.of(
                new Block.Picture(new ContourMap(topography, surface, gear.internal(), display).figure(title)),
                new Block.Picture(new ReliefView(surface, gear.internal(), display).figure(title))));
    }

    private static Section rolling(RollingTest test, Evaluation evaluation, GearGeometry gear, Display display) {
        Curve measured = Curve.of(test.trace());
        LineChart chart = new LineChart(
                        Theme.integerAxis("Rotation, °"),
                        test.doubleFlank() ? "Centre distance" : "Transmission error",
                        display)
                .line("Long wave", test.longWave(), Theme.INK, Theme.line(1.5))
                .line("As measured", measured, Theme.series(5), Theme.line(0.9));
        test.nicks()
                .forEach(nick -> chart.label("Nick, tooth " + nick.tooth(), nick.angle(), measured.at(nick.angle())));
        List<Block> blocks = new ArrayList<>(List.of(chart.picture("Over the rotation", Figure.PAGE_WIDTH, 200, true)));
        if (!test.doubleFlank()) {
            Curve spectrum = test.spectrum();
            LineChart orders = new LineChart(Theme.integerAxis("Order; mesh harmonics dotted"), "Amplitude", display)
                    .stems("Amplitude", spectrum);
            IntStream.rangeClosed(1, spectrum.size() / gear.teeth())
                    .forEach(harmonic -> orders.mark(harmonic * gear.teeth()));
            blocks.add(orders.picture("Spectrum", Figure.PAGE_WIDTH, 160, false));
        }
        blocks.add(ValueTables.listed(test.judgedIn(evaluation), display));
        Flank flank = test.trace().flank();
        return new Section(
                test.doubleFlank()
                        ? "Double-flank rolling"
                        : "Single-flank rolling" + (flank == null ? "" : ": " + flank.code() + " flank"),
                blocks);
    }
}
