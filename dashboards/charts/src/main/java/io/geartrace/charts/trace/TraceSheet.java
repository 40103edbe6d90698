package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Profile or lead traces as a gear tester prints them: upright and side by side, with their values below. */
public final class TraceSheet {
    private static final int HEAD = 18;
    private static final int LEGEND = 15;
    private static final int LEAST_PLOT = 160;
    private static final int MOST_PLOT = 330;

    /**
     * How sheets are drawn.
     *
     * @param height what a sheet should take, table included; it takes more if the traces would be cramped
     * @param magnification absent for the largest at which the traces fit
     */
    public record Layout(
            Display display, int height, @Nullable Magnification magnification) {}

    private final Panels panels;
    private final GearGeometry gear;
    private final Scales scales;
    private final Display display;
    private final ValueRows rows;
    private final boolean profile;
    private final int plotHeight;

    private TraceSheet(Panels panels, GearGeometry gear, Scales scales, List<Characteristic> overTeeth, Layout layout) {
        this.panels = panels;
        this.gear = gear;
        this.scales = scales;
        display = layout.display();
        rows = new ValueRows(panels, overTeeth, display);
        profile = panels.lanes().get(0).trace().kind() == TraceKind.PROFILE;
        plotHeight = Math.max(LEAST_PLOT, Math.min(MOST_PLOT, layout.height() - HEAD - LEGEND - rows.height()));
    }

    /**
     * The sheets for traces of one kind, all at one scale; none for no traces.
     *
     * @param overTeeth means and variations of each flank, which close the last sheet
     */
    public static List<Figure> of(List<Lane> lanes, GearGeometry gear, List<Characteristic> overTeeth, Layout layout) {
        if (lanes.isEmpty()) {
            return List.of();
        }
        List<Panels> sheets = Panels.deal(lanes);
        Scales scales = Scales.of(lanes, gear, sheets.get(0).narrowestLane(), layout.magnification());
        return IntStream.range(0, sheets.size())
                .mapToObj(i -> new TraceSheet(
                                sheets.get(i), gear, scales, i == sheets.size() - 1 ? overTeeth : List.of(), layout)
                        .figure())
                .toList();
    }

    private Figure figure() {
        String description = (profile ? "Profile" : "Lead") + " traces with their values: "
                + panels.left().size() + " of left flanks and " + panels.right().size() + " of right flanks";
        return new Figure(
                Figure.PAGE_WIDTH, HEAD + plotHeight + rows.height() + LEGEND, description, g -> draw(new Pen(g)));
    }

    private void draw(Pen pen) {
        var gutter = new Gutter(profile, gear, scales, display);
        gutter.ruler(pen, panels, panels.panel(Flank.LEFT, HEAD, plotHeight));
        for (Flank flank : Flank.values()) {
            panel(pen, flank, gutter);
        }
        scaleBar(pen);
        rows.draw(pen, HEAD + plotHeight);
        legend(pen, HEAD + plotHeight + rows.height() + 12);
    }

    private void panel(Pen pen, Flank flank, Gutter gutter) {
        Rectangle2D panel = panels.panel(flank, HEAD, plotHeight);
        List<Lane> lanes = panels.lanes(flank);
        pen.font(Theme.STRONG)
                .color(Theme.INK)
                .centre(flank == Flank.LEFT ? "Left flank" : "Right flank", panel.getCenterX(), HEAD - 5);
        pen.font(Fonts.regular(9)).color(Theme.MUTED);
        if (flank == Flank.LEFT) {
            pen.left("← + material", 0, HEAD - 5);
        } else {
            pen.right("+ material →", Figure.PAGE_WIDTH, HEAD - 5);
        }
        if (lanes.isEmpty()) {
            pen.color(Color.WHITE).g().fill(panel);
            pen.font(Theme.LABEL).color(Theme.MUTED).centre("No trace", panel.getCenterX(), panel.getCenterY());
        } else {
            gutter.marks(pen, flank, lanes, panel);
        }
        for (int i = 0; i < lanes.size(); i++) {
            var plot = new LanePlot(lanes.get(i), flank, scales, panels.lane(flank, i, HEAD, plotHeight));
            plot.draw(pen, scales.magnification().gridStep(display));
            gutter.ranges(pen, lanes.get(i), plot.area());
            pen.color(Theme.MUTED).stroke(Theme.HAIRLINE).g().draw(plot.area());
            Probe.cover(pen.g(), plot, gear, display);
        }
        pen.color(Theme.MUTED).stroke(Theme.HAIRLINE).g().draw(panel);
    }

    private void scaleBar(Pen pen) {
        Magnification magnification = scales.magnification();
        double step = magnification.gridStep(display);
        double length = step * magnification.unitsPerMicrometre();
        String label = Display.trimmed(display.convert(step, Units.MICROMETRE), 3)
                + (display.units() == UnitSystem.INCH ? " × " : " ") + display.unit(Units.MICROMETRE) + "  ·  "
                + magnification.times() + ":1";
        double left = Panels.MIDDLE - (length + 6 + pen.font(Theme.SMALL).width(label)) / 2;
        double y = HEAD - 8.5;
        pen.color(Theme.INK).left(label, left + length + 6, HEAD - 5).stroke(Theme.line(1));
        pen.line(left, y, left + length, y)
                .line(left, y - 3.5, left, y + 3.5)
                .line(left + length, y - 3.5, left + length, y + 3.5);
    }

    private void legend(Pen pen, double y) {
        pen.font(Fonts.regular(8.5));
        double x = key(pen, 0, y, "trace", Theme.ACCENT, LanePlot.TRACE_PEN);
        if (any(lane -> lane.result().meanLine() != null)) {
            x = key(pen, x, y, "mean line", LanePlot.MEAN, LanePlot.MEAN_PEN);
        }
        if (any(lane -> lane.result().design() != null)) {
            x = key(pen, x, y, "design", Theme.INK, Theme.DOTTED);
        }
        if (any(lane -> lane.result().band() != null)) {
            pen.color(Theme.PASS).stroke(LanePlot.BAND_PEN).frame(x, y - 7, 16, 8);
            x = key(pen, x, y, "K-chart band, ○ least margin", LanePlot.BAND, Theme.line(8));
        }
        x = key(pen, x, y, "outside the range", Theme.faded(Theme.MUTED, 0.14), Theme.line(8));
        if (any(lane -> lane.value("fHac").or(() -> lane.value("fHbc")).isPresent())) {
            pen.left(profile ? "c: without eccentricity" : "c: without wobble", x, y);
        }
        String unit = "Values in " + display.unit(Units.MICROMETRE);
        pen.right(unit, Figure.PAGE_WIDTH, y);
        if (any(lane -> lane.values().stream().anyMatch(c -> c.achievedClass() != null))) {
            double start = Figure.PAGE_WIDTH - pen.width(unit) - pen.width("class achieved") - 12;
            ValueRows.chip(pen.left("class achieved", start, y), "n", start - 16, y - 8);
        }
    }

    private boolean any(Predicate<Lane> test) {
        return panels.lanes().stream().anyMatch(test);
    }

    private static double key(Pen pen, double x, double y, String label, Color color, BasicStroke stroke) {
        pen.color(color)
                .stroke(stroke)
                .line(x, y - 3, x + 16, y - 3)
                .color(Theme.MUTED)
                .left(label, x + 20, y);
        return x + 32 + pen.width(label);
    }
}
