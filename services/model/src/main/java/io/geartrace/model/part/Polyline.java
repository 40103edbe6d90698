package io.geartrace.model.part;

import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Range;
import java.util.List;

/** Points joined by straight lines. Positions never fall; two points at one position make a step. */
public record Polyline(List<Point> points) {
    /** A position, and a deviation in µm. */
    public record Point(double position, double value) {}

    public Polyline {
        points = List.copyOf(points);
        if (points.size() < 2
                || points.get(0).position() == points.get(points.size() - 1).position()) {
            throw new InputException("a line needs two points or more, at different positions");
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).position() < points.get(i - 1).position()) {
                throw new InputException("the positions of a line must run one way, but "
                        + points.get(i).position() + " follows "
                        + points.get(i - 1).position());
            }
        }
    }

    public Range extent() {
        return new Range(points.get(0).position(), points.get(points.size() - 1).position());
    }

    /** The value at a position; NaN beyond the ends. */
    public double at(double position) {
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (position >= from.position() && position <= to.position() && to.position() > from.position()) {
                return from.value()
                        + (to.value() - from.value())
                                * (position - from.position())
                                / (to.position() - from.position());
            }
        }
        return Double.NaN;
    }
}
