package io.geartrace.benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints results. */
final class Figures {
    private Figures() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of the project.
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** The least value that this share of all values does not exceed. */
    static double percentile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.ceil(share * values.size()) - 1);
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
