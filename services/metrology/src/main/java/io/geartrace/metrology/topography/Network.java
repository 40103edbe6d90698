package io.geartrace.metrology.topography;

import io.geartrace.metrology.curve.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The profile and lead traces of one flank, each shifted so that they meet at their crossings as well as they can. */
final class Network {
    /** A trace at its place: a face position for a profile, a roll length for a lead. */
    record Line(double at, Curve curve) {}

    private final List<Line> profiles;
    private final List<Line> leads;
    /** Those of the profiles, then those of the leads. */
    private final double[] offsets;

    private final int crossings;
    private final boolean connected;

    /** Each list is sorted by place, with no place twice. */
    Network(List<Line> profiles, List<Line> leads) {
        this.profiles = profiles;
        this.leads = leads;
        int size = profiles.size() + leads.size();
        // The normal equations of Σ (gap + profile's offset − lead's offset)²: the Laplacian of the crossings' graph.
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        int count = 0;
        for (int p = 0; p < profiles.size(); p++) {
            for (int l = 0; l < leads.size(); l++) {
                double gap = profiles.get(p).curve().at(leads.get(l).at())
                        - leads.get(l).curve().at(profiles.get(p).at());
                if (!Double.isNaN(gap)) {
                    int q = profiles.size() + l;
                    normal[p][p]++;
                    normal[q][q]++;
                    normal[p][q]--;
                    normal[q][p]--;
                    right[p] -= gap;
                    right[q] += gap;
                    count++;
                }
            }
        }
        var decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false));
        // A connected graph's Laplacian has one zero eigenvalue: the height of the whole, which nothing measures.
        connected = decomposition.getSingularValues()[size - 2] > 1e-6;
        crossings = count;
        for (double[] row : normal) {
            Arrays.setAll(row, i -> row[i] + 1);
        }
        offsets = new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    boolean connected() {
        return connected;
    }

    /** The largest gap left at a crossing; NaN where there are so few crossings that they always meet. */
    double misfit() {
        if (crossings < offsets.length) {
            return Double.NaN;
        }
        double largest = 0;
        for (int p = 0; p < profiles.size(); p++) {
            for (int l = 0; l < leads.size(); l++) {
                double gap = Math.abs(
                        profile(p, leads.get(l).at()) - lead(l, profiles.get(p).at()));
                largest = gap > largest ? gap : largest;
            }
        }
        return largest;
    }

    /**
     * Gordon's surface through a network of curves: the profiles blended along the face, plus the leads blended along
     * the profile, less the blend of their crossings. With straight blends it is exact for f(roll) + g(face) + twist.
     */
    double height(double roll, double face) {
        return blend(profiles, face, p -> profile(p, roll))
                + blend(leads, roll, l -> lead(l, face))
                - blend(profiles, face, p -> blend(leads, roll, l -> crossing(p, l)));
    }

    private double profile(int index, double roll) {
        return profiles.get(index).curve().at(roll) + offsets[index];
    }

    private double lead(int index, double face) {
        return leads.get(index).curve().at(face) + offsets[profiles.size() + index];
    }

    private double crossing(int p, int l) {
        double onProfile = profile(p, leads.get(l).at());
        double onLead = lead(l, profiles.get(p).at());
        return Double.isNaN(onProfile) ? onLead : Double.isNaN(onLead) ? onProfile : (onProfile + onLead) / 2;
    }

    /** Straight between the two nearest lines, and straight on beyond the outermost. */
    private static double blend(List<Line> lines, double place, IntToDoubleFunction value) {
        if (lines.size() == 1) {
            return value.applyAsDouble(0);
        }
        int upper = 1;
        while (upper < lines.size() - 1 && lines.get(upper).at() < place) {
            upper++;
        }
        double share = (place - lines.get(upper - 1).at())
                / (lines.get(upper).at() - lines.get(upper - 1).at());
        return (1 - share) * value.applyAsDouble(upper - 1) + share * value.applyAsDouble(upper);
    }
}
