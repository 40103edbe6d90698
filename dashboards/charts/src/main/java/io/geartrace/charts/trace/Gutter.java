package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What tells where on the tooth a point lies: the ruler between the flanks, and the marks of each flank's ranges. */
record Gutter(boolean profile, GearGeometry gear, Scales scales, Display display) {
    private static final double LABEL_HEIGHT = 10;

    /** The ruler, with its lines carried through both panels. */
    void ruler(Pen pen, Panels panels, Rectangle2D area) {
        double toShown = display.convert(1, Units.MILLIMETRE);
        double step = Magnification.roundStep(scales.positions().length() * toShown * 22 / area.getHeight());
        for (long tick = (long) Math.ceil(scales.positions().from() * toShown / step);
                tick * step <= scales.positions().to() * toShown;
                tick++) {
            double y = scales.y(tick * step / toShown, area);
            pen.color(Theme.GRID).stroke(Theme.HAIRLINE);
            for (Flank flank : Flank.values()) {
                Rectangle2D panel = panels.panel(flank, 0, 0);
                pen.line(panel.getX(), y, panel.getMaxX(), y);
            }
            if (y > area.getY() + 32 && y < area.getMaxY() - 20) {
                pen.font(Fonts.regular(9))
                        .color(Theme.MUTED)
                        .centre(Display.trimmed(tick * step, 5), Panels.MIDDLE, y + 3.2);
                pen.color(Theme.RULE)
                        .line(Panels.MIDDLE - 18, y, Panels.MIDDLE - 14, y)
                        .line(Panels.MIDDLE + 14, y, Panels.MIDDLE + 18, y);
            }
        }
        pen.font(Theme.STRONG).color(Theme.INK).centre(profile ? "Tip" : "Far face", Panels.MIDDLE, area.getY() + 12);
        pen.centre(profile ? "Root" : "Datum", Panels.MIDDLE, area.getMaxY() - 5);
        pen.font(Fonts.regular(8))
                .color(Theme.MUTED)
                .centre(
                        (profile ? "roll, " : "width, ") + display.unit(Units.MILLIMETRE),
                        Panels.MIDDLE,
                        area.getY() + 22);
    }

    /** Shades what lies outside a lane's ranges, and rules their ends. */
    void ranges(Pen pen, Lane lane, Rectangle2D area) {
        Range range = lane.result().range();
        if (range == null) {
            return;
        }
        double one = scales.y(range.from(), area);
        double other = scales.y(range.to(), area);
        var judged = ends(Stream.concat(Stream.of(range), lane.result().reliefs().stream()))
                .map(end -> scales.y(end, area))
                .summaryStatistics();
        pen.color(Theme.faded(Theme.MUTED, 0.09))
                .fill(area.getX(), area.getY(), area.getWidth(), judged.getMin() - area.getY())
                .fill(area.getX(), judged.getMax(), area.getWidth(), area.getMaxY() - judged.getMax());
        pen.color(Theme.INK)
                .stroke(Theme.HAIRLINE)
                .line(area.getX(), one, area.getMaxX(), one)
                .line(area.getX(), other, area.getMaxX(), other);
        pen.stroke(Theme.dashed(0.6, 3, 2));
        ends(lane.result().reliefs().stream())
                .map(end -> scales.y(end, area))
                .forEach(y -> pen.line(area.getX(), y, area.getMaxX(), y));
    }

    /** Names the ends of the ranges beside a panel, then the gear's own circles or faces where there is room. */
    void marks(Pen pen, Flank flank, List<Lane> lanes, Rectangle2D panel) {
        List<Double> taken = new ArrayList<>();
        Stream<Range> ranges = Stream.concat(
                lanes.stream().flatMap(lane -> Stream.ofNullable(lane.result().range())),
                lanes.stream().flatMap(lane -> lane.result().reliefs().stream()));
        pen.font(Fonts.regular(9)).color(Theme.INK).stroke(Theme.HAIRLINE);
        ends(ranges)
                .forEach(end -> mark(
                        pen, flank, panel, end, profile ? "⌀ " + length(gear.diameterAt(end)) : length(end), taken));
        pen.color(Theme.MUTED);
        if (!profile) {
            mark(pen, flank, panel, gear.faceWidth(), "b " + length(gear.faceWidth()), taken);
            mark(pen, flank, panel, 0, "0", taken);
            return;
        }
        Double tip = gear.tipDiameter();
        if (tip != null && tip >= gear.baseDiameter()) {
            mark(pen, flank, panel, gear.rollLength(tip), "da " + length(tip), taken);
        }
        mark(
                pen,
                flank,
                panel,
                gear.rollLength(gear.referenceDiameter()),
                "d " + length(gear.referenceDiameter()),
                taken);
    }

    private void mark(Pen pen, Flank flank, Rectangle2D panel, double position, String label, List<Double> taken) {
        double y = scales.y(position, panel);
        if (y < panel.getY()
                || y > panel.getMaxY()
                || taken.stream().anyMatch(other -> Math.abs(other - y) < LABEL_HEIGHT)) {
            return;
        }
        taken.add(y);
        if (flank == Flank.LEFT) {
            pen.line(panel.getMaxX(), y, panel.getMaxX() + 4, y).left(label, panel.getMaxX() + 6, y + 3.2);
        } else {
            pen.line(panel.getX() - 4, y, panel.getX(), y).right(label, panel.getX() - 6, y + 3.2);
        }
    }

    private String length(double millimetres) {
        return Display.fixed(
                display.convert(millimetres, Units.MILLIMETRE), display.units() == UnitSystem.INCH ? 4 : 2);
    }

    private static DoubleStream ends(Stream<Range> ranges) {
        return ranges.flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .distinct();
    }
}
