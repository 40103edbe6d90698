package io.geartrace.metrology.hob;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** fe and Fe of one flank of one start: from its line-of-action traces, else composed from lead and edge profile. */
record ActionValues(List<LineOfAction> lines, List<Measured> values) {
    static ActionValues of(HobTraces traces, Flank flank, int start, double region) {
        var action = new ActionValues(new ArrayList<>(), new ArrayList<>());
        List<Trace> measured = traces.of(TraceKind.LINE_OF_ACTION, flank, start);
        measured.forEach(trace -> action.measure(traces, trace, flank, start, region));
        if (measured.isEmpty()) {
            for (Trace lead : traces.of(TraceKind.HOB_LEAD, flank, start)) {
                for (Trace profile : traces.of(TraceKind.EDGE_PROFILE, flank, start)) {
                    action.compose(traces, flank, start, Readings.of(lead), Readings.of(profile), region);
                }
            }
        }
        return action;
    }

    private void measure(HobTraces traces, Trace trace, Flank flank, int start, double region) {
        Readings edges = Readings.of(trace);
        double reference = trace.at() != null ? trace.at() : (edges.first() + edges.last()) / 2;
        String shortfall = edges.covers(region)
                ? null
                : String.format(
                        Locale.ROOT,
                        "the trace is %.2f mm long, shorter than a contact region of %.2f mm",
                        edges.span(),
                        region);
        add(
                traces,
                flank,
                start,
                LineOfAction.Method.MEASURED,
                List.of(new Composition.Setting(edges, reference)),
                region,
                shortfall,
                edges.missedEdges());
    }

    private void compose(HobTraces traces, Flank flank, int start, Readings lead, Readings profile, double region) {
        HobGeometry hob = traces.hob();
        List<Composition.Setting> settings = Composition.settings(hob, flank, lead, profile, region);
        if (!settings.isEmpty()) {
            String gap = lead.missedEdges() != null ? lead.missedEdges() : profile.undefinedPoints();
            add(
                    traces,
                    flank,
                    start,
                    LineOfAction.Method.COMPOSED,
                    settings,
                    region,
                    Composition.shortfall(hob, lead, profile, region),
                    gap);
        }
    }

    private void add(
            HobTraces traces,
            Flank flank,
            int start,
            LineOfAction.Method method,
            List<Composition.Setting> settings,
            double region,
            @Nullable String shortfall,
            @Nullable String gap) {
        Readings.Extreme step = settings.stream()
                .map(setting -> setting.readings().largestStep())
                .max(Comparator.comparingDouble(Readings.Extreme::value))
                .orElseThrow();
        Composition.Setting worst = Collections.max(
                settings,
                Comparator.comparingDouble(
                        setting -> setting.readings().largestRange(region).value()));
        Readings edges = worst.readings();
        Readings.Extreme range = edges.largestRange(region);
        values.add(Measured.of(HobItem.ACTION_EDGE_TO_EDGE, flank, start, step, shortfall != null ? shortfall : gap));
        values.add(
                shortfall != null
                        ? Measured.absent(HobItem.ACTION_CONTACT_REGION, flank, start, shortfall)
                        : Measured.of(HobItem.ACTION_CONTACT_REGION, flank, start, range, gap));
        double from =
                Math.max(edges.first(), Math.min((range.from() + range.to() - region) / 2, edges.last() - region));
        lines.add(new LineOfAction(
                flank,
                start,
                method,
                new Curve(edges.positions, edges.values),
                EdgeForm.of(traces, flank, start, edges, worst.reference()),
                worst.reference(),
                shortfall != null ? null : new Range(from, from + region)));
    }
}
