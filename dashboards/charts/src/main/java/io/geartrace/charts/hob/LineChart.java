package io.geartrace.charts.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.Range;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Deviations over a position, in the reader's units, with each point's value under the pointer. */
final class LineChart {
    /** Below this range in µm, an axis would blow a tester's noise up into a fault. */
    private static final double LEAST_RANGE = 4;

    private static final int LEGEND_HEIGHT = 22;

    private final Display display;
    private final String positionUnit;
    private final XYSeriesCollection lines = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final XYPlot plot;

    /** The position's unit is one of {@link Units}, or empty for a count. */
    LineChart(String position, String positionUnit, Display display) {
        this.display = display;
        this.positionUnit = positionUnit;
        NumberAxis along = positionUnit.isEmpty()
                ? Theme.integerAxis(position)
                : Theme.axis(position + " (" + display.unit(positionUnit) + ")");
        along.setLowerMargin(0.02);
        along.setUpperMargin(0.02);
        NumberAxis deviation = Theme.axis(display.unit(Units.MICROMETRE));
        deviation.setAutoRangeMinimumSize(display.convert(LEAST_RANGE, Units.MICROMETRE));
        plot = new XYPlot(lines, along, deviation, renderer);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultToolTipGenerator((data, series, item) -> !renderer.getItemShapeVisible(series, item)
                ? null
                : data.getSeriesKey(series) + ": " + Display.trimmed(data.getYValue(series, item), 2) + " "
                        + display.unit(Units.MICROMETRE) + " at " + Display.trimmed(data.getXValue(series, item), 3));
    }

    /** Lines differ in their dashes as well as their colours. */
    static Stroke stroke(int index) {
        return index == 0 ? Theme.LINE : Theme.dashed(1.3, 1.5 + 4.5 / index, 2);
    }

    LineChart line(String name, Curve curve, Color color, Stroke stroke, boolean dots) {
        int index = lines.getSeriesCount();
        var series = new XYSeries(lines.indexOf(name) < 0 ? name : name + " (" + (index + 1) + ")", false);
        for (int i = 0; i < curve.size(); i++) {
            series.add(display.convert(curve.x()[i], positionUnit), display.convert(curve.y()[i], Units.MICROMETRE));
        }
        lines.addSeries(series);
        renderer.setSeriesPaint(index, color);
        renderer.setSeriesStroke(index, stroke);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-1.7, -1.7, 3.4, 3.4));
        renderer.setSeriesShapesVisible(index, dots);
        return this;
    }

    /** A limit, which the legend leaves out. */
    LineChart limit(Curve curve) {
        renderer.setSeriesVisibleInLegend(lines.getSeriesCount(), false);
        return line("Limit", curve, Theme.FAIL, Theme.DASHED, false);
    }

    LineChart shade(Range range) {
        var marker = new IntervalMarker(
                display.convert(range.from(), positionUnit),
                display.convert(range.to(), positionUnit),
                Theme.faded(Theme.ACCENT, 0.08));
        marker.setAlpha(1);
        marker.setOutlinePaint(null);
        plot.addDomainMarker(marker, Layer.BACKGROUND);
        return this;
    }

    /** Shows at least this stretch of µm, so that charts side by side have one scale. */
    LineChart spanning(double least, double most) {
        double margin = Math.max(0.08 * (most - least), (LEAST_RANGE - (most - least)) / 2);
        plot.getRangeAxis()
                .setRange(
                        display.convert(least - margin, Units.MICROMETRE),
                        display.convert(most + margin, Units.MICROMETRE));
        return this;
    }

    Block.Picture picture(String title, int width, int height) {
        boolean legend = plot.getLegendItems().getItemCount() > 1;
        var chart = Theme.chart(title, plot, legend);
        chart.getTitle().setFont(Theme.STRONG);
        return new Block.Picture(Figure.of(chart, width, legend ? height + LEGEND_HEIGHT : height, title));
    }
}
