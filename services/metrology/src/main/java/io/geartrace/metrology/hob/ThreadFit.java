package io.geartrace.metrology.hob;

import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Readings along a thread, taken apart by least squares: a + b·u + c·u² + a wave once a turn + what repeats with the
 * gashes. An effect that noise could explain is given as 0.
 *
 * @param slope µm per turn
 * @param bow µm by which the middle stands above the ends, per turn² of half length
 * @param wave the range of the wave, in µm
 * @param gashPattern the range of what each gash repeats from turn to turn beyond the wave, in µm
 */
record ThreadFit(double slope, double bow, double wave, double gashPattern) {
    /** Standard errors that an effect must exceed. */
    private static final double SIGNIFICANT = 4;

    /** Mean square between gashes over that within them; about the 0.1 % point of F for two turns of 12 gashes. */
    private static final double PATTERN_RATIO = 8;

    /** In fewer turns a wave cannot be told from a slope and a bow. */
    private static final double LEAST_TURNS = 1.4;

    private static final int TERMS = 5;

    /** Absent where the readings are too few to tell the terms apart. */
    static Optional<ThreadFit> of(Readings turns, HobGeometry hob) {
        if (turns.size() < 2 * TERMS || turns.span() < LEAST_TURNS) {
            return Optional.empty();
        }
        double middle = (turns.first() + turns.last()) / 2;
        RealMatrix terms = new Array2DRowRealMatrix(DoubleStream.of(turns.positions)
                .map(turn -> turn - middle)
                .mapToObj(u -> new double[] {1, u, u * u, Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u)})
                .toArray(double[][]::new));
        var solver = new QRDecomposition(terms, 1e-6).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector values = new ArrayRealVector(turns.values);
        RealVector fit = solver.solve(values);
        RealVector rest = values.subtract(terms.operate(fit));
        double sigma = rest.getNorm() / Math.sqrt(turns.size() - TERMS);
        // Each coefficient is a row of the pseudo-inverse times the readings, so that row's norm scales its error.
        RealMatrix inverse = solver.getInverse();
        double[] noise = IntStream.range(0, TERMS)
                .mapToDouble(i -> SIGNIFICANT * sigma * inverse.getRowVector(i).getNorm())
                .toArray();
        return Optional.of(new ThreadFit(
                beyond(noise[1], fit.getEntry(1)),
                -beyond(noise[2], fit.getEntry(2)),
                2 * beyond(Math.max(noise[3], noise[4]), Math.hypot(fit.getEntry(3), fit.getEntry(4))),
                gashPattern(turns, rest, hob)));
    }

    private static double beyond(double noise, double effect) {
        return Math.abs(effect) > noise ? effect : 0;
    }

    /** One-way analysis of variance of the residuals by gash. */
    private static double gashPattern(Readings turns, RealVector rest, HobGeometry hob) {
        Map<Long, List<Double>> byGash = new TreeMap<>();
        for (int i = 0; i < turns.size(); i++) {
            long edge = Math.round((turns.positions[i] - turns.first()) / hob.turnsPerEdge());
            byGash.computeIfAbsent(edge % hob.gashes(), gash -> new ArrayList<>())
                    .add(rest.getEntry(i));
        }
        int repeats = turns.size() - byGash.size();
        if (repeats < byGash.size() / 2 + 1 || byGash.size() < 4) {
            return 0;
        }
        var means = new DoubleSummaryStatistics();
        double between = 0;
        for (List<Double> gash : byGash.values()) {
            double mean =
                    gash.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            means.accept(mean);
            between += gash.size() * mean * mean;
        }
        double within = rest.dotProduct(rest) - between;
        return between / (byGash.size() - 1) > PATTERN_RATIO * within / repeats ? means.getMax() - means.getMin() : 0;
    }
}
