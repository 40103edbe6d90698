package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Both flanks of a start, split into what they share and what they do against each other. A tooth that stands high
 * gains material on both flanks; a tooth moved along the axis gains on one what it loses on the other. All µm are
 * along the line of action.
 *
 * @param shared the fit of (right + left) / 2
 * @param opposed the fit of (right − left) / 2
 */
record FlankPair(ThreadFit shared, ThreadFit opposed) {
    /** From the lead or line-of-action traces of a start; absent without enough of both flanks. */
    static Optional<FlankPair> of(HobTraces traces, TraceKind kind, int start) {
        List<Trace> lefts = traces.of(kind, Flank.LEFT, start);
        List<Trace> rights = traces.of(kind, Flank.RIGHT, start);
        if (lefts.isEmpty() || rights.isEmpty()) {
            return Optional.empty();
        }
        HobGeometry hob = traces.hob();
        boolean lead = kind == TraceKind.HOB_LEAD;
        double toTurns = lead ? 1 : 1 / hob.actionPerTurn();
        double toNormal = lead ? Math.cos(Math.toRadians(hob.baseLeadAngle())) : 1;
        Readings left = Readings.of(lefts.get(0));
        Readings right = Readings.of(rights.get(0));
        double slack = left.step() / 2;
        double[] common = DoubleStream.of(left.positions)
                .filter(at -> at > right.first() - slack && at < right.last() + slack)
                .toArray();
        double[] turns = DoubleStream.of(common).map(at -> at * toTurns).toArray();
        var shared = new Readings(
                turns,
                DoubleStream.of(common)
                        .map(at -> toNormal * (right.at(at) + left.at(at)) / 2)
                        .toArray());
        var opposed = new Readings(
                turns,
                DoubleStream.of(common)
                        .map(at -> toNormal * (right.at(at) - left.at(at)) / 2)
                        .toArray());
        return ThreadFit.of(shared, hob)
                .flatMap(sharedFit ->
                        ThreadFit.of(opposed, hob).map(opposedFit -> new FlankPair(sharedFit, opposedFit)));
    }
}
