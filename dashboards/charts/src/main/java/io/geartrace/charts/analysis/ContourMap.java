package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.topography.Surface;
import io.geartrace.metrology.topography.Topography;
import io.geartrace.model.Units;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A flank from straight ahead, tip up, with lines of equal height and the traces that it was joined from. */
record ContourMap(Topography topography, Surface surface, boolean internal, Display display) {
    static final int WIDTH = Figure.PAGE_WIDTH / 2 - 8;
    static final int HEIGHT = 240;
    private static final double LEFT = 44;
    private static final double TOP = 32;
    private static final double PLOT_WIDTH = WIDTH - LEFT - 56;
    private static final double PLOT_HEIGHT = HEIGHT - TOP - 34;
    /** A cell's corners in turn, as steps of row and column. */
    private static final int[][] CORNERS = {{0, 0}, {0, 1}, {1, 1}, {1, 0}};

    Figure figure(String title) {
        return new Figure(WIDTH, HEIGHT, title + ": contour map", g -> draw(new Pen(g), title));
    }

    private void draw(Pen pen, String title) {
        Bands bands = Bands.of(surface, display);
        pen.font(Theme.STRONG).color(Theme.INK).left(title, 0, 14);
        var contours = new Path2D.Double();
        for (int band = 0; band < bands.count(); band++) {
            pen.color(bands.color(band)).g().fill(above(bands.level(band), contours));
        }
        pen.color(Theme.faded(Theme.INK, 0.6)).stroke(Theme.HAIRLINE).g().draw(contours);
        pen.color(Theme.INK).stroke(Theme.DOTTED);
        for (double at : topography.profilesAt()) {
            double x = x(Math.max(
                            0,
                            Math.min(
                                    1,
                                    (at - surface.face().from())
                                            / surface.face().length()))
                    * (surface.columns() - 1));
            pen.line(x, TOP, x, TOP + PLOT_HEIGHT);
        }
        for (double at : topography.leadsAt()) {
            double y = y(Math.max(
                            0,
                            Math.min(
                                    1,
                                    (at - surface.roll().from())
                                            / surface.roll().length()))
                    * (surface.rows() - 1));
            pen.line(LEFT, y, LEFT + PLOT_WIDTH, y);
        }
        axes(pen);
        bands.legend(pen, LEFT + PLOT_WIDTH + 10, TOP, PLOT_HEIGHT, display.unit(Units.MICROMETRE));
    }

    private void axes(Pen pen) {
        double bottom = TOP + PLOT_HEIGHT;
        pen.color(Theme.MUTED).stroke(Theme.HAIRLINE).font(Theme.SMALL).frame(LEFT, TOP, PLOT_WIDTH, PLOT_HEIGHT);
        pen.right("Tip", LEFT - 4, TOP + 8)
                .right(length(internal ? surface.roll().from() : surface.roll().to()), LEFT - 4, TOP + 20);
        pen.right("Root", LEFT - 4, bottom - 12)
                .right(length(internal ? surface.roll().to() : surface.roll().from()), LEFT - 4, bottom);
        pen.left(length(surface.face().from()), LEFT, bottom + 13)
                .right(length(surface.face().to()), LEFT + PLOT_WIDTH, bottom + 13);
        pen.centre(
                "Roll length over face position, " + display.unit(Units.MILLIMETRE),
                LEFT + PLOT_WIDTH / 2,
                bottom + 26);
    }

    private String length(double millimetres) {
        return Display.trimmed(
                display.convert(millimetres, Units.MILLIMETRE), display.units() == UnitSystem.INCH ? 3 : 2);
    }

    /** The area at or above a level, by marching squares; its border goes to {@code contours}. */
    private Path2D above(double level, Path2D contours) {
        var area = new Path2D.Double();
        for (int row = 0; row + 1 < surface.rows(); row++) {
            int runStart = 0;
            for (int column = 0; column < surface.columns(); column++) {
                if (column + 1 < surface.columns() && lowestCorner(row, column) >= level) {
                    continue;
                }
                if (column > runStart) {
                    polygon(
                            area,
                            List.of(
                                    point(row, runStart),
                                    point(row, column),
                                    point(row + 1, column),
                                    point(row + 1, runStart)));
                }
                runStart = column + 1;
                if (column + 1 < surface.columns() && !Double.isNaN(lowestCorner(row, column))) {
                    cut(row, column, level, area, contours);
                }
            }
        }
        return area;
    }

    private double lowestCorner(int row, int column) {
        return Stream.of(CORNERS)
                .mapToDouble(corner -> surface.at(row + corner[0], column + corner[1]))
                .min()
                .orElseThrow();
    }

    private void cut(int row, int column, double level, Path2D area, Path2D contours) {
        List<Point2D> outline = new ArrayList<>();
        List<Point2D> crossings = new ArrayList<>();
        for (int i = 0; i < CORNERS.length; i++) {
            int[] from = CORNERS[i];
            int[] to = CORNERS[(i + 1) % CORNERS.length];
            double here = surface.at(row + from[0], column + from[1]) - level;
            double next = surface.at(row + to[0], column + to[1]) - level;
            if (here >= 0) {
                outline.add(point(row + from[0], column + from[1]));
            }
            if ((here >= 0) != (next >= 0)) {
                double share = here / (here - next);
                Point2D crossing =
                        point(row + from[0] + share * (to[0] - from[0]), column + from[1] + share * (to[1] - from[1]));
                outline.add(crossing);
                crossings.add(crossing);
            }
        }
        polygon(area, outline);
        // A line runs from where the outline leaves the area to where it enters again.
        int first = surface.at(row, column) >= level ? 0 : 1;
        for (int i = 0; i < crossings.size(); i += 2) {
            Point2D start = crossings.get(i + first);
            Point2D end = crossings.get((i + first + 1) % crossings.size());
            contours.moveTo(start.getX(), start.getY());
            contours.lineTo(end.getX(), end.getY());
        }
    }

    static void polygon(Path2D path, List<Point2D> points) {
        if (!points.isEmpty()) {
            path.moveTo(points.get(0).getX(), points.get(0).getY());
            points.subList(1, points.size()).forEach(point -> path.lineTo(point.getX(), point.getY()));
            path.closePath();
        }
    }

    private Point2D point(double row, double column) {
        return new Point2D.Double(x(column), y(row));
    }

    private double x(double column) {
        return LEFT + PLOT_WIDTH * column / (surface.columns() - 1);
    }

    private double y(double row) {
        double share = row / (surface.rows() - 1);
        return TOP + PLOT_HEIGHT * (internal ? share : 1 - share);
    }
}
