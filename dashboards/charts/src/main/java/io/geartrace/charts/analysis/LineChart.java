package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Units;
import java.awt.Color;
import java.awt.Stroke;
import java.util.Arrays;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** Curves of µm over any abscissa, in the reader's units. */
final class LineChart {
    private final Display display;
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final XYPlot plot;

    LineChart(NumberAxis abscissa, String ordinate, Display display) {
        this.display = display;
        NumberAxis heights = Theme.axis(ordinate + ", " + display.unit(Units.MICROMETRE));
        heights.setAutoRangeIncludesZero(true);
        heights.setUpperMargin(0.15);
        abscissa.setLowerMargin(0.01);
        abscissa.setUpperMargin(0.01);
        renderer.setDrawSeriesLineAsPath(true);
        plot = new XYPlot(data, abscissa, heights, renderer);
    }

    LineChart line(String name, Curve curve, Color color, Stroke stroke) {
        int series = data.getSeriesCount();
        data.addSeries(name, new double[][] {
            curve.x(), Arrays.stream(curve.y()).map(this::shown).toArray()
        });
        renderer.setSeriesPaint(series, color);
        renderer.setSeriesStroke(series, stroke);
        return this;
    }

    /** A spectrum, with a line up from zero at each order. */
    LineChart stems(String name, Curve amplitudes) {
        double[] x = new double[3 * amplitudes.size()];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> amplitudes.x()[i / 3]);
        Arrays.setAll(y, i -> i % 3 == 1 ? amplitudes.y()[i / 3] : 0);
        return line(name, new Curve(x, y), Theme.ACCENT, Theme.line(1));
    }

    /** Keeps a nearly flat curve from filling the chart. */
    LineChart atLeast(double micrometres) {
        plot.getRangeAxis().setAutoRangeMinimumSize(shown(micrometres));
        return this;
    }

    LineChart mark(double x) {
        plot.addDomainMarker(new ValueMarker(x, Theme.MUTED, Theme.DOTTED), Layer.BACKGROUND);
        return this;
    }

    /** Words above a point, kept inside the chart at either end. */
    LineChart label(String text, double x, double y) {
        var label = new XYTextAnnotation(text, x, shown(y));
        double place = (x - plot.getDomainAxis().getLowerBound())
                / plot.getDomainAxis().getRange().getLength();
        label.setTextAnchor(
                place < 0.05
                        ? TextAnchor.BOTTOM_LEFT
                        : place > 0.95 ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_CENTER);
        label.setFont(Theme.SMALL);
        label.setPaint(Theme.INK);
        plot.addAnnotation(label);
        return this;
    }

    Block.Picture picture(String title, int width, int height, boolean legend) {
        JFreeChart chart = Theme.chart(title, plot, legend);
        chart.getTitle().setFont(Theme.STRONG);
        return new Block.Picture(Figure.of(chart, width, height, title));
    }

    private double shown(double micrometres) {
        return display.convert(micrometres, Units.MICROMETRE);
    }
}
