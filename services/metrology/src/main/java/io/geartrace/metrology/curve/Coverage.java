package io.geartrace.metrology.curve;

import io.geartrace.model.Decimals;
import io.geartrace.model.inspection.Range;
import java.util.Optional;

/** Whether a trace has seen enough of a range to be judged over it. */
public final class Coverage {
    // Shares of the range's length.
    private static final double MISSING_END = 0.02;
    private static final double LONGEST_GAP = 0.10;
    private static final double ALL_GAPS = 0.20;

    private static final int FEWEST_POINTS = 5;

    /** Between points this many mean steps apart, rows are missing. */
    private static final double GAP_STEPS = 3;

    private Coverage() {}

    /** Why the curve does not cover the range, if so; {@code what} names the range. */
    public static Optional<String> fault(Curve curve, Range range, String what) {
        Range extent = curve.extent().orElse(null);
        int count = curve.count(range);
        if (extent == null || count < FEWEST_POINTS) {
            return Optional.of("it has " + count + " defined points in " + what + " (" + text(range) + ")");
        }
        double slack = MISSING_END * range.length();
        if (extent.from() > range.from() + slack || extent.to() < range.to() - slack) {
            return Optional.of(
                    "it runs from " + text(extent) + " and does not cover " + what + " (" + text(range) + ")");
        }
        double[] x = curve.x();
        double[] y = curve.y();
        double step = (x[x.length - 1] - x[0]) / (x.length - 1);
        double missing = 0;
        int previous = -1;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(y[i])) {
                continue;
            }
            if (previous >= 0 && (i - previous > 1 || x[i] - x[previous] > GAP_STEPS * step)) {
                double gap = Math.min(x[i], range.to()) - Math.max(x[previous], range.from()) - step;
                if (gap > LONGEST_GAP * range.length()) {
                    return Optional.of("it has a gap from " + text(new Range(x[previous], x[i])) + " in " + what);
                }
                missing += i - previous > 1 ? Math.max(0, gap) : 0;
            }
            previous = i;
        }
        return missing > ALL_GAPS * range.length()
                ? Optional.of(Math.round(100 * missing / range.length()) + " % of " + what + " is undefined")
                : Optional.empty();
    }

    /** "5 to 14.5 mm". */
    public static String text(Range range) {
        return Decimals.upTo(range.from(), 3) + " to " + Decimals.upTo(range.to(), 3) + " mm";
    }
}
