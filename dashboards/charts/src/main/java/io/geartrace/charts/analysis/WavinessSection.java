package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.waviness.Order;
import io.geartrace.metrology.waviness.Spectrum;
import io.geartrace.metrology.waviness.Waviness;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.part.Analysis;
import io.geartrace.model.part.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The order spectra of a gear, and the orders that stand out. */
final class WavinessSection {
    private static final int MOST_LISTED = 5;

    private WavinessSection() {}

    static Optional<Section> of(Waviness waviness, Analysis required, Display display) {
        if (waviness.spectra().isEmpty()) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Spectrum spectrum : waviness.spectra()) {
            Polyline limit = Waviness.limit(required, spectrum.kind());
            blocks.add(chart(spectrum, limit, display));
            spectrum.orders().stream()
                    .limit(MOST_LISTED)
                    .forEach(order -> rows.add(row(spectrum, order, limit, display)));
        }
        String unit = display.unit(Units.MICROMETRE);
        blocks.add(
                rows.isEmpty()
                        ? Block.Text.plain("No order stands out of the noise.")
                        : new Table(
                                List.of(
                                        Table.Column.text("Trace", 2),
                                        Table.Column.number("Order", 1),
                                        Table.Column.text("Kind", 2),
                                        Table.Column.number("Amplitude, " + unit, 2),
                                        Table.Column.number("Limit, " + unit, 1.6),
                                        Table.Column.text("Ambiguous: may also be", 5)),
                                rows));
        if (waviness.spectra().stream()
                .flatMap(spectrum -> spectrum.orders().stream())
                .anyMatch(Order::ambiguous)) {
            blocks.add(
                    Block.Text.note(
                            "Too few teeth were measured to separate the orders marked '?' from their neighbours. Measure every tooth to be sure."));
        }
        return Optional.of(new Section("Waviness", blocks));
    }

    private static Block chart(Spectrum spectrum, @Nullable Polyline limit, Display display) {
        LineChart chart = new LineChart(
                        Theme.integerAxis("Order; mesh harmonics dotted" + (limit == null ? "" : ", limit dashed")),
                        "Amplitude",
                        display)
                .stems("Amplitude", spectrum.amplitudes());
        if (limit != null) {
            chart.line("Limit", Curve.of(spectrum.amplitudes().x(), limit::at), Theme.FAIL, Theme.DASHED);
        }
        IntStream.rangeClosed(spectrum.firstOrder(), spectrum.lastOrder())
                .filter(order -> order % spectrum.meshOrder() == 0)
                .forEach(chart::mark);
        List<Integer> labelled = new ArrayList<>();
        for (Order order : spectrum.orders().stream().limit(MOST_LISTED).toList()) {
            if (labelled.stream()
                    .allMatch(other -> Math.abs(other - order.order())
                            > spectrum.amplitudes().size() / 14)) {
                labelled.add(order.order());
                chart.label(
                        (order.mesh() ? "Mesh " : "Ghost ") + order.order() + (order.ambiguous() ? "?" : ""),
                        order.order(),
                        order.amplitude());
            }
        }
        return chart.picture(
                name(spectrum) + ", " + spectrum.teeth() + (spectrum.teeth() == 1 ? " tooth" : " teeth"),
                Figure.PAGE_WIDTH,
                170,
                false);
    }

    private static List<Table.Cell> row(Spectrum spectrum, Order order, @Nullable Polyline limit, Display display) {
        double most = limit == null ? Double.NaN : limit.at(order.order());
        return List.of(
                Table.Cell.of(name(spectrum)),
                Table.Cell.of(Integer.toString(order.order())),
                Table.Cell.of((order.mesh() ? "Mesh × " + order.order() / spectrum.meshOrder() : "Ghost")
                        + (order.ambiguous() ? "?" : "")),
                Table.Cell.judged(
                        fine(order.amplitude(), display),
                        order.amplitude() > most ? Verdict.NONCONFORMING : Verdict.NOT_JUDGED),
                Table.Cell.of(fine(most, display)),
                Table.Cell.of(order.rivalsInWords()));
    }

    private static String fine(double micrometres, Display display) {
        return Display.fixed(display.convert(micrometres, Units.MICROMETRE), 3);
    }

    private static String name(Spectrum spectrum) {
        return Wording.of(spectrum.kind()) + ", " + spectrum.flank().code();
    }
}
