package io.geartrace.metrology.curve;

import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.part.Axis;
import io.geartrace.model.part.Polyline;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Deviations in µm over positions that never fall. NaN is an undefined point. The arrays are shared, not copied.
 */
@SuppressWarnings("ArrayRecordComponent") // Thousands of points a gear: boxing would dominate the evaluation.
public record Curve(double[] x, double[] y) {
    /** A point on the end of a range is inside it, though its position was rounded to 0.00001 in (±0.000127 mm). */
    private static final double ROUNDING = 1.3e-4;

    /** A line can be straight over diameter and bent over roll length; this many pieces follow it to 0.01 % of its rise. */
    private static final int PIECES = 64;

    public static Curve of(Trace trace) {
        return new Curve(trace.positions(), trace.deviations());
    }

    /** A line of a drawing, in the positions of a trace. */
    public static Curve of(Polyline line, Axis axis, GearGeometry gear) {
        List<Polyline.Point> points = line.points();
        int pieces = axis == Axis.DIAMETER ? PIECES : 1;
        int size = (points.size() - 1) * pieces + 1;
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            Polyline.Point from = points.get(i / pieces);
            Polyline.Point to = points.get(Math.min(i / pieces + 1, points.size() - 1));
            double share = (double) (i % pieces) / pieces;
            x[i] = axis.position(from.position() + share * (to.position() - from.position()), gear);
            y[i] = from.value() + share * (to.value() - from.value());
        }
        return new Curve(x, y);
    }

    /** A function's values at some positions. */
    public static Curve of(double[] x, DoubleUnaryOperator function) {
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            y[i] = function.applyAsDouble(x[i]);
        }
        return new Curve(x, y);
    }

    public int size() {
        return x.length;
    }

    /** The index of the first point at or after a position. */
    public int from(double position) {
        int low = 0;
        int high = x.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x[middle] < position - ROUNDING) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The index after the last point at or before a position. */
    public int to(double position) {
        return from(position + 2 * ROUNDING);
    }

    /** The value on the straight line between the defined points either side; NaN beyond the outermost ones. */
    public double at(double position) {
        int after = from(position);
        int before = after - 1;
        while (after < x.length && Double.isNaN(y[after])) {
            after++;
        }
        if (after < x.length && x[after] <= position + ROUNDING) {
            return y[after];
        }
        while (before >= 0 && Double.isNaN(y[before])) {
            before--;
        }
        if (before < 0 || after == x.length) {
            return Double.NaN;
        }
        return y[before] + (y[after] - y[before]) * (position - x[before]) / (x[after] - x[before]);
    }

    /** The largest defined value in a range; −∞ if there is none. */
    public double max(Range range) {
        double max = Double.NEGATIVE_INFINITY;
        for (int i = from(range.from()), end = to(range.to()); i < end; i++) {
            if (y[i] > max) {
                max = y[i];
            }
        }
        return max;
    }

    /** The least defined value in a range; +∞ if there is none. */
    public double min(Range range) {
        double min = Double.POSITIVE_INFINITY;
        for (int i = from(range.from()), end = to(range.to()); i < end; i++) {
            if (y[i] < min) {
                min = y[i];
            }
        }
        return min;
    }

    /** How many defined points lie in a range. */
    public int count(Range range) {
        int count = 0;
        for (int i = from(range.from()), end = to(range.to()); i < end; i++) {
            count += Double.isNaN(y[i]) ? 0 : 1;
        }
        return count;
    }

    /** From the first defined point to the last, if there are two. */
    public Optional<Range> extent() {
        int first = 0;
        int last = x.length - 1;
        while (first < last && Double.isNaN(y[first])) {
            first++;
        }
        while (first < last && Double.isNaN(y[last])) {
            last--;
        }
        return first < last ? Optional.of(new Range(x[first], x[last])) : Optional.empty();
    }

    /** This curve plus a multiple of another that has the same positions. */
    public Curve plus(double times, Curve other) {
        double[] sum = new double[x.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = y[i] + times * other.y[i];
        }
        return new Curve(x, sum);
    }

    public Curve shifted(double by) {
        double[] sum = new double[x.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = y[i] + by;
        }
        return new Curve(x, sum);
    }
}
