package io.geartrace.metrology.waviness;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.curve.Harmonic;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Polyline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The waviness of the profiles, or the leads, of one flank by order: waves per turn of the gear. Each point is placed at
 * the rotation at which it is in contact. The traces are taken unfiltered, less their design curve.
 *
 * @param teeth how many teeth were measured
 * @param amplitudes in µm, over every order that the traces can show
 * @param orders those that stand out of the noise, the highest first
 */
public record Spectrum(TraceKind kind, Flank flank, int teeth, int meshOrder, Curve amplitudes, List<Order> orders) {
    private static final int USUAL_LAST_ORDER = 500;
    private static final int MESH_HARMONICS = 6;
    /** Bounds the work, whatever a limit curve asks. */
    private static final int HIGHEST_ORDER = 5000;

    private static final int POINTS_PER_WAVE = 4;
    private static final int FEWEST_POINTS = 20;

    /** The least room under a limit curve, in µm, and the order that has it. */
    record Margin(double room, int order) {}

    /**
     * Empty where no order can be measured, as on the leads of a spur gear, along which the gear does not turn.
     *
     * @param limit extends the spectrum to its last order
     */
    static Optional<Spectrum> of(
            GearResult result, boolean counterclockwise, TraceKind kind, Flank flank, @Nullable Polyline limit) {
        GearGeometry gear = result.geometry();
        if (gear == null || (kind == TraceKind.LEAD && gear.helixAngle() == 0)) {
            return Optional.empty();
        }
        List<Stretch> stretches = result.evaluated(kind, flank).stream()
                .flatMap(trace -> stretch(trace, gear, counterclockwise).stream())
                .toList();
        double sampled = stretches.stream()
                .mapToDouble(stretch -> 2 * Math.PI / stretch.span() * (stretch.angles.length - 1) / POINTS_PER_WAVE)
                .min()
                .orElse(0);
        double wanted = Math.max(
                Math.max(USUAL_LAST_ORDER, MESH_HARMONICS * gear.teeth()),
                limit == null ? 0 : limit.extent().to());
        int last = (int) Math.min(Math.min(sampled, wanted), HIGHEST_ORDER);
        var periodogram = new Periodogram(stretches, last);
        int first = periodogram.firstOrder();
        if (first >= last) {
            return Optional.empty();
        }
        var pursuit = new Pursuit(stretches, periodogram);
        List<Order> orders = pursuit.orders(gear.teeth());
        Curve amplitudes = Curve.of(
                IntStream.rangeClosed(first, last).asDoubleStream().toArray(), order -> pursuit.remaining((int) order));
        orders.forEach(order -> amplitudes.y()[order.order() - first] = order.amplitude());
        return Optional.of(new Spectrum(kind, flank, stretches.size(), gear.teeth(), amplitudes, orders));
    }

    /**
     * The angle at which a point's normal touches the base circle, counter-clockwise seen from above: the tooth's place,
     * plus the turn of the helix, less the roll angle on a left flank and plus it on a right one.
     */
    private static Optional<Stretch> stretch(TraceResult result, GearGeometry gear, boolean counterclockwise) {
        Trace trace = result.trace();
        Curve design = result.design();
        Curve deviations = design == null ? Curve.of(trace) : Curve.of(trace).plus(-1, design);
        Range range = Objects.requireNonNull(result.range());
        double perRoll = (trace.flank() == Flank.LEFT ? -2 : 2) / gear.baseDiameter();
        double perFace = 2 * Math.tan(Math.toRadians(gear.helixAngle())) / gear.referenceDiameter();
        boolean profile = trace.kind() == TraceKind.PROFILE;
        double origin = (counterclockwise ? 1 : -1) * Harmonic.angle(trace.tooth(), gear.teeth())
                + (trace.at() == null ? 0 : trace.at() * (profile ? perFace : perRoll));
        int[] points = IntStream.range(deviations.from(range.from()), deviations.to(range.to()))
                .filter(i -> !Double.isNaN(deviations.y()[i]))
                .toArray();
        if (points.length < FEWEST_POINTS) {
            return Optional.empty();
        }
        return Optional.of(new Stretch(
                Arrays.stream(points)
                        .mapToDouble(i -> origin + deviations.x()[i] * (profile ? perRoll : perFace))
                        .toArray(),
                Arrays.stream(points).mapToDouble(i -> deviations.y()[i]).toArray()));
    }

    public int firstOrder() {
        return (int) amplitudes.x()[0];
    }

    public int lastOrder() {
        return (int) amplitudes.x()[amplitudes.size() - 1];
    }

    /** NaN for an order that the traces cannot show. */
    double amplitude(int order) {
        return amplitudes.at(order);
    }

    /** The highest order that is no multiple of the number of teeth, whether or not it stands out of the noise. */
    int highestGhost() {
        return measurable()
                .filter(order -> order % meshOrder != 0)
                .reduce((a, b) -> amplitude(b) > amplitude(a) ? b : a)
                .orElse(firstOrder());
    }

    /** An ambiguous order must pass the limit at each order that it might be. Empty if the limit covers no order shown. */
    Optional<Margin> margin(Polyline limit) {
        Stream<Margin> own = measurable().mapToObj(order -> new Margin(limit.at(order) - amplitude(order), order));
        Stream<Margin> asRival = orders.stream()
                .flatMap(order -> order.rivals().stream()
                        .map(rival -> new Margin(limit.at(rival) - order.amplitude(), order.order())));
        return Stream.concat(own, asRival)
                .filter(margin -> !Double.isNaN(margin.room()))
                .min(Comparator.comparingDouble(Margin::room));
    }

    /** "order 83", and what else it might be. */
    String describe(int order) {
        return "order " + order
                + orders.stream()
                        .filter(found -> found.order() == order && found.ambiguous())
                        .map(found -> " (ambiguous with " + teeth + (teeth == 1 ? " tooth" : " teeth")
                                + " measured: it may be " + found.rivalsInWords() + ")")
                        .findFirst()
                        .orElse("");
    }

    private IntStream measurable() {
        return IntStream.rangeClosed(firstOrder(), lastOrder());
    }
}
