package io.geartrace.metrology.waviness;

import java.util.Arrays;

/** One trace over the gear's rotation, with all that a parabola can explain taken out of whatever is fitted to it. */
final class Stretch {
    /** Offset, slope and crowning. */
    static final int FORM_TERMS = 3;

    /** In radians. */
    final double[] angles;
    /** What is not yet explained, in µm. */
    final double[] residuals;
    /** Orthonormal over the points. */
    final double[][] form = new double[FORM_TERMS][];

    Stretch(double[] angles, double[] deviations) {
        this.angles = angles;
        double middle = angles[angles.length / 2];
        for (int power = 0; power < FORM_TERMS; power++) {
            double[] term = new double[angles.length];
            for (int i = 0; i < term.length; i++) {
                term[i] = power == 0 ? 1 : form[power - 1][i] * (angles[i] - middle);
            }
            removeForm(term, power);
            double length = Math.sqrt(dot(term, term));
            form[power] = Arrays.stream(term).map(value -> value / length).toArray();
        }
        residuals = deviations.clone();
        removeForm(residuals, FORM_TERMS);
    }

    double span() {
        return Math.abs(angles[angles.length - 1] - angles[0]);
    }

    /** cos(order·angle − phase), less its form. */
    double[] wave(int order, double phase) {
        double[] wave = Arrays.stream(angles)
                .map(angle -> Math.cos(order * angle - phase))
                .toArray();
        removeForm(wave, FORM_TERMS);
        return wave;
    }

    private void removeForm(double[] values, int terms) {
        for (int term = 0; term < terms; term++) {
            double share = dot(values, form[term]);
            for (int i = 0; i < values.length; i++) {
                values[i] -= share * form[term][i];
            }
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
