package io.geartrace.charts.pitch;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.document.Toned;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.pitch.IndexCurve;
import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Symbols;
import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jspecify.annotations.Nullable;

/** Single pitch, cumulative pitch and runout as a bar for each tooth. Bars beyond the tolerance are dark. */
public final class PitchCharts {
    private static final int HEAD = 16;
    private static final Color BAR = new Color(0x9dbde0);

    /**
     * One chart's content.
     *
     * @param limitsAround the value about which the tolerance is drawn
     * @param halfTolerance absent where there is no limit
     */
    private record Bars(
            String title,
            Curve curve,
            @Nullable Curve line,
            Optional<Characteristic> value,
            double limitsAround,
            @Nullable Double halfTolerance) {
        /** fp is a magnitude, so its tolerance lies on each side of zero. */
        static Bars single(String title, Curve curve, Optional<Characteristic> value) {
            return new Bars(
                    title,
                    curve,
                    null,
                    value,
                    0,
                    value.map(Characteristic::upper).orElse(null));
        }

        /** Fp and Fr are ranges, so their tolerance is a band, here centred on the curve. */
        static Bars range(String title, Curve curve, @Nullable Curve line, Optional<Characteristic> value) {
            var span = Arrays.stream(curve.y()).filter(Double::isFinite).summaryStatistics();
            double middle = span.getCount() == 0 ? 0 : (span.getMin() + span.getMax()) / 2;
            return new Bars(
                    title,
                    curve,
                    line,
                    value,
                    middle,
                    value.map(Characteristic::upper).map(upper -> upper / 2).orElse(null));
        }

        DoubleStream reach() {
            DoubleStream limits = halfTolerance == null
                    ? DoubleStream.of(0)
                    : DoubleStream.of(0, limitsAround - halfTolerance, limitsAround + halfTolerance);
            return Stream.of(
                            limits,
                            Arrays.stream(curve.y()),
                            line == null ? DoubleStream.empty() : Arrays.stream(line.y()))
                    .flatMapToDouble(Function.identity())
                    .filter(Double::isFinite);
        }
    }

    private final int teeth;
    private final int height;
    private final Display display;

    private PitchCharts(int teeth, int height, Display display) {
        this.teeth = teeth;
        this.height = height;
        this.display = display;
    }

    /** The charts for which there is data. Both flanks of a quantity share their scale. */
    public static List<Figure> of(PitchResult pitch, Evaluation evaluation, int teeth, int height, Display display) {
        List<Bars> single = new ArrayList<>();
        List<Bars> cumulative = new ArrayList<>();
        for (IndexCurve index : pitch.index()) {
            String flank = ", " + index.flank().code() + " flank";
            single.add(Bars.single("Single pitch" + flank, index.single(), evaluation.find("fp", index.flank(), null)));
            cumulative.add(Bars.range(
                    "Cumulative pitch" + flank,
                    index.cumulative(),
                    index.withoutEccentricity(),
                    evaluation.find("Fp", index.flank(), null)));
        }
        List<Bars> runout = Stream.ofNullable(pitch.runout())
                .map(curve -> Bars.range(
                        pitch.runoutMeasured() ? "Runout" : "Runout, worked out from pitch",
                        centred(curve),
                        null,
                        evaluation.find("Fr", null, null)))
                .toList();
        var charts = new PitchCharts(teeth, height, display);
        return Stream.of(single, cumulative, runout)
                .flatMap(group -> group.stream().map(bars -> charts.figure(bars, group)))
                .toList();
    }

    private static Curve centred(Curve curve) {
        return curve.shifted(
                -Arrays.stream(curve.y()).filter(Double::isFinite).average().orElse(0));
    }

    private Figure figure(Bars bars, List<Bars> sharingScale) {
        Figure chart = Figure.of(
                Theme.chart(null, plot(bars, sharingScale), false), Figure.PAGE_WIDTH, height - HEAD, bars.title());
        return new Figure(Figure.PAGE_WIDTH, height, bars.title() + ", a bar for each tooth", g -> {
            var pen = new Pen(g).font(Theme.STRONG).color(Theme.INK).left(bars.title(), 0, 13);
            double after = pen.width(bars.title()) + 12;
            String keys = (bars.halfTolerance() == null ? "" : "dashed: tolerance   ")
                    + (bars.line() == null ? "" : "line: without eccentricity");
            pen.font(Fonts.regular(8.5)).color(Theme.MUTED).left(keys.strip(), after, 13);
            bars.value().ifPresent(value -> headline(pen, value));
            chart.drawAt(g, 0, HEAD, 1);
        });
    }

    private void headline(Pen pen, Characteristic value) {
        String text = Symbols.greek(value.symbol()) + " " + display.value(value)
                + (value.limits().any() ? "  (" + Wording.limits(value, display) + ")" : "");
        Tone tone = value.verdict().fails() ? Tone.of(value.verdict()) : Tone.STRONG;
        double width = Fonts.width(text, Theme.STRONG) + 12;
        var box = new Rectangle2D.Double(Figure.PAGE_WIDTH - 10 - width, 2, width, 15);
        Toned.ground(pen, tone, 11, box).centre(text, box.getCenterX(), 13.5);
    }

    private XYPlot plot(Bars bars, List<Bars> sharingScale) {
        Double half = bars.halfTolerance();
        var renderer = new XYBarRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public Paint getItemPaint(int series, int item) {
                return half != null && Math.abs(bars.curve().y()[item] - bars.limitsAround()) > half ? Theme.FAIL : BAR;
            }
        };
        renderer.setDefaultToolTipGenerator(
                (data, series, item) -> "No. " + Math.round(bars.curve().x()[item]) + ": "
                        + display.quantity(bars.curve().y()[item], Units.MICROMETRE));
        NumberAxis numbers = Theme.integerAxis(null);
        numbers.setRange(0.3, teeth + 0.7);
        var reach = sharingScale.stream()
                .flatMapToDouble(Bars::reach)
                .map(this::shown)
                .summaryStatistics();
        double margin = Math.max(0.08 * (reach.getMax() - reach.getMin()), shown(0.5));
        NumberAxis deviations = Theme.axis(display.unit(Units.MICROMETRE));
        deviations.setRange(reach.getMin() - margin, reach.getMax() + margin);
        deviations.setFixedDimension(46);

        var plot = new XYPlot(new XYBarDataset(dataset(bars.curve()), 0.74), numbers, deviations, renderer);
        plot.setDomainGridlinesVisible(false);
        plot.addRangeMarker(new ValueMarker(0, Theme.MUTED, Theme.HAIRLINE));
        if (half != null) {
            plot.addRangeMarker(new ValueMarker(shown(bars.limitsAround() - half), Theme.INK, Theme.DASHED));
            plot.addRangeMarker(new ValueMarker(shown(bars.limitsAround() + half), Theme.INK, Theme.DASHED));
        }
        Curve line = bars.line();
        if (line != null) {
            var lines = new XYLineAndShapeRenderer(true, false);
            lines.setSeriesPaint(0, Theme.ACCENT);
            lines.setSeriesStroke(0, Theme.line(1));
            lines.setDrawSeriesLineAsPath(true);
            plot.setDataset(1, dataset(line));
            plot.setRenderer(1, lines);
            plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        }
        return plot;
    }

    private DefaultXYDataset dataset(Curve curve) {
        var data = new DefaultXYDataset();
        data.addSeries(0, new double[][] {
            curve.x(), Arrays.stream(curve.y()).map(this::shown).toArray()
        });
        return data;
    }

    private double shown(double micrometres) {
        return display.convert(micrometres, Units.MICROMETRE);
    }
}
