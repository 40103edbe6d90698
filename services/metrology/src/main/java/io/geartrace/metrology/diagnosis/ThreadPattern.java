package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A pitch that repeats every few teeth, as each start of a hob cuts its own spaces. A start that lies out of place moves
 * its spaces and leaves their width; a hob that runs out changes their width.
 */
final class ThreadPattern {
    static final int MOST_STARTS = 6;
    private static final int FEWEST_REPEATS = 4;
    private static final double LEAST_CORRELATION = 0.6;
    /** A smooth wave of the index correlates at every short distance, and at one tooth most of all. */
    private static final double SMOOTH = 0.4;

    private ThreadPattern() {}

    /** From the index of each flank, without its eccentricity and its damaged teeth. */
    static List<Suspect> suspects(Symptoms symptoms, Flank facingNextTooth, Map<Flank, double[]> index) {
        int teeth = symptoms.gear.teeth();
        List<double[]> pitches = index.values().stream()
                .map(places -> IntStream.range(0, teeth)
                        .mapToDouble(i -> places[(i + 1) % teeth] - places[i])
                        .toArray())
                .toList();
        int starts = IntStream.rangeClosed(2, Math.min(MOST_STARTS, teeth / FEWEST_REPEATS))
                .filter(period -> correlation(pitches, period) >= LEAST_CORRELATION)
                .findFirst()
                .orElse(0);
        if (starts == 0 || correlation(pitches, 1) > SMOOTH) {
            return List.of();
        }
        String repeats = "The pitch repeats every " + starts + " teeth (correlation "
                + Decimals.fixed(correlation(pitches, starts), 2) + ")";
        String advice =
                "Measure the hob's starts against each other. A number of starts that shares no factor with the teeth spreads the error.";
        double[] opening = index.get(facingNextTooth);
        double[] closing = index.get(facingNextTooth == Flank.LEFT ? Flank.RIGHT : Flank.LEFT);
        if (opening == null || closing == null) {
            double step = swing(index.values().iterator().next(), starts);
            return List.of(Suspect.of(
                    Cause.THREAD_ERROR,
                    step,
                    symptoms.tolerance("fp"),
                    summary(starts, step),
                    repeats + ". The index of one flank cannot tell this from the runout of such a hob.",
                    advice));
        }
        double place = swing(
                IntStream.range(0, teeth)
                        .mapToDouble(i -> (closing[(i + 1) % teeth] + opening[i]) / 2)
                        .toArray(),
                starts);
        double width = swing(
                IntStream.range(0, teeth)
                        .mapToDouble(i -> closing[(i + 1) % teeth] - opening[i])
                        .toArray(),
                starts);
        String both = repeats + ": the places of the spaces by " + um(place) + ", their widths by " + um(width) + ".";
        return List.of(
                Suspect.of(
                        Cause.THREAD_ERROR,
                        place,
                        symptoms.tolerance("fp"),
                        summary(starts, place),
                        both
                                + (width > place
                                        ? " A hob that runs out moves the spaces too, so the two cannot be told apart here."
                                        : ""),
                        advice),
                Suspect.of(
                        Cause.HOB_RUNOUT,
                        width / 2,
                        symptoms.tolerance("fp"),
                        "A hob with " + starts + " starts runs out.",
                        both + " This cannot tell runout from starts of unequal thickness.",
                        HobWave.ADVICE));
    }

    private static String summary(int starts, double step) {
        return "The " + starts + " starts of the hob are unevenly spaced, by about " + um(step) + ".";
    }

    private static double correlation(List<double[]> pitches, int apart) {
        double products = 0;
        double squares = 0;
        for (double[] pitch : pitches) {
            for (int i = 0; i < pitch.length; i++) {
                products += pitch[i] * pitch[(i + apart) % pitch.length];
                squares += pitch[i] * pitch[i];
            }
        }
        return products / squares;
    }

    /** The typical range within one repeat of the pattern. */
    private static double swing(double[] values, int period) {
        return Samples.median(IntStream.rangeClosed(0, values.length - period).mapToDouble(first -> {
            var repeat = Arrays.stream(values, first, first + period).summaryStatistics();
            return repeat.getMax() - repeat.getMin();
        }));
    }
}
