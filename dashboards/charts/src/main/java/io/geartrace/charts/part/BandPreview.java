package io.geartrace.charts.part;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Axis;
import io.geartrace.model.part.KChart;
import java.awt.Color;
import java.awt.Stroke;
import java.util.List;
import java.util.Objects;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** A K-chart with many traces in it, each shifted as the chart aligns it, on the axis that the chart is stated on. */
public final class BandPreview {
    private static final int WIDTH = 460;
    private static final int HEIGHT = 250;

    /** µm. On a finer scale a good flank looks rough. */
    private static final double LEAST_SPAN = 5;

    private final XYSeriesCollection lines = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final GearGeometry gear;
    private final Axis axis;
    private final Display display;

    private BandPreview(GearGeometry gear, Axis axis, Display display) {
        this.gear = gear;
        this.axis = axis;
        this.display = display;
        renderer.setDrawSeriesLineAsPath(true);
    }

    /** Without a band, the traces hang from zero by their high points, which helps to draw one. */
    public static Figure of(
            TraceKind kind,
            String title,
            List<TraceResult> traces,
            @Nullable KChart chart,
            GearGeometry gear,
            Display display) {
        var preview = new BandPreview(gear, chart != null ? chart.axis() : Axis.ROLL_LENGTH, display);
        double origin = chart != null && chart.outline() instanceof KChart.Lines stated
                ? stated.upper().points().get(0).value()
                : 0;
        Band band = traces.stream()
                .map(TraceResult::band)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (band != null) {
            preview.addBand(
                    band.upper().shifted(origin - band.upper().y()[0]),
                    band.lower().shifted(origin - band.upper().y()[0]));
        } else if (chart != null && chart.outline() instanceof KChart.Lines stated) {
            preview.addBand(Curve.of(stated.upper(), chart.axis(), gear), Curve.of(stated.lower(), chart.axis(), gear));
        }
        traces.forEach(trace -> preview.addTrace(trace, origin));
        String along = kind == TraceKind.LEAD
                ? "From the datum face"
                : switch (preview.axis) {
                    case ROLL_LENGTH -> "Roll length";
                    case ROLL_ANGLE -> "Roll angle";
                    case DIAMETER -> "Diameter";
                };
        var deviation = Theme.axis("Plus material, " + display.unit(Units.MICROMETRE));
        deviation.setAutoRangeStickyZero(false);
        deviation.setAutoRangeMinimumSize(display.convert(LEAST_SPAN, Units.MICROMETRE));
        var plot = new XYPlot(
                preview.lines, Theme.axis(along + ", " + display.unit(preview.unit())), deviation, preview.renderer);
        return Figure.of(
                Theme.chart(title, plot, true),
                WIDTH,
                HEIGHT,
                title + ": the K-chart over " + traces.size() + " traces");
    }

    private void addBand(Curve upper, Curve lower) {
        add("Band", upper, 0, upper.size(), Theme.INK, Theme.line(2));
        add("Band", lower, 0, lower.size(), Theme.INK, Theme.line(2));
    }

    /** Only what is judged is drawn: the ends of a trace fall away too steeply for one scale. */
    private void addTrace(TraceResult trace, double origin) {
        Range range = trace.range();
        Band band = trace.band();
        if (range == null || trace.fault() != null) {
            return;
        }
        Curve curve = trace.curve()
                .shifted(origin
                        - (band != null ? band.upper().y()[0] : trace.curve().max(range)));
        int from = curve.from(
                band == null
                        ? range.from()
                        : Math.min(range.from(), band.upper().x()[0]));
        int to = curve.to(
                band == null
                        ? range.to()
                        : Math.max(range.to(), band.upper().x()[band.upper().size() - 1]));
        if (band != null && band.margin() < 0) {
            add("Outside", curve, from, to, Theme.FAIL, Theme.DASHED);
        } else {
            add(band != null ? "Inside" : "Trace", curve, from, to, Theme.faded(Theme.ACCENT, 0.55), Theme.line(0.9));
        }
    }

    /** Lines of one name are one series, with a break between them. */
    private void add(String name, Curve curve, int from, int to, Color colour, Stroke stroke) {
        if (lines.getSeriesIndex(name) < 0) {
            renderer.setSeriesPaint(lines.getSeriesCount(), colour);
            renderer.setSeriesStroke(lines.getSeriesCount(), stroke);
            lines.addSeries(new XYSeries(name, false, true));
        }
        XYSeries series = lines.getSeries(name);
        for (int i = from; i < to; i++) {
            double x = display.convert(axis.stated(curve.x()[i], gear), unit());
            series.add(x, display.convert(curve.y()[i], Units.MICROMETRE), false);
            if (i == to - 1) {
                series.add(x, Double.NaN, false);
            }
        }
    }

    private String unit() {
        return axis == Axis.ROLL_ANGLE ? Units.DEGREE : Units.MILLIMETRE;
    }
}
