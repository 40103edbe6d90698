package io.geartrace.metrology.kchart;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.inspection.Range;

/**
 * Reverse curvature: how far a trace sinks below a straight edge laid on it.
 *
 * @param depth µm
 */
public record Hollow(double depth, double position) {
    /** The straight edge rests on the upper convex hull, found by Andrew's monotone chain. */
    public static Hollow of(Curve trace, Range range) {
        double[] x = trace.x();
        double[] y = trace.y();
        int from = trace.from(range.from());
        int to = trace.to(range.to());
        int[] hull = new int[to - from];
        int size = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(y[i])) {
                while (size >= 2 && below(x, y, hull[size - 2], hull[size - 1], i) >= 0) {
                    size--;
                }
                hull[size++] = i;
            }
        }
        double depth = 0;
        double position = range.middle();
        for (int edge = 1; edge < size; edge++) {
            for (int i = hull[edge - 1] + 1; i < hull[edge]; i++) {
                double sunk = below(x, y, hull[edge - 1], i, hull[edge]);
                if (sunk > depth) {
                    depth = sunk;
                    position = x[i];
                }
            }
        }
        return new Hollow(depth, position);
    }

    private static double below(double[] x, double[] y, int first, int middle, int last) {
        return y[first] + (y[last] - y[first]) * (x[middle] - x[first]) / (x[last] - x[first]) - y[middle];
    }
}
