package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.part.Design;

/**
 * Where a relief is measured.
 *
 * @param high whether it lies at the high positions of its trace
 * @param designed the µm that the design takes away at the outer end; 0 where only the zone is known
 */
record ReliefZone(
        String amountSymbol, String lengthSymbol, Range range, boolean high, double designed, Design.Shape shape) {
    private static final int FEWEST_POINTS = 3;

    double outerEnd() {
        return high ? range.to() : range.from();
    }

    /** The design's deviation at a position. It goes on beyond the outer end. */
    double design(double position) {
        double share = (high ? position - range.from() : range.to() - position) / range.length();
        return share <= 0 ? 0 : -designed * (shape == Design.Shape.LINEAR ? share : share * share);
    }

    /** The relief's own line less the flank's, at the outer end: negative where material is taken away. */
    double amount(Curve trace, Fit flank) {
        Fit relief = shape == Design.Shape.LINEAR ? Fit.line(trace, range) : Fit.parabola(trace, range);
        return relief.at(outerEnd()) - flank.at(outerEnd());
    }

    /** From where the relief really begins to the outer end; NaN if the trace shows no such place. */
    double length(Curve trace, Fit flank, Range core) {
        Range searched = high ? new Range(core.middle(), range.to()) : new Range(range.from(), core.middle());
        double start;
        if (shape == Design.Shape.LINEAR) {
            start = knee(trace, searched);
        } else {
            Fit parabola = Fit.parabola(flank.residuals(trace), range);
            start = parabola.centre() - parabola.slope() / (2 * parabola.bend());
        }
        return start > searched.from() && start < searched.to() ? Math.abs(outerEnd() - start) : Double.NaN;
    }

    /** Where two lines meet that, split at the best point, fit the trace with the least squares. */
    private static double knee(Curve trace, Range searched) {
        double[] x = trace.x();
        double[] y = trace.y();
        int from = trace.from(searched.from());
        int to = trace.to(searched.to());
        double[] before = new double[5];
        double[] after = new double[5];
        double level = trace.max(searched);
        for (int i = from; i < to; i++) {
            add(after, 1, x[i] - searched.middle(), y[i] - level);
        }
        double best = Double.NEGATIVE_INFINITY;
        int split = -1;
        for (int i = from; i < to - 1; i++) {
            add(before, 1, x[i] - searched.middle(), y[i] - level);
            add(after, -1, x[i] - searched.middle(), y[i] - level);
            double explained = before[0] < FEWEST_POINTS || after[0] < FEWEST_POINTS
                    ? Double.NaN
                    : explained(before) + explained(after);
            if (explained > best) {
                best = explained;
                split = i;
            }
        }
        if (split < 0) {
            return Double.NaN;
        }
        Fit first = Fit.line(trace, new Range(searched.from(), x[split]));
        Fit second = Fit.line(trace, new Range(x[split + 1], searched.to()));
        return x[split] + (second.at(x[split]) - first.at(x[split])) / (first.slope() - second.slope());
    }

    /** The sums are n, Σx, Σy, Σx² and Σxy. */
    private static void add(double[] sums, int sign, double x, double y) {
        if (!Double.isNaN(y)) {
            sums[0] += sign;
            sums[1] += sign * x;
            sums[2] += sign * y;
            sums[3] += sign * x * x;
            sums[4] += sign * x * y;
        }
    }

    /** The part of Σy² that a line accounts for. */
    private static double explained(double[] sums) {
        double covariance = sums[4] - sums[1] * sums[2] / sums[0];
        return sums[2] * sums[2] / sums[0] + covariance * covariance / (sums[3] - sums[1] * sums[1] / sums[0]);
    }
}
