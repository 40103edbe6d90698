package io.geartrace.metrology.curve;

import java.util.Optional;

/** The once-a-revolution part of values round a gear: mean + cosine·cos θ + sine·sin θ. */
public record Harmonic(double mean, double cosine, double sine) {
    /** The determinant below is 1/4 for evenly spread angles; under this, noise would be more than tripled. */
    private static final double WELL_SPREAD = 0.02;

    /** The least-squares fit, if the angles (radians) are spread round the gear well enough for one. */
    public static Optional<Harmonic> fit(double[] angles, double[] values) {
        int n = angles.length;
        double c = 0;
        double s = 0;
        double y = 0;
        double cc = 0;
        double cs = 0;
        double cy = 0;
        double sy = 0;
        for (int i = 0; i < n; i++) {
            double cos = Math.cos(angles[i]);
            double sin = Math.sin(angles[i]);
            c += cos / n;
            s += sin / n;
            y += values[i] / n;
            cc += cos * cos / n;
            cs += cos * sin / n;
            cy += cos * values[i] / n;
            sy += sin * values[i] / n;
        }
        double varCos = cc - c * c;
        double varSin = 1 - cc - s * s;
        double covariance = cs - c * s;
        double determinant = varCos * varSin - covariance * covariance;
        if (!(determinant > WELL_SPREAD)) {
            return Optional.empty();
        }
        double cosine = ((cy - c * y) * varSin - (sy - s * y) * covariance) / determinant;
        double sine = ((sy - s * y) * varCos - (cy - c * y) * covariance) / determinant;
        return Optional.of(new Harmonic(y - cosine * c - sine * s, cosine, sine));
    }

    /** The angle of a tooth from tooth 1, in the direction of counting. */
    public static double angle(double tooth, int teeth) {
        return 2 * Math.PI * (tooth - 1) / teeth;
    }

    public double amplitude() {
        return Math.hypot(cosine, sine);
    }

    /** The wave without its mean. */
    public double at(double angle) {
        return cosine * Math.cos(angle) + sine * Math.sin(angle);
    }

    /** The wave's rise per radian. */
    public double rise(double angle) {
        return sine * Math.cos(angle) - cosine * Math.sin(angle);
    }
}
