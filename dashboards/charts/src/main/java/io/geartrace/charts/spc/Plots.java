package io.geartrace.charts.spc;

import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Limits;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Layers that the SPC figures share. */
final class Plots {
    private Plots() {}

    /** Later layers are drawn below earlier ones. */
    static <R extends XYItemRenderer> R add(XYPlot plot, XYSeries series, R renderer, Color color) {
        int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
        plot.setDataset(layer, new XYSeriesCollection(series));
        plot.setRenderer(layer, renderer);
        renderer.setSeriesPaint(0, color);
        renderer.setSeriesVisibleInLegend(
                0, !series.isEmpty() && !series.getKey().toString().isEmpty());
        return renderer;
    }

    /** A series with an empty name stays out of the legend. */
    static void line(XYPlot plot, XYSeries series, Color color, Stroke stroke) {
        var renderer = add(plot, series, new XYLineAndShapeRenderer(true, false), color);
        renderer.setSeriesStroke(0, stroke);
        renderer.setDrawSeriesLineAsPath(true);
    }

    static XYLineAndShapeRenderer marks(XYPlot plot, XYSeries series, Color color, Shape shape) {
        var renderer = add(plot, series, new XYLineAndShapeRenderer(false, true), color);
        renderer.setSeriesShape(0, shape);
        return renderer;
    }

    static XYSeries series(String name) {
        return new XYSeries(name, false);
    }

    static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    /** A labelled line whose label hangs from the given corner. */
    static ValueMarker marker(
            double value, String label, Color color, Stroke stroke, RectangleAnchor corner, TextAnchor text) {
        var marker = new ValueMarker(value, color, stroke);
        marker.setAlpha(1);
        marker.setLabel(label);
        marker.setLabelFont(Theme.SMALL);
        marker.setLabelPaint(color);
        marker.setLabelBackgroundColor(Theme.faded(Color.WHITE, 0.8));
        marker.setLabelAnchor(corner);
        marker.setLabelTextAnchor(text);
        marker.setLabelOffset(new RectangleInsets(2, 4, 2, 4));
        return marker;
    }

    /** The tolerance as horizontal lines, with the axis widened to show those that lie within {@code reach} spans of the data. */
    static void tolerance(XYPlot plot, Limits limits, Scale scale, double reach) {
        Range shown = plot.getRangeAxis().getRange();
        double span = shown.getLength();
        for (Double limit : Arrays.asList(limits.lower(), limits.upper())) {
            if (limit != null) {
                double at = limit * scale.factor();
                plot.addRangeMarker(marker(
                        at,
                        "Limit " + scale.limit(limit),
                        Theme.FAIL,
                        Theme.LINE,
                        RectangleAnchor.BOTTOM_LEFT,
                        TextAnchor.TOP_LEFT));
                if (Math.abs(at - shown.constrain(at)) / reach < span) {
                    shown = Range.expandToInclude(shown, at);
                }
            }
        }
        plot.getRangeAxis().setRange(Range.expand(shown, 0.1, 0.04));
    }
}
