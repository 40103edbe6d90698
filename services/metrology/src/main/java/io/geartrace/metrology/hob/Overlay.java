package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The profile that a hob should cut, against the mean of those measured on its gears. Both are deviations from the
 * design over the range that all share, about their own mean. The mean over teeth is free of the blank's eccentricity.
 *
 * @param traces how many profiles were averaged
 * @param measuredRms of the measured profile, in µm
 * @param restRms of what is left once the predicted profile is taken off: mounting or machine
 */
public record Overlay(Flank flank, Curve predicted, Curve measured, int traces, double measuredRms, double restRms) {
    private static final int POINTS = 200;

    /** Absent unless this flank has both kinds of profile over a common range. */
    static Optional<Overlay> of(Flank flank, List<TraceResult> predicted, List<TraceResult> measured) {
        List<TraceResult> ours = usable(flank, predicted);
        List<TraceResult> theirs = usable(flank, measured);
        List<Range> ranges = Stream.concat(ours.stream(), theirs.stream())
                .map(trace -> Objects.requireNonNull(trace.range()))
                .toList();
        double from = ranges.stream().mapToDouble(Range::from).max().orElse(0);
        double to = ranges.stream().mapToDouble(Range::to).min().orElse(0);
        if (ours.isEmpty() || theirs.isEmpty() || !(from < to)) {
            return Optional.empty();
        }
        double[] lengths = IntStream.range(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                .filter(length -> Double.isFinite(mean(ours, length) + mean(theirs, length)))
                .toArray();
        if (lengths.length < 2) {
            return Optional.empty();
        }
        Curve expected = centred(Curve.of(lengths, length -> mean(ours, length)));
        Curve found = centred(Curve.of(lengths, length -> mean(theirs, length)));
        return Optional.of(
                new Overlay(flank, expected, found, theirs.size(), rms(found), rms(found.plus(-1, expected))));
    }

    /** The share of the measured profile's variance that the hob explains, from 0 to 1. Nothing is fitted. */
    public double explained() {
        return measuredRms > restRms ? 1 - restRms * restRms / (measuredRms * measuredRms) : 0;
    }

    private static List<TraceResult> usable(Flank flank, List<TraceResult> traces) {
        return traces.stream()
                .filter(trace -> trace.main()
                        && trace.trace().kind() == TraceKind.PROFILE
                        && trace.trace().flank() == flank)
                .filter(trace -> trace.range() != null && trace.fault() == null)
                .toList();
    }

    private static double mean(List<TraceResult> traces, double length) {
        return traces.stream()
                .mapToDouble(trace -> trace.curve().at(length)
                        - (trace.design() == null ? 0 : trace.design().at(length)))
                .average()
                .orElseThrow();
    }

    private static Curve centred(Curve curve) {
        return curve.shifted(-DoubleStream.of(curve.y()).average().orElseThrow());
    }

    private static double rms(Curve curve) {
        return Math.sqrt(DoubleStream.of(curve.y()).map(y -> y * y).average().orElseThrow());
    }
}
