package io.geartrace.metrology.waviness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Takes the dominant sine, fits it anew together with those found before, and repeats on what is left (orthogonal
 * matching pursuit). So the side lobes that the gaps between teeth give a strong order are not taken for orders.
 */
final class Pursuit {
    private static final int MOST_ORDERS = 10;
    /** No tester resolves less, in µm. */
    private static final double LEAST_AMPLITUDE = 0.02;
    /** The chance that white noise alone gives an order. */
    private static final double FALSE_ALARM = 1e-3;
    /** An order that explains this share of what the best does, by the same data, is its rival. */
    private static final double RIVAL_SHARE = 0.7;

    private final List<Stretch> stretches;
    private final double[] measured;
    private final List<double[]> columns = new ArrayList<>();
    private final Map<Integer, List<Integer>> rivalsByOrder = new LinkedHashMap<>();
    private double[] coefficients = {};
    private Periodogram.Scan rest;

    Pursuit(List<Stretch> stretches, Periodogram periodogram) {
        this.stretches = stretches;
        measured = joined(stretch -> stretch.residuals);
        rest = periodogram.scan();
        while (rivalsByOrder.size() < MOST_ORDERS) {
            double[] before = rest.explained();
            int best = IntStream.range(0, before.length)
                    .reduce((a, b) -> before[b] > before[a] ? b : a)
                    .orElseThrow();
            double[] left = joined(stretch -> stretch.residuals);
            double variance = (Stretch.dot(left, left) - before[best])
                    / (periodogram.points() - Stretch.FORM_TERMS * stretches.size());
            // Under white noise, what one order explains is σ² times a χ² of two degrees of freedom.
            if (rest.amplitudes()[best] < LEAST_AMPLITUDE
                    || before[best] < 2 * variance * Math.log(before.length / FALSE_ALARM)) {
                break;
            }
            add(best);
            rest = periodogram.scan();
            double[] after = rest.explained();
            rivalsByOrder.put(
                    best,
                    IntStream.range(0, before.length)
                            .filter(order -> order != best
                                    && before[order] >= RIVAL_SHARE * before[best]
                                    && after[order] < before[order] / 2)
                            .boxed()
                            .toList());
        }
    }

    /** The highest first. */
    List<Order> orders(int teeth) {
        List<Order> orders = new ArrayList<>();
        rivalsByOrder.forEach((order, rivals) -> {
            int column = 2 * orders.size();
            orders.add(new Order(
                    order, Math.hypot(coefficients[column], coefficients[column + 1]), order % teeth == 0, rivals));
        });
        return orders.stream()
                .sorted(Comparator.comparingDouble(Order::amplitude).reversed())
                .toList();
    }

    /** The amplitude of an order in what the orders found leave unexplained. */
    double remaining(int order) {
        return rest.amplitudes()[order];
    }

    private void add(int order) {
        columns.add(joined(stretch -> stretch.wave(order, 0)));
        columns.add(joined(stretch -> stretch.wave(order, Math.PI / 2)));
        int size = columns.size();
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            right[i] = Stretch.dot(columns.get(i), measured);
            for (int j = 0; j <= i; j++) {
                normal[i][j] = Stretch.dot(columns.get(i), columns.get(j));
                normal[j][i] = normal[i][j];
            }
        }
        coefficients = new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        int point = 0;
        for (Stretch stretch : stretches) {
            for (int i = 0; i < stretch.residuals.length; i++, point++) {
                stretch.residuals[i] = measured[point];
                for (int column = 0; column < size; column++) {
                    stretch.residuals[i] -= coefficients[column] * columns.get(column)[point];
                }
            }
        }
    }

    private double[] joined(Function<Stretch, double[]> values) {
        return stretches.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
    }
}
