package io.geartrace.metrology.waviness;

import java.util.Arrays;
import java.util.List;

/**
 * For each order, the least-squares fit of one sine round the gear together with a parabola of each trace's own. Unlike
 * a Fourier transform it needs no even steps and no closed curve (Vaníček's least-squares spectral analysis).
 */
final class Periodogram {
    /** An order counts as measurable while the parabolas leave this share of its sine, at its worst phase. */
    private static final double LEAST_SHARE = 0.15;

    private final List<Stretch> stretches;
    private final int points;
    /** The normal equations of cosine and sine, by order. */
    private final double[] cosCos;

    private final double[] cosSin;
    private final double[] sinSin;

    /** By order: the amplitude fitted, and the sum of squares that it explains. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and not shared outside the package.
    record Scan(double[] amplitudes, double[] explained) {}

    private interface Visitor {
        void visit(Stretch stretch, int order, double[] cos, double[] sin);
    }

    Periodogram(List<Stretch> stretches, int lastOrder) {
        this.stretches = stretches;
        points = stretches.stream().mapToInt(stretch -> stretch.angles.length).sum();
        cosCos = new double[lastOrder + 1];
        cosSin = new double[lastOrder + 1];
        sinSin = new double[lastOrder + 1];
        eachOrder((stretch, order, cos, sin) -> {
            double squares = Stretch.dot(cos, cos);
            cosCos[order] += squares;
            sinSin[order] += cos.length - squares;
            cosSin[order] += Stretch.dot(cos, sin);
            for (double[] term : stretch.form) {
                double ofCos = Stretch.dot(cos, term);
                double ofSin = Stretch.dot(sin, term);
                cosCos[order] -= ofCos * ofCos;
                cosSin[order] -= ofCos * ofSin;
                sinSin[order] -= ofSin * ofSin;
            }
        });
    }

    int points() {
        return points;
    }

    /** The lowest order that is not taken for slope and crowning; beyond the last if there is none. */
    int firstOrder() {
        int order = 1;
        while (order < cosCos.length && leastEigenvalue(order) < LEAST_SHARE * points / 2) {
            order++;
        }
        return order;
    }

    private double leastEigenvalue(int order) {
        return (cosCos[order] + sinSin[order]) / 2 - Math.hypot((cosCos[order] - sinSin[order]) / 2, cosSin[order]);
    }

    /** Fits each order, alone, to the residuals as they now are. */
    Scan scan() {
        double[] withCos = new double[cosCos.length];
        double[] withSin = new double[cosCos.length];
        eachOrder((stretch, order, cos, sin) -> {
            withCos[order] += Stretch.dot(cos, stretch.residuals);
            withSin[order] += Stretch.dot(sin, stretch.residuals);
        });
        var scan = new Scan(new double[cosCos.length], new double[cosCos.length]);
        for (int order = firstOrder(); order < cosCos.length; order++) {
            double determinant = cosCos[order] * sinSin[order] - cosSin[order] * cosSin[order];
            double a = (withCos[order] * sinSin[order] - withSin[order] * cosSin[order]) / determinant;
            double b = (withSin[order] * cosCos[order] - withCos[order] * cosSin[order]) / determinant;
            scan.amplitudes()[order] = Math.hypot(a, b);
            scan.explained()[order] = a * withCos[order] + b * withSin[order];
        }
        return scan;
    }

    /** Steps from order to order by the addition theorems, as a sine for each point and order would be far slower. */
    private void eachOrder(Visitor visitor) {
        for (Stretch stretch : stretches) {
            double[] stepCos = Arrays.stream(stretch.angles).map(Math::cos).toArray();
            double[] stepSin = Arrays.stream(stretch.angles).map(Math::sin).toArray();
            double[] cos = stepCos.clone();
            double[] sin = stepSin.clone();
            for (int order = 1; order < cosCos.length; order++) {
                visitor.visit(stretch, order, cos, sin);
                for (int i = 0; i < cos.length; i++) {
                    double next = cos[i] * stepCos[i] - sin[i] * stepSin[i];
                    sin[i] = sin[i] * stepCos[i] + cos[i] * stepSin[i];
                    cos[i] = next;
                }
            }
        }
    }
}
