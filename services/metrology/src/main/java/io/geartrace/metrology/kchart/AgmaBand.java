package io.geartrace.metrology.kchart;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.inspection.Range;

/** The K-chart of AGMA 2000: −T·max(u, 1 − u) ≤ e ≤ 0, with u from 0 to 1 over the range. */
public final class AgmaBand {
    private AgmaBand() {}

    public static Curve upper(Range range) {
        return new Curve(new double[] {range.from(), range.to()}, new double[] {0, 0});
    }

    public static Curve lower(Range range, double tolerance) {
        return new Curve(
                new double[] {range.from(), range.middle(), range.to()},
                new double[] {-tolerance, -tolerance / 2, -tolerance});
    }

    /** The least T whose band holds a trace with its high point on the upper line. */
    public static double toleranceNeeded(Curve trace, Range range) {
        double top = trace.max(range);
        double needed = 0;
        for (int i = trace.from(range.from()), end = trace.to(range.to()); i < end; i++) {
            double share = 0.5 + Math.abs(trace.x()[i] - range.middle()) / range.length();
            double tolerance = (top - trace.y()[i]) / share;
            if (tolerance > needed) {
                needed = tolerance;
            }
        }
        return needed;
    }
}
