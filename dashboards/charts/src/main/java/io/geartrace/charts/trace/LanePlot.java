package io.geartrace.charts.trace;

import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Draws one upright trace with its grid, band, design curve and mean line. */
record LanePlot(Lane lane, Flank flank, Scales scales, Rectangle2D area) {
    static final Color BAND = Theme.faded(Theme.PASS, 0.15);
    static final Color MEAN = new Color(0xd06a00);
    static final BasicStroke TRACE_PEN = Theme.line(1.25);
    static final BasicStroke MEAN_PEN = Theme.dashed(0.8, 5, 2);
    static final BasicStroke BAND_PEN = Theme.line(0.7);

    void draw(Pen pen, double gridStep) {
        TraceResult result = lane.result();
        double zero = lane.zero();
        var data = new DefaultXYDataset();
        var lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        add(data, lines, result.curve(), Theme.ACCENT, TRACE_PEN);
        add(data, lines, result.meanLine(), MEAN, MEAN_PEN);
        add(data, lines, result.design(), Theme.INK, Theme.DOTTED);
        Band band = result.band();
        if (band != null) {
            lines.addAnnotation(new XYPolygonAnnotation(outline(band), BAND_PEN, Theme.PASS, BAND), Layer.BACKGROUND);
        }

        double reach = scales.reach(area);
        var plot = new XYPlot(
                data,
                axis(scales.positions().from(), scales.positions().to(), scales.flipped()),
                axis(zero + scales.centre() - reach, zero + scales.centre() + reach, flank == Flank.LEFT),
                lines);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        for (long line = (long) Math.ceil((scales.centre() - reach) / gridStep);
                line * gridStep < scales.centre() + reach;
                line++) {
            plot.addRangeMarker(
                    new ValueMarker(zero + line * gridStep, line == 0 ? Theme.RULE : Theme.GRID, Theme.HAIRLINE),
                    Layer.BACKGROUND);
        }
        plot.draw(pen.g(), (Rectangle2D) area.clone(), null, null, null);

        if (band != null) {
            markLeastMargin(pen, band, zero);
        }
    }

    private void markLeastMargin(Pen pen, Band band, double zero) {
        double x = scales.x(lane.result().curve().at(band.position()) - zero, flank, area);
        double y = scales.y(band.position(), area);
        if (area.contains(x, y)) {
            boolean outside = band.margin() < 0;
            double radius = outside ? 4.5 : 2.5;
            pen.color(outside ? Theme.FAIL : Theme.INK)
                    .stroke(outside ? Theme.line(2) : BAND_PEN)
                    .g()
                    .draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
        }
    }

    private static void add(
            DefaultXYDataset data,
            XYLineAndShapeRenderer lines,
            @Nullable Curve curve,
            Color color,
            BasicStroke stroke) {
        if (curve != null) {
            int series = data.getSeriesCount();
            data.addSeries(series, new double[][] {curve.x(), curve.y()});
            lines.setSeriesPaint(series, color);
            lines.setSeriesStroke(series, stroke);
        }
    }

    /** Up the upper line and down the lower one, as x, y, x, y. */
    private static double[] outline(Band band) {
        Curve upper = band.upper();
        Curve lower = band.lower();
        return DoubleStream.concat(
                        IntStream.range(0, upper.size()).boxed().flatMapToDouble(i -> point(upper, i)),
                        IntStream.rangeClosed(1, lower.size())
                                .boxed()
                                .flatMapToDouble(i -> point(lower, lower.size() - i)))
                .toArray();
    }

    private static DoubleStream point(Curve curve, int i) {
        return Double.isNaN(curve.y()[i]) ? DoubleStream.empty() : DoubleStream.of(curve.x()[i], curve.y()[i]);
    }

    private static NumberAxis axis(double from, double to, boolean inverted) {
        var axis = new NumberAxis();
        axis.setRange(from, to);
        axis.setInverted(inverted);
        axis.setVisible(false);
        return axis;
    }
}
