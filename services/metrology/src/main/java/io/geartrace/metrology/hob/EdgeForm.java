package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * The shape that all cutting edges of a flank share. An edge that stands proud cuts well away from its point of
 * contact, at heights which the line of action read on other edges; this tells what it looks like there.
 */
final class EdgeForm {
    private static final int HIGHEST_DEGREE = 4;

    /** A fit must leave this many readings over, or its residual says nothing. */
    private static final int SPARE_READINGS = 4;

    /** No tester resolves less than this, in µm, so no fit is better for a smaller residual. */
    private static final double RESOLUTION = 0.02;

    /** A polynomial over the line, and its Bayesian information criterion: the less, the better. */
    private record Candidate(RealVector coefficients, double criterion) {}

    private EdgeForm() {}

    /** As µm over the positions of the line: the flank's edge profile where one was measured, else an estimate. */
    static Curve of(HobTraces traces, Flank flank, int start, Readings edges, double reference) {
        double heightPerMm =
                LineOfAction.rise(flank) * Math.sin(Math.toRadians(traces.hob().pressureAngle()));
        return traces.of(TraceKind.EDGE_PROFILE, flank, start).stream()
                .findFirst()
                .map(Readings::of)
                .map(profile -> Curve.of(edges.positions, position -> profile.at((position - reference) * heightPerMm)))
                .orElseGet(() -> estimated(edges, traces.hob()));
    }

    /**
     * From the line itself: a polynomial, fitted together with a wave once a turn or an offset for each gash. Its
     * degree is no higher than the readings bear out, as scatter from edge to edge is no form.
     */
    private static Curve estimated(Readings edges, HobGeometry hob) {
        RealVector best = IntStream.rangeClosed(0, HIGHEST_DEGREE)
                .boxed()
                .flatMap(degree -> Stream.of(false, true).flatMap(byGash -> fit(edges, hob, degree, byGash).stream()))
                .min(Comparator.comparingDouble(Candidate::criterion))
                .map(Candidate::coefficients)
                .orElseGet(ArrayRealVector::new);
        return Curve.of(
                edges.positions,
                position -> IntStream.range(0, best.getDimension())
                        .mapToDouble(i -> best.getEntry(i) * Math.pow(scaled(edges, position), i + 1))
                        .sum());
    }

    private static Optional<Candidate> fit(Readings edges, HobGeometry hob, int degree, boolean byGash) {
        int count = edges.size();
        int terms = degree + (byGash ? hob.gashes() : 3);
        if (count < terms + SPARE_READINGS) {
            return Optional.empty();
        }
        var matrix = new Array2DRowRealMatrix(count, terms);
        for (int i = 0; i < count; i++) {
            double along = edges.positions[i] - edges.first();
            for (int power = 1; power <= degree; power++) {
                matrix.setEntry(i, power - 1, Math.pow(scaled(edges, edges.positions[i]), power));
            }
            if (byGash) {
                matrix.setEntry(i, degree + Math.floorMod(Math.round(along / hob.actionEdgeStep()), hob.gashes()), 1);
            } else {
                matrix.setEntry(i, degree, 1);
                matrix.setEntry(i, degree + 1, Math.cos(2 * Math.PI * along / hob.actionPerTurn()));
                matrix.setEntry(i, degree + 2, Math.sin(2 * Math.PI * along / hob.actionPerTurn()));
            }
        }
        var solver = new QRDecomposition(matrix, 1e-6).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        var values = new ArrayRealVector(edges.values);
        RealVector fit = solver.solve(values);
        double residual = Math.max(RESOLUTION, values.getDistance(matrix.operate(fit)) / Math.sqrt(count - terms));
        return Optional.of(
                new Candidate(fit.getSubVector(0, degree), 2 * count * Math.log(residual) + terms * Math.log(count)));
    }

    /** From −1 at the first reading to 1 at the last. */
    private static double scaled(Readings edges, double position) {
        return 2 * (position - edges.first()) / edges.span() - 1;
    }
}
