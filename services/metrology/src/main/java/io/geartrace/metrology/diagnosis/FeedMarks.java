package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.diagnosis.Suspect.um;

import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.metrology.waviness.Sine;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Scallops along the lead, one for each turn of the gear under the hob. */
final class FeedMarks {
    private static final int POINTS = 160;
    /** Waves in the evaluation range, in tenths. */
    private static final int FEWEST = 25;

    private static final int MOST = 300;
    private static final int MOST_TRACES = 8;
    private static final double LEAST_EXPLAINED = 0.5;
    /** Below this share of the form tolerance the leads cannot hold marks that matter. */
    private static final double WORTH_A_LOOK = 0.35;
    /** A row of parabolic arcs of depth h has harmonics of amplitude 4h/(π·k)². */
    private static final double DEPTH_PER_AMPLITUDE = Math.PI * Math.PI / 4;
    /** Half of what the second harmonic of such arcs has, as a share of the first. */
    private static final double CUSPED = 0.125;

    private FeedMarks() {}

    static Optional<Suspect> suspect(Symptoms symptoms) {
        double tolerance = symptoms.tolerance("ffb");
        if (symptoms.largest("ffb") < WORTH_A_LOOK * tolerance) {
            return Optional.empty();
        }
        List<TraceResult> leads = Stream.of(Flank.values())
                .flatMap(flank -> symptoms.result.evaluated(TraceKind.LEAD, flank).stream()
                        .limit(MOST_TRACES / 2))
                .toList();
        List<double[]> ripples = leads.stream()
                .map(lead -> Samples.ripple(Samples.of(lead, POINTS)))
                .toList();
        if (ripples.isEmpty()) {
            return Optional.empty();
        }
        // Medians, so that a nick on one tooth does not count.
        double variance = Samples.median(ripples.stream().mapToDouble(ripple -> Samples.dot(ripple, ripple) / POINTS));
        if (Math.sqrt(2 * variance) * DEPTH_PER_AMPLITUDE < Suspect.MATTERS * tolerance) {
            return Optional.empty();
        }
        double waves = 0;
        double amplitude = 0;
        for (int tenths = FEWEST; tenths <= MOST; tenths++) {
            double found = amplitude(ripples, tenths / 10.0);
            if (found > amplitude) {
                amplitude = found;
                waves = tenths / 10.0;
            }
        }
        double depth = DEPTH_PER_AMPLITUDE * amplitude;
        if (amplitude * amplitude / 2 < LEAST_EXPLAINED * variance || depth < Suspect.MATTERS * tolerance) {
            return Optional.empty();
        }
        double feed = Objects.requireNonNull(leads.get(0).range()).length() / waves;
        boolean cusped = amplitude(ripples, 2 * waves) >= CUSPED * amplitude;
        return Optional.of(
                Suspect.of(
                        Cause.FEED_MARKS,
                        depth,
                        tolerance,
                        "Feed marks " + um(depth) + " deep, every " + millimetres(feed) + ".",
                        "The leads repeat every " + millimetres(feed)
                                + (cusped
                                        ? ", in arcs with sharp crests."
                                        : ", but as a plain sine: this cannot tell feed marks from vibration."),
                        "Their depth goes with the square of the feed: "
                                + millimetres(feed * Math.sqrt(tolerance / 3 / depth))
                                + " per turn would leave a third of the tolerance. If the feed is already a half or a third of their spacing, one start of the hob cuts deeper than the others."));
    }

    private static double amplitude(List<double[]> ripples, double waves) {
        return Samples.median(
                ripples.stream().mapToDouble(ripple -> Sine.amplitude(ripple, 2 * Math.PI * waves / POINTS)));
    }

    private static String millimetres(double length) {
        return Decimals.fixed(length, 2) + " mm";
    }
}
