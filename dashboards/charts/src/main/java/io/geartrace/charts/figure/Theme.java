package io.geartrace.charts.figure;

import io.geartrace.model.evaluation.Verdict;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** The look of every chart and report. Colour never carries a meaning alone, as reports are printed in black and white. */
public final class Theme {
    public static final Color INK = new Color(0x1a2129);
    public static final Color MUTED = new Color(0x5a6673);
    public static final Color RULE = new Color(0xa9b3bd);
    public static final Color GRID = new Color(0xe0e5ea);
    public static final Color PANEL = new Color(0xf2f4f7);
    public static final Color ACCENT = new Color(0x12549c);
    public static final Color PASS = new Color(0x1b7340);
    public static final Color WARN = new Color(0x9a5b00);
    public static final Color FAIL = new Color(0xa3121a);

    public static final Font TITLE = Fonts.bold(13);
    public static final Font LABEL = Fonts.regular(11);
    public static final Font STRONG = Fonts.bold(11);
    public static final Font SMALL = Fonts.regular(10);

    public static final BasicStroke HAIRLINE = line(0.6);
    public static final BasicStroke LINE = line(1.3);
    public static final BasicStroke DASHED = dashed(1, 5, 3);
    public static final BasicStroke DOTTED = dashed(1, 1.2, 2.4);

    /** After Okabe and Ito, who chose them to stay apart for colour-blind readers. */
    private static final List<Color> SERIES = Stream.of(
                    0x12549c, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x1a2129, 0x8a8a00)
            .map(Color::new)
            .toList();

    private Theme() {}

    /** The colour of the series at an index; they repeat after eight. */
    public static Color series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    public static Color of(Verdict verdict) {
        return switch (verdict) {
            case NOT_JUDGED -> MUTED;
            case CONFORMING -> PASS;
            case UNDECIDED, INCOMPLETE -> WARN;
            case NONCONFORMING -> FAIL;
        };
    }

    public static Color faded(Color color, double opacity) {
        return new Color(
                color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(color.getAlpha() * opacity));
    }

    public static BasicStroke line(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    public static BasicStroke dashed(double width, double dash, double gap) {
        return new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {(float) dash, (float) gap},
                0);
    }

    /** An axis that follows its data, with ticks at 1, 2 and 5 and a decimal point in every locale. */
    public static NumberAxis axis(@Nullable String label) {
        return axis(label, -7);
    }

    /** An axis of counts, such as teeth or parts. */
    public static NumberAxis integerAxis(@Nullable String label) {
        return axis(label, 0);
    }

    /** A chart of a finished plot. Fonts, axes and grids are styled; series and markers stay as they were set. */
    public static JFreeChart chart(@Nullable String title, Plot plot, boolean legend) {
        var chart = new JFreeChart(title, TITLE, plot, legend);
        chart.setBackgroundPaint(null);
        if (title != null) {
            chart.getTitle().setPaint(INK);
            chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
            chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
        }
        if (legend) {
            chart.getLegend().setItemFont(SMALL);
            chart.getLegend().setItemPaint(INK);
            chart.getLegend().setBackgroundPaint(null);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        }
        style(plot);
        return chart;
    }

    private static NumberAxis axis(@Nullable String label, int finestPower) {
        var units = new TickUnits();
        for (int power = finestPower; power <= 9; power++) {
            var format = new DecimalFormat(
                    power < 0 ? "0." + "0".repeat(-power) : "0", DecimalFormatSymbols.getInstance(Locale.ROOT));
            format.setNegativePrefix("−");
            for (int step : new int[] {1, 2, 5}) {
                units.add(new NumberTickUnit(step * Math.pow(10, power), format));
            }
        }
        var axis = new NumberAxis(label);
        axis.setStandardTickUnits(units);
        axis.setAutoRangeIncludesZero(false);
        style(axis);
        return axis;
    }

    private static void style(Plot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(RULE);
        plot.setOutlineStroke(HAIRLINE);
        plot.setInsets(new RectangleInsets(6, 2, 2, 10));
        plot.setNoDataMessageFont(LABEL);
        plot.setNoDataMessagePaint(MUTED);
        if (plot instanceof XYPlot xy) {
            styleXy(xy);
        } else if (plot instanceof CategoryPlot categories) {
            styleCategories(categories);
        }
    }

    private static void styleXy(XYPlot plot) {
        plot.setDomainGridlinePaint(GRID);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(HAIRLINE);
        plot.getDomainAxes().values().forEach(Theme::style);
        plot.getRangeAxes().values().forEach(Theme::style);
        for (int i = 0; i < plot.getRendererCount(); i++) {
            if (plot.getRenderer(i) instanceof XYBarRenderer bars) {
                bars.setBarPainter(new StandardXYBarPainter());
                bars.setShadowVisible(false);
            }
        }
        if (plot instanceof CombinedDomainXYPlot stacked) {
            for (Object part : stacked.getSubplots()) {
                style((Plot) part);
            }
        } else if (plot instanceof CombinedRangeXYPlot abreast) {
            for (Object part : abreast.getSubplots()) {
                style((Plot) part);
            }
        }
    }

    private static void styleCategories(CategoryPlot plot) {
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(HAIRLINE);
        style(plot.getDomainAxis());
        for (int i = 0; i < plot.getRangeAxisCount(); i++) {
            style(plot.getRangeAxis(i));
        }
        for (int i = 0; i < plot.getRendererCount(); i++) {
            if (plot.getRenderer(i) instanceof BarRenderer bars) {
                bars.setBarPainter(new StandardBarPainter());
                bars.setShadowVisible(false);
            }
        }
    }

    private static void style(@Nullable Axis axis) {
        if (axis != null) {
            axis.setLabelFont(SMALL);
            axis.setLabelPaint(MUTED);
            axis.setTickLabelFont(SMALL);
            axis.setTickLabelPaint(MUTED);
            axis.setTickLabelInsets(new RectangleInsets(4, 5, 4, 5));
            axis.setAxisLineVisible(false);
            axis.setTickMarkPaint(RULE);
            axis.setTickMarkStroke(HAIRLINE);
        }
    }
}
