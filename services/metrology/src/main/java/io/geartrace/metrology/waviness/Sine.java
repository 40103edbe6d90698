package io.geartrace.metrology.waviness;

/** One sine in evenly spaced values. */
public final class Sine {
    private Sine() {}

    /** The amplitude of the wave that advances by {@code step} radians from value to value, by Goertzel's recurrence. */
    public static double amplitude(double[] values, double step) {
        double twiceCos = 2 * Math.cos(step);
        double last = 0;
        double before = 0;
        for (double value : values) {
            double next = value + twiceCos * last - before;
            before = last;
            last = next;
        }
        return 2 * Math.hypot(last - before * Math.cos(step), before * Math.sin(step)) / values.length;
    }
}
