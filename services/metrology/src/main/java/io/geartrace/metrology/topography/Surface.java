package io.geartrace.metrology.topography;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.model.inspection.Range;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Heights in µm on an even grid over a flank, about their mean. NaN is a place that the traces do not reach.
 *
 * @param heights by roll length, then by face position, both rising
 */
public record Surface(Range roll, Range face, List<List<Double>> heights) {
    private static final int ROLL_POINTS = 41;
    private static final int FACE_POINTS = 61;

    static Surface of(Range roll, Range face, DoubleBinaryOperator height) {
        double[][] grid = new double[ROLL_POINTS][FACE_POINTS];
        for (int i = 0; i < ROLL_POINTS; i++) {
            double atRoll = place(roll, i, ROLL_POINTS);
            Arrays.setAll(grid[i], j -> height.applyAsDouble(atRoll, place(face, j, FACE_POINTS)));
        }
        double mean = Stream.of(grid)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return new Surface(
                roll,
                face,
                Stream.of(grid)
                        .map(row -> Arrays.stream(row)
                                .mapToObj(value -> value - mean)
                                .toList())
                        .toList());
    }

    private static double place(Range range, int index, int count) {
        return range.from() + range.length() * index / (count - 1);
    }

    public int rows() {
        return heights.size();
    }

    public int columns() {
        return heights.get(0).size();
    }

    public double at(int row, int column) {
        return heights.get(row).get(column);
    }

    /** Whether every place has a height. */
    boolean complete() {
        return defined().count() == (long) rows() * columns();
    }

    public double highest() {
        return defined().max().orElse(Double.NaN);
    }

    public double lowest() {
        return defined().min().orElse(Double.NaN);
    }

    /** The mean over the face of each profile's parabola over its chord; positive is convex. */
    public double profileCrowning() {
        return mean(IntStream.range(0, columns())
                .mapToDouble(column ->
                        Fit.parabola(alongProfile(row -> at(row, column)), roll).crowning(roll.length())));
    }

    /** As {@link #profileCrowning}, along the face. */
    public double leadCrowning() {
        return mean(IntStream.range(0, rows())
                .mapToDouble(row -> Fit.parabola(alongFace(row), face).crowning(face.length())));
    }

    /** How much more the material rises along the face at the last roll length than at the first, by least squares. */
    public double twist() {
        return Fit.line(alongProfile(row -> Fit.line(alongFace(row), face).slope()), roll)
                        .slope()
                * roll.length()
                * face.length();
    }

    private Curve alongFace(int row) {
        return new Curve(
                IntStream.range(0, columns())
                        .mapToDouble(column -> place(face, column, columns()))
                        .toArray(),
                heights.get(row).stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Curve alongProfile(IntToDoubleFunction byRow) {
        return new Curve(
                IntStream.range(0, rows())
                        .mapToDouble(row -> place(roll, row, rows()))
                        .toArray(),
                IntStream.range(0, rows()).mapToDouble(byRow).toArray());
    }

    private DoubleStream defined() {
        return heights.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite);
    }

    private static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
