package io.geartrace.metrology.topography;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The traces of one flank of one tooth that state where they lie.
 *
 * @param profiles by rising face position
 * @param leads by rising roll length
 */
record Patch(int tooth, Flank flank, List<TraceResult> profiles, List<TraceResult> leads) {
    /** Those with more than the usual profile and lead. */
    static List<Patch> in(GearResult result) {
        if (result.traces().stream().allMatch(TraceResult::main)) {
            return List.of();
        }
        List<Patch> patches = new ArrayList<>();
        for (int tooth : result.traces().stream()
                .mapToInt(trace -> trace.trace().tooth())
                .distinct()
                .sorted()
                .toArray()) {
            for (Flank flank : Flank.values()) {
                var patch = new Patch(
                        tooth,
                        flank,
                        placed(result, TraceKind.PROFILE, tooth, flank),
                        placed(result, TraceKind.LEAD, tooth, flank));
                if (patch.profiles.size() > 1 || patch.leads.size() > 1) {
                    patches.add(patch);
                }
            }
        }
        return patches;
    }

    private static List<TraceResult> placed(GearResult result, TraceKind kind, int tooth, Flank flank) {
        Map<Double, TraceResult> byPlace = new TreeMap<>();
        for (TraceResult trace : result.traces(kind)) {
            if (trace.trace().tooth() == tooth
                    && trace.trace().flank() == flank
                    && trace.trace().at() != null) {
                byPlace.merge(trace.trace().at(), trace, (first, second) -> second.main() ? second : first);
            }
        }
        return List.copyOf(byPlace.values());
    }

    static double place(TraceResult trace) {
        return Objects.requireNonNull(trace.trace().at());
    }

    /** Sb: fHb nearest the tip less fHb nearest the root. Sa: fHa farthest from the datum face less fHa nearest it. */
    List<Characteristic> twists(boolean internal) {
        List<Characteristic> twists = new ArrayList<>();
        if (leads.size() > 1) {
            twists.add(twist("Sb", leads, internal ? -1 : 1));
        }
        if (profiles.size() > 1) {
            twists.add(twist("Sa", profiles, 1));
        }
        return twists;
    }

    private Characteristic twist(String symbol, List<TraceResult> traces, int sign) {
        TraceResult first = traces.get(0);
        TraceResult last = traces.get(traces.size() - 1);
        double twist = sign * (last.slope() * last.slopeFactor() - first.slope() * first.slopeFactor());
        return Symbols.value(symbol, flank, tooth, twist)
                .withNote(
                        Double.isNaN(twist)
                                ? "an outer trace is not evaluated"
                                : "between " + Decimals.upTo(place(first), 3) + " and " + Decimals.upTo(place(last), 3)
                                        + " mm");
    }
}
