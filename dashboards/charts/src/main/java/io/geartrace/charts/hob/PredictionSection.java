package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.hob.Overlay;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The profile that a hob will cut, with its values, and laid over the gears that it has cut. */
public final class PredictionSection {
    private PredictionSection() {}

    public static Section of(Prediction prediction, Display display) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.Text.plain("Predicted from the line of action, for "
                + prediction.gear().teeth() + " teeth and a perfect machine and mounting: "
                + prediction.verdict().code().replace('-', ' ') + ". The generating flats are "
                + Display.trimmed(display.convert(prediction.flatDepth(), Units.MICROMETRE), 2) + " "
                + display.unit(Units.MICROMETRE)
                + " deep at the reference circle. The evaluation range is shaded."
                + (prediction.profiles().stream().anyMatch(profile -> profile.band() != null)
                        ? " Dashed red lines are the K-chart."
                        : "")));
        prediction.warnings().forEach(warning -> blocks.add(Block.Text.warning(warning)));
        blocks.addAll(HobCharts.rows(
                prediction.profiles().stream()
                        .<Block>map(profile -> chart(profile, prediction, display))
                        .toList(),
                2));
        blocks.add(values(prediction, display));
        blocks.addAll(HobCharts.rows(
                prediction.overlays().stream()
                        .<Block>map(overlay -> chart(overlay, display))
                        .toList(),
                2));
        prediction.overlays().forEach(overlay -> blocks.add(Block.Text.plain(describe(overlay, display))));
        return new Section("Profile that this hob cuts on " + prediction.part(), blocks);
    }

    /** How much of the gears' profile error the hob explains, in a sentence. */
    public static String describe(Overlay overlay, Display display) {
        if (overlay.explained() == 0) {
            return HobCharts.title(overlay.flank()) + ": the hob explains none of the mean error of " + overlay.traces()
                    + " measured profiles ("
                    + display.quantity(overlay.measuredRms(), Units.MICROMETRE)
                    + " rms). They do not show its pattern: was it shifted or turned over, or were the gears finished after hobbing?";
        }
        return HobCharts.title(overlay.flank()) + ": the hob explains " + Math.round(100 * overlay.explained())
                + " % of the mean error of "
                + overlay.traces() + " measured profiles (" + display.quantity(overlay.measuredRms(), Units.MICROMETRE)
                + " rms). The rest, "
                + display.quantity(overlay.restRms(), Units.MICROMETRE)
                + " rms, is mounting, machine, or wear since the hob was measured.";
    }

    private static Block.Picture chart(TraceResult profile, Prediction prediction, Display display) {
        LineChart chart = overRollLength(display).line("Predicted", profile.curve(), Theme.ACCENT, Theme.LINE, false);
        if (profile.design() != null) {
            chart.line("Design", profile.design(), Theme.MUTED, Theme.DOTTED, false);
        }
        if (profile.band() != null) {
            chart.limit(profile.band().upper()).limit(profile.band().lower());
        }
        if (profile.range() != null) {
            chart.shade(profile.range());
        }
        return chart.picture(place(profile, prediction) + " of the gear", HobCharts.HALF, 180);
    }

    private static Block.Picture chart(Overlay overlay, Display display) {
        return overRollLength(display)
                .line("Measured, mean", overlay.measured(), Theme.series(1), Theme.LINE, false)
                .line("Predicted", overlay.predicted(), Theme.ACCENT, LineChart.stroke(1), false)
                .picture(HobCharts.title(overlay.flank()) + " against the gears cut", HobCharts.HALF, 190);
    }

    private static LineChart overRollLength(Display display) {
        return new LineChart("Roll length, from root to tip", Units.MILLIMETRE, display);
    }

    private static Table values(Prediction prediction, Display display) {
        return new Table(
                List.of(
                        Table.Column.text("Where", 2),
                        Table.Column.text("Predicted", 4),
                        Table.Column.number("Value", 1.5),
                        Table.Column.number("Limit", 1.5),
                        Table.Column.number("Class", 1),
                        Table.Column.text("Result", 2)),
                prediction.profiles().stream()
                        .flatMap(profile -> profile.characteristics().stream()
                                .filter(c -> c.limits().any() || c.achievedClass() != null)
                                .map(c -> List.of(
                                        Table.Cell.of(place(profile, prediction)),
                                        Table.Cell.of(Symbols.name(c.symbol()) + " " + Symbols.greek(c.symbol())),
                                        Table.Cell.judged(display.value(c) + " " + display.unit(c.unit()), c.verdict()),
                                        Table.Cell.of(Wording.limits(c, display)),
                                        Table.Cell.of(Objects.requireNonNullElse(c.achievedClass(), Display.NONE)),
                                        Table.Cell.judged(Wording.of(c.verdict()), c.verdict()))))
                        .toList());
    }

    private static String place(TraceResult profile, Prediction prediction) {
        boolean severalStarts =
                prediction.profiles().stream().anyMatch(other -> other.trace().tooth() > 1);
        return HobCharts.title(Objects.requireNonNull(profile.trace().flank()))
                + (severalStarts ? ", start " + profile.trace().tooth() : "");
    }
}
