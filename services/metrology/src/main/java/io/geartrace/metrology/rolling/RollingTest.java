package io.geartrace.metrology.rolling;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A double-flank or single-flank rolling test. Totals come from the points as measured, with no filter.
 *
 * <p>The long wave is the mean over one pitch about each point, and the short wave is the rest.
 */
public final class RollingTest {
    private static final int MESH_HARMONICS = 6;

    private final Trace trace;
    private final Curve defined;
    private final Revolutions turns;
    private final double[] longWave;
    private final List<Nick> nicks;

    private RollingTest(Trace trace, Curve defined, int teeth) {
        this.trace = trace;
        this.defined = defined;
        turns = Revolutions.of(defined, teeth);
        longWave = turns.longWave();
        nicks = Nick.in(turns);
    }

    public static boolean isRolling(Trace trace) {
        return trace.kind() == TraceKind.DOUBLE_FLANK || trace.kind() == TraceKind.SINGLE_FLANK;
    }

    /** Why a rolling trace cannot be evaluated, if so. */
    public static Optional<String> fault(Trace trace, int teeth) {
        return Revolutions.fault(defined(trace), teeth);
    }

    /** The tests among some traces that have no {@link #fault}. */
    public static List<RollingTest> of(List<Trace> traces, int teeth) {
        return traces.stream()
                .filter(trace -> isRolling(trace) && fault(trace, teeth).isEmpty())
                .map(trace -> new RollingTest(trace, defined(trace), teeth))
                .toList();
    }

    /** The total and the tooth-to-tooth value of a trace that has a fault: absent, with the reason. */
    public static List<Characteristic> absent(Trace trace, String fault) {
        return (trace.kind() == TraceKind.DOUBLE_FLANK ? Stream.of("Fid", "fid") : Stream.of("Fis", "fis"))
                .map(symbol -> Symbols.value(symbol, flank(trace), null, Double.NaN)
                        .withNote(fault)
                        .withVerdict(Verdict.INCOMPLETE))
                .toList();
    }

    public Trace trace() {
        return trace;
    }

    public boolean doubleFlank() {
        return trace.kind() == TraceKind.DOUBLE_FLANK;
    }

    public Curve longWave() {
        return turns.curve(longWave);
    }

    public List<Nick> nicks() {
        return nicks;
    }

    /** Amplitudes over the orders from 1 to the sixth mesh harmonic, or as far as the points reach. */
    public Curve spectrum() {
        int last = Math.min(MESH_HARMONICS * turns.teeth(), (turns.teeth() * turns.perTooth() - 1) / 2);
        return Curve.of(
                IntStream.rangeClosed(1, last).asDoubleStream().toArray(), order -> turns.amplitude((int) order));
    }

    public List<Characteristic> characteristics() {
        double total = range(Arrays.stream(defined.y()));
        double runout = range(Arrays.stream(longWave));
        if (doubleFlank()) {
            Characteristic nick =
                    value("hNd", nicks.isEmpty() ? 0 : nicks.get(0).height());
            return List.of(
                    value("Fid", total),
                    value("fid", toothToTooth()),
                    value("Frd", runout),
                    nicks.isEmpty()
                            ? nick
                            : nick.withPosition(nicks.get(0).angle())
                                    .withNote("on tooth " + nicks.get(0).tooth()));
        }
        return List.of(
                value("Fis", total),
                value("fis", toothToTooth()),
                value("fls", runout),
                value(
                        "fks",
                        range(IntStream.range(0, longWave.length).mapToDouble(i -> turns.values()[i] - longWave[i]))),
                value("Wzs", turns.amplitude(turns.teeth())));
    }

    /** Its values with the limits and verdicts that an evaluation gave them. */
    public List<Characteristic> judgedIn(Evaluation evaluation) {
        return characteristics().stream()
                .map(c -> evaluation.find(c.symbol(), c.flank(), null).orElse(c))
                .toList();
    }

    /** The largest range within any one pitch. The end of the trace joins its start only where the turn closes. */
    private double toothToTooth() {
        double[] x = defined.x();
        double[] y = defined.y();
        int n = x.length;
        double pitch = 360.0 / turns.teeth() + 1e-3;
        double period = 360 * Math.ceil((x[n - 1] - x[0] - 1e-3) / 360);
        double largest = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < i + n && (j < n ? x[j] : x[j - n] + period) - x[i] <= pitch; j++) {
                largest = Math.max(largest, Math.abs(y[j < n ? j : j - n] - y[i]));
            }
        }
        return largest;
    }

    private Characteristic value(String symbol, double value) {
        return Symbols.value(symbol, flank(trace), null, value);
    }

    private static @Nullable Flank flank(Trace trace) {
        return trace.kind() == TraceKind.DOUBLE_FLANK ? null : trace.flank();
    }

    private static double range(DoubleStream values) {
        var statistics = values.summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    private static Curve defined(Trace trace) {
        int[] kept = IntStream.range(0, trace.size())
                .filter(i -> !Double.isNaN(trace.deviations()[i]))
                .toArray();
        return new Curve(
                Arrays.stream(kept).mapToDouble(i -> trace.positions()[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> trace.deviations()[i]).toArray());
    }
}
