package io.geartrace.metrology.hob;

import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tests of single elements: lead, cutting-edge profile, runouts, gashes and tooth thickness. */
final class ElementValues {
    private static final double GASH_LEAD_LENGTH = 100;

    private ElementValues() {}

    static List<Measured> of(HobGeometry hob, Trace trace) {
        Readings readings = Readings.of(trace);
        return switch (trace.kind()) {
            case HOB_LEAD -> lead(hob, trace, readings);
            case EDGE_PROFILE ->
                List.of(new Measured(
                        HobItem.EDGE_PROFILE.value(trace.flank(), HobTraces.start(trace), readings.range()),
                        readings.undefinedPoints()));
            case HUB_RUNOUT -> runout(HobItem.HUB_RUNOUT, trace, readings, 360);
            case FACE_RUNOUT -> runout(HobItem.FACE_RUNOUT, trace, readings, 360);
            case TIP_RUNOUT -> runout(HobItem.TIP_RUNOUT, trace, readings, 1);
            case GASH_INDEX -> gashSpacing(hob, readings);
            case GASH_LEAD ->
                single(
                        HobItem.GASH_LEAD,
                        trace,
                        Math.abs(readings.slope()) * GASH_LEAD_LENGTH,
                        readings.undefinedPoints());
            case RAKE -> single(HobItem.RAKE, trace, readings.range(), readings.undefinedPoints());
            case TOOTH_THICKNESS ->
                single(HobItem.TOOTH_THICKNESS, trace, decidingThickness(readings), readings.undefinedPoints());
            default -> List.of();
        };
    }

    private static List<Measured> lead(HobGeometry hob, Trace trace, Readings edges) {
        int start = HobTraces.start(trace);
        List<Measured> values = new ArrayList<>();
        values.add(
                Measured.of(HobItem.LEAD_EDGE_TO_EDGE, trace.flank(), start, edges.largestStep(), edges.missedEdges()));
        // With helical gashes the thread meets the same gash again after a little more or less than 360°.
        double turn = hob.gashes() * hob.turnsPerEdge();
        for (int turns : new int[] {1, 3}) {
            HobItem item = turns == 1 ? HobItem.LEAD_ONE_TURN : HobItem.LEAD_THREE_TURNS;
            values.add(
                    edges.covers(turns * Math.min(1, turn))
                            ? Measured.of(
                                    item,
                                    trace.flank(),
                                    start,
                                    edges.largestRange(turns * Math.max(1, turn)),
                                    edges.missedEdges())
                            : Measured.absent(
                                    item,
                                    trace.flank(),
                                    start,
                                    String.format(Locale.ROOT, "the trace covers only %.2f turns", edges.span())));
        }
        return values;
    }

    private static List<Measured> runout(HobItem item, Trace trace, Readings readings, double circle) {
        return single(
                item,
                trace,
                readings.range(),
                readings.closes(circle) ? readings.undefinedPoints() : "the readings do not go round the hob");
    }

    /** The pitches close round the hob. A last reading that repeats the first gash closes them instead. */
    private static List<Measured> gashSpacing(HobGeometry hob, Readings faces) {
        int gashes = hob.gashes();
        if (faces.size() < gashes || faces.size() > gashes + 1 || faces.missedEdges() != null) {
            return Stream.of(HobItem.GASH_PITCH, HobItem.GASH_PITCH_JUMP, HobItem.GASH_PITCH_TOTAL)
                    .map(item -> Measured.absent(item, null, 0, faces.size() + " readings for " + gashes + " gashes"))
                    .toList();
        }
        double[] pitches = IntStream.range(0, gashes)
                .mapToDouble(i -> faces.values[(i + 1) % faces.size()] - faces.values[i])
                .toArray();
        double single = DoubleStream.of(pitches).map(Math::abs).max().orElseThrow();
        double jump = IntStream.range(0, gashes)
                .mapToDouble(i -> Math.abs(pitches[(i + 1) % gashes] - pitches[i]))
                .max()
                .orElseThrow();
        return List.of(
                new Measured(HobItem.GASH_PITCH.value(null, 0, single), null),
                new Measured(HobItem.GASH_PITCH_JUMP.value(null, 0, jump), null),
                new Measured(HobItem.GASH_PITCH_TOTAL.value(null, 0, faces.range()), null));
    }

    /** Teeth may only be thin: the thickest tooth if any is over size, else the thinnest. */
    private static double decidingThickness(Readings teeth) {
        var statistics = DoubleStream.of(teeth.values).summaryStatistics();
        return statistics.getMax() > 0 ? statistics.getMax() : statistics.getMin();
    }

    private static List<Measured> single(HobItem item, Trace trace, double value, @Nullable String gap) {
        return List.of(new Measured(item.value(null, trace.tooth(), value), gap));
    }
}
