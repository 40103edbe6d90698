package io.geartrace.model.part;

import io.geartrace.model.InputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A nominal flank as heights in µm at the crossings of roll lengths and face positions, both rising.
 *
 * @param heights one row for each roll length
 */
public record Grid(List<Double> roll, List<Double> face, List<List<Double>> heights) {
    /** Files round their ranges, so a grid that ends this near a place, in mm, still covers it. */
    private static final double REACH = 1e-3;

    public Grid {
        roll = rising(roll, "roll lengths");
        face = rising(face, "face positions");
        heights = heights.stream().map(List::copyOf).toList();
        int columns = face.size();
        if (heights.size() != roll.size() || heights.stream().anyMatch(row -> row.size() != columns)) {
            throw new InputException("the grid needs " + roll.size() + " rows, one for each roll length, of " + columns
                    + " heights each");
        }
    }

    private static List<Double> rising(List<Double> places, String what) {
        if (places.size() < 2 || IntStream.range(1, places.size()).anyMatch(i -> places.get(i) <= places.get(i - 1))) {
            throw new InputException("the grid needs two " + what + " or more, in rising order");
        }
        return List.copyOf(places);
    }

    /** Bilinear between the four nearest heights; NaN outside the grid. */
    public double at(double atRoll, double atFace) {
        int row = cell(roll, atRoll);
        int column = cell(face, atFace);
        if (row < 0 || column < 0) {
            return Double.NaN;
        }
        double up = share(roll, row, atRoll);
        double across = share(face, column, atFace);
        return (1 - up) * between(heights.get(row), column, across)
                + up * between(heights.get(row + 1), column, across);
    }

    private static int cell(List<Double> places, double place) {
        for (int i = 0; i + 1 < places.size(); i++) {
            if (place >= places.get(i) - REACH && place <= places.get(i + 1) + REACH) {
                return i;
            }
        }
        return -1;
    }

    private static double share(List<Double> places, int cell, double place) {
        return (place - places.get(cell)) / (places.get(cell + 1) - places.get(cell));
    }

    private static double between(List<Double> values, int cell, double share) {
        return (1 - share) * values.get(cell) + share * values.get(cell + 1);
    }
}
