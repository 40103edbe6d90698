package io.geartrace.metrology.curve;

import java.util.Arrays;

/**
 * The Gaussian low-pass of ISO 1328-1:2013: weights ∝ exp(−π(x/(aλ))²) with a = √(ln 2/π), which pass half of a sine of
 * wavelength λ. Each point is the height of a weighted least-squares line through its neighbours. Inside an evenly
 * spaced trace that is the plain convolution; at ends, gaps and uneven steps it keeps a slope from bending the curve.
 * Undefined points stay undefined.
 */
public final class GaussianFilter {
    private static final double A = Math.sqrt(Math.log(2) / Math.PI);

    /** In cutoffs. The weight there is 10⁻⁴ of that in the middle. */
    private static final double REACH = 0.8;

    /** Steps that differ by less than this share count as even: files round their positions. */
    private static final double EVEN = 0.01;

    private static final int TABLE_STEPS = 1024;
    private static final double[] WEIGHTS = weights();

    private GaussianFilter() {}

    public static Curve apply(Curve curve, double cutoff) {
        double[] x = curve.x();
        double[] y = curve.y();
        int n = x.length;
        if (n < 3) {
            return curve;
        }
        double[] smooth = new double[n];
        Arrays.fill(smooth, Double.NaN);
        double step = (x[n - 1] - x[0]) / (n - 1);
        if (even(x, step)) {
            convolve(y, step / cutoff, smooth);
        }
        double[] widths = widths(x, cutoff);
        for (int i = 0; i < n; i++) {
            if (Double.isNaN(smooth[i]) && !Double.isNaN(y[i])) {
                smooth[i] = regress(x, y, widths, i, cutoff);
            }
        }
        return new Curve(x, smooth);
    }

    /** Leaves NaN wherever the window meets an end or an undefined point. */
    private static void convolve(double[] y, double stepInCutoffs, double[] smooth) {
        int half = (int) Math.min(y.length, REACH / stepInCutoffs);
        int end = y.length - half;
        if (half >= end) {
            return;
        }
        double total = 1;
        System.arraycopy(y, half, smooth, half, end - half);
        for (int k = 1; k <= half; k++) {
            double weight = weight(k * stepInCutoffs);
            total += 2 * weight;
            for (int i = half; i < end; i++) {
                smooth[i] += weight * (y[i - k] + y[i + k]);
            }
        }
        for (int i = half; i < end; i++) {
            smooth[i] /= total;
        }
    }

    private static double regress(double[] x, double[] y, double[] widths, int at, double cutoff) {
        double reach = REACH * cutoff;
        int first = at;
        while (first > 0 && x[at] - x[first - 1] <= reach) {
            first--;
        }
        double w = 0;
        double wu = 0;
        double wuu = 0;
        double wy = 0;
        double wuy = 0;
        for (int i = first; i < x.length && x[i] - x[at] <= reach; i++) {
            if (!Double.isNaN(y[i])) {
                double u = (x[i] - x[at]) / cutoff;
                double weight = weight(Math.abs(u)) * widths[i];
                double rise = y[i] - y[at];
                w += weight;
                wu += weight * u;
                wuu += weight * u * u;
                wy += weight * rise;
                wuy += weight * u * rise;
            }
        }
        double determinant = w * wuu - wu * wu;
        return determinant > 0 ? y[at] + (wy * wuu - wu * wuy) / determinant : y[at];
    }

    /** The length that each point stands for, so that a cluster of points weighs no more than its stretch of flank. */
    private static double[] widths(double[] x, double cutoff) {
        double[] widths = new double[x.length];
        double most = cutoff / 4;
        for (int i = 0; i < x.length; i++) {
            double before = i > 0 ? x[i] - x[i - 1] : x[1] - x[0];
            double after = i + 1 < x.length ? x[i + 1] - x[i] : before;
            widths[i] = (before < most ? before : most) + (after < most ? after : most);
        }
        return widths;
    }

    private static boolean even(double[] x, double step) {
        for (int i = 1; i < x.length; i++) {
            if (Math.abs(x[i] - x[i - 1] - step) > EVEN * step) {
                return false;
            }
        }
        return true;
    }

    /** From a table, as exp would take most of the time; good to 10⁻⁵. */
    private static double weight(double distanceInCutoffs) {
        double place = distanceInCutoffs * (TABLE_STEPS / REACH);
        int index = (int) place;
        return WEIGHTS[index] + (place - index) * (WEIGHTS[index + 1] - WEIGHTS[index]);
    }

    private static double[] weights() {
        double[] weights = new double[TABLE_STEPS + 2];
        for (int i = 0; i < weights.length; i++) {
            double u = i * REACH / TABLE_STEPS / A;
            weights[i] = Math.exp(-Math.PI * u * u);
        }
        return weights;
    }
}
