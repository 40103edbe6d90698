package io.geartrace.charts.trace;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.kchart.Band;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One trace in its column of a sheet.
 *
 * @param values what stands under it
 */
public record Lane(TraceResult result, List<Characteristic> values) {
    /** µm of plus material outside the range that are always shown. */
    private static final double LEAST_ROOM = 5;

    public Lane {
        values = List.copyOf(values);
    }

    Trace trace() {
        return result.trace();
    }

    Optional<Characteristic> value(String symbol) {
        return values.stream().filter(c -> c.symbol().equals(symbol)).findFirst();
    }

    /** A trace has no absolute height, so it is drawn about its mean over the evaluation range. */
    double zero() {
        Curve curve = result.curve();
        Range range = result.range();
        boolean inRange = range != null && curve.count(range) > 0;
        int from = range != null && inRange ? curve.from(range.from()) : 0;
        int to = range != null && inRange ? curve.to(range.to()) : curve.size();
        return Arrays.stream(curve.y(), from, to)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /**
     * The deviations from {@link #zero} that must be in view: all that is evaluated, the mean line, the band, and some
     * plus material beyond the range. A chamfer or a burr may leave the lane, or it would flatten all else.
     */
    DoubleStream toShow() {
        Curve curve = result.curve();
        Range whole = curve.extent().orElse(null);
        if (whole == null) {
            return DoubleStream.empty();
        }
        Band band = result.band();
        Stream<Range> judged =
                Stream.concat(Stream.of(Objects.requireNonNullElse(result.range(), whole)), result.reliefs().stream());
        Stream<Curve> lines = Stream.concat(
                Stream.ofNullable(result.meanLine()),
                band == null ? Stream.empty() : Stream.of(band.upper(), band.lower()));
        var reach = DoubleStream.concat(
                        judged.flatMapToDouble(range -> DoubleStream.of(curve.min(range), curve.max(range))),
                        lines.flatMapToDouble(line -> Arrays.stream(line.y())))
                .filter(Double::isFinite)
                .summaryStatistics();
        double plusMaterial =
                Math.min(curve.max(whole), reach.getMax() + Math.max(reach.getMax() - reach.getMin(), LEAST_ROOM));
        double zero = zero();
        return DoubleStream.of(reach.getMin(), reach.getMax(), plusMaterial)
                .filter(Double::isFinite)
                .map(value -> value - zero);
    }

    /** All positions that the trace, its ranges and its band reach. */
    DoubleStream positions() {
        Band band = result.band();
        Stream<Range> ranges = Stream.of(
                        result.curve().extent().stream(),
                        Stream.ofNullable(result.range()),
                        result.reliefs().stream(),
                        band == null ? Stream.<Range>empty() : band.upper().extent().stream())
                .flatMap(Function.identity());
        return ranges.flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()));
    }
}
