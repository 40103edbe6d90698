package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The traces of a hob inspection that can be evaluated, and what is wrong with the others. */
final class HobTraces {
    private static final Set<TraceKind> PER_FLANK =
            EnumSet.of(TraceKind.LINE_OF_ACTION, TraceKind.HOB_LEAD, TraceKind.EDGE_PROFILE);

    /** Steps between readings may differ this much from the hob's own before the file is doubted. */
    private static final double STEP_TOLERANCE = 0.25;

    private final HobGeometry hob;
    private final List<Trace> usable = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    HobTraces(HobGeometry hob, List<Trace> traces) {
        this.hob = hob;
        for (Trace trace : traces) {
            String fault = fault(trace);
            if (fault != null) {
                faults.add("The trace " + trace.label() + " " + fault + ".");
            } else {
                usable.add(trace);
                checkStep(trace);
            }
        }
    }

    static boolean perFlank(TraceKind kind) {
        return PER_FLANK.contains(kind);
    }

    /** A single-start hob's traces need not name their start. */
    static int start(Trace trace) {
        return Math.max(1, trace.tooth());
    }

    HobGeometry hob() {
        return hob;
    }

    List<Trace> all() {
        return usable;
    }

    List<Trace> of(TraceKind kind) {
        return usable.stream().filter(trace -> trace.kind() == kind).toList();
    }

    List<Trace> of(TraceKind kind, Flank flank, int start) {
        return of(kind).stream()
                .filter(trace -> trace.flank() == flank && start(trace) == start)
                .toList();
    }

    /** What is wrong with traces. Each keeps the hob from passing. */
    List<String> faults() {
        return faults;
    }

    List<String> doubts() {
        return doubts;
    }

    private @Nullable String fault(Trace trace) {
        if (Stream.of(HobItem.values()).noneMatch(item -> item.trace() == trace.kind())) {
            return "is not a test of a hob";
        }
        if (perFlank(trace.kind()) && trace.flank() == null) {
            return "names no flank";
        }
        if (perFlank(trace.kind()) && trace.tooth() > hob.starts()) {
            return "names start " + trace.tooth() + ", but the hob has " + hob.starts();
        }
        return Readings.of(trace).size() < (trace.kind() == TraceKind.TOOTH_THICKNESS ? 1 : 2)
                ? "has too few readings"
                : null;
    }

    private void checkStep(Trace trace) {
        if (trace.kind() == TraceKind.LINE_OF_ACTION || trace.kind() == TraceKind.HOB_LEAD) {
            boolean lead = trace.kind() == TraceKind.HOB_LEAD;
            double nominal = lead ? hob.turnsPerEdge() : hob.actionEdgeStep();
            double step = Readings.of(trace).step();
            if (Math.abs(step / nominal - 1) > STEP_TOLERANCE) {
                // Half the edges unread hides faults, and two readings to an edge would halve fe.
                boolean notPerEdge = Math.max(step / nominal, nominal / step) > Readings.SKIP;
                (notPerEdge ? faults : doubts)
                        .add(String.format(
                                Locale.ROOT,
                                "The readings of %s lie %.3f %s apart, but this hob's edges lie %.3f apart: check the module, starts and gashes.",
                                trace.label(),
                                step,
                                lead ? "turns" : "mm",
                                nominal));
            }
        }
    }
}
