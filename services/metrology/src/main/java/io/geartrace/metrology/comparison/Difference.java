package io.geartrace.metrology.comparison;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A trace after less the same trace before, in µm of material, over the range that both evaluate. The tilt that the two
 * clampings gave them is taken out where it is known. A profile is 0 at the pitch circle, and a lead 0 on average.
 */
public record Difference(TraceKind kind, Flank flank, int tooth, Curve curve) {
    /** The share of the range, either side of the pitch circle, whose mean is taken for its height. */
    private static final double PITCH_WINDOW = 0.005;

    /** Empty where the ranges do not overlap, or a profile's does not hold the pitch circle. */
    static Optional<Difference> of(TraceResult before, TraceResult after, double tilt, double pitchRoll) {
        Range first = Objects.requireNonNull(before.range());
        Range second = Objects.requireNonNull(after.range());
        double from = Math.max(first.from(), second.from());
        double to = Math.min(first.to(), second.to());
        if (!(from < to)) {
            return Optional.empty();
        }
        Curve earlier = before.curve();
        Curve change = Curve.of(
                Arrays.copyOfRange(earlier.x(), earlier.from(from), earlier.to(to)),
                x -> after.curve().at(x) - earlier.at(x) - tilt * x);
        double reach = PITCH_WINDOW * (to - from);
        Trace trace = before.trace();
        DoubleStream zero = trace.kind() == TraceKind.PROFILE
                ? IntStream.rangeClosed(-2, 2).mapToDouble(step -> change.at(pitchRoll + step * reach / 2))
                : Arrays.stream(change.y());
        OptionalDouble height = zero.filter(Double::isFinite).average();
        return height.isEmpty()
                ? Optional.empty()
                : Optional.of(new Difference(
                        trace.kind(),
                        Objects.requireNonNull(trace.flank()),
                        trace.tooth(),
                        change.shifted(-height.getAsDouble())));
    }
}
