package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Fit;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.inspection.Range;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Arithmetic on sampled curves, which the causes share. */
final class Samples {
    private Samples() {}

    /** A trace less its design, at evenly spaced places over its evaluation range. */
    static Curve of(TraceResult trace, int points) {
        Range range = Objects.requireNonNull(trace.range());
        Curve design = trace.design();
        double[] places = new double[points];
        Arrays.setAll(places, i -> range.from() + range.length() * (i + 0.5) / points);
        return Curve.of(places, place -> trace.curve().at(place) - (design == null ? 0 : design.at(place)));
    }

    /** What a parabola leaves of a curve; 0 at undefined points. */
    static double[] ripple(Curve curve) {
        var whole = new Range(curve.x()[0], curve.x()[curve.size() - 1]);
        double[] ripple = Fit.parabola(curve, whole).residuals(curve).y();
        Arrays.setAll(ripple, i -> Double.isNaN(ripple[i]) ? 0 : ripple[i]);
        return ripple;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
