package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.topography.Surface;
import io.geartrace.model.Units;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** A flank in three dimensions, lying on its back with the root in front and its heights much magnified. */
record ReliefView(Surface surface, boolean internal, Display display) {
    /** Grid points to a tile, each way. */
    private static final int TILE = 2;

    private static final double RISE = 85;
    /** In µm. A flatter flank is not magnified further, or its noise would look like form. */
    private static final double LEAST_SPAN = 2;

    Figure figure(String title) {
        return new Figure(
                ContourMap.WIDTH, ContourMap.HEIGHT, title + ": three-dimensional view", g -> draw(new Pen(g)));
    }

    private void draw(Pen pen) {
        Bands bands = Bands.of(surface, display);
        double lowest = surface.lowest();
        double span = Math.max(LEAST_SPAN, surface.highest() - lowest);
        int deep = surface.rows() - 1;
        int wide = surface.columns() - 1;
        var floor = new Path2D.Double();
        ContourMap.polygon(
                floor, List.of(project(0, 0, 0), project(0, wide, 0), project(deep, wide, 0), project(deep, 0, 0)));
        pen.color(Theme.PANEL).g().fill(floor);
        pen.color(Theme.RULE).stroke(Theme.HAIRLINE).g().draw(floor);
        for (int[] corner : new int[][] {{0, 0}, {0, wide}, {deep, wide}, {deep, 0}}) {
            double height = height(corner[0], corner[1]);
            Point2D foot = project(corner[0], corner[1], 0);
            if (!Double.isNaN(height)) {
                pen.line(foot.getX(), foot.getY(), foot.getX(), foot.getY() - RISE * (height - lowest) / span);
            }
        }
        // From the back to the front, so that nearer tiles hide farther ones.
        for (int depth = deep; depth >= TILE; depth -= TILE) {
            for (int column = 0; column + TILE <= wide; column += TILE) {
                List<int[]> corners = List.of(
                        new int[] {depth, column},
                        new int[] {depth, column + TILE},
                        new int[] {depth - TILE, column + TILE},
                        new int[] {depth - TILE, column});
                double mean = corners.stream()
                        .mapToDouble(corner -> height(corner[0], corner[1]))
                        .average()
                        .orElseThrow();
                if (!Double.isNaN(mean)) {
                    var tile = new Path2D.Double();
                    ContourMap.polygon(
                            tile,
                            corners.stream()
                                    .map(corner -> project(
                                            corner[0], corner[1], (height(corner[0], corner[1]) - lowest) / span))
                                    .toList());
                    pen.color(bands.color(bands.of(mean))).g().fill(tile);
                    pen.color(Theme.faded(Theme.INK, 0.35)).g().draw(tile);
                }
            }
        }
        label(pen, span, deep, wide);
    }

    private void label(Pen pen, double span, int deep, int wide) {
        Point2D near = project(0, 0, 0);
        Point2D far = project(0, wide, 0);
        Point2D tip = project(deep, wide, 0);
        pen.font(Theme.SMALL)
                .color(Theme.MUTED)
                .left("Datum face", near.getX(), near.getY() + 19)
                .right("Far face", far.getX(), far.getY() + 13)
                .left("Root", far.getX() + 9, far.getY() + 3)
                .left("Tip", tip.getX() + 5, tip.getY() + 3);
        double top = near.getY() - RISE;
        pen.line(10, near.getY(), 10, top).line(7, top, 13, top).line(7, near.getY(), 13, near.getY());
        pen.left(display.quantity(span, Units.MICROMETRE), 0, top - 6);
    }

    private double height(int depth, int column) {
        return surface.at(internal ? surface.rows() - 1 - depth : depth, column);
    }

    private Point2D project(int depth, int column, double rise) {
        double back = (double) depth / (surface.rows() - 1);
        double across = (double) column / (surface.columns() - 1);
        return new Point2D.Double(52 + 210 * across + 80 * back, 198 + 20 * across - 95 * back - RISE * rise);
    }
}
