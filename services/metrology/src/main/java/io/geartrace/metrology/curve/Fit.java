package io.geartrace.metrology.curve;

import io.geartrace.model.inspection.Range;

/**
 * A least-squares line or parabola, y = height + slope·u + bend·u² with u = x − centre. Every defined point counts
 * alike, as it does on testers. All coefficients are NaN where there are too few points.
 */
public record Fit(double centre, double height, double slope, double bend) {
    public static Fit line(Curve curve, Range range) {
        return of(curve, range, false);
    }

    public static Fit parabola(Curve curve, Range range) {
        return of(curve, range, true);
    }

    public double at(double x) {
        double u = x - centre;
        return height + (slope + bend * u) * u;
    }

    /** What is left of a curve when this fit is taken from it. */
    public Curve residuals(Curve curve) {
        double[] x = curve.x();
        double[] y = curve.y();
        double[] left = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            left[i] = y[i] - at(x[i]);
        }
        return new Curve(x, left);
    }

    /** The parabola's height over a chord of this length; positive is convex. */
    public double crowning(double chord) {
        return -bend * chord * chord / 4;
    }

    /** Projects onto polynomials that are orthogonal over the points (Forsythe, 1957), which needs no matrix. */
    private static Fit of(Curve curve, Range range, boolean bent) {
        double[] x = curve.x();
        double[] y = curve.y();
        int from = curve.from(range.from());
        int to = curve.to(range.to());
        int n = 0;
        double sumX = 0;
        double sumY = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(y[i])) {
                n++;
                sumX += x[i];
                sumY += y[i];
            }
        }
        if (n < (bent ? 3 : 2)) {
            return new Fit(range.middle(), Double.NaN, Double.NaN, Double.NaN);
        }
        double centre = sumX / n;
        double mean = sumY / n;
        double u2 = 0;
        double u3 = 0;
        double u4 = 0;
        double uy = 0;
        double uuy = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(y[i])) {
                double u = x[i] - centre;
                double square = u * u;
                u2 += square;
                u3 += square * u;
                u4 += square * square;
                uy += u * (y[i] - mean);
                uuy += square * (y[i] - mean);
            }
        }
        double slope = uy / u2;
        double bend = bent ? (uuy - u3 * slope) / (u4 - u3 * u3 / u2 - u2 * u2 / n) : 0;
        return new Fit(centre, mean - bend * u2 / n, slope - bend * u3 / u2, bend);
    }
}
