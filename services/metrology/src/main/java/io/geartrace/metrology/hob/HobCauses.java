package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Likely causes of a hob's errors. Each effect is the range that the cause gives along the line of action, in µm. */
final class HobCauses {
    /** Smaller effects are within a tester's own uncertainty. */
    private static final double LEAST_EFFECT = 2;

    /** Hobs are relieved by about 10° at the tip, so a cutting face that stands 1 µm forward is 0.18 µm higher. */
    private static final double TAN_RELIEF = Math.tan(Math.toRadians(10));

    private final HobTraces traces;
    private final double sinPressure;
    private final double region;
    private final double regionTurns;
    private final Map<String, Finding> findings = new LinkedHashMap<>();

    private HobCauses(HobTraces traces, double region) {
        this.traces = traces;
        this.region = region;
        sinPressure = Math.sin(Math.toRadians(traces.hob().pressureAngle()));
        regionTurns = region / traces.hob().actionPerTurn();
    }

    /** The weightiest first; of several starts, the one on which a cause shows most. */
    static List<Finding> of(HobTraces traces, double region) {
        var causes = new HobCauses(traces, region);
        IntStream.rangeClosed(1, traces.hob().starts()).forEach(causes::examine);
        causes.gashIndex();
        return causes.findings.values().stream()
                .sorted(Comparator.comparingDouble(Finding::effect).reversed())
                .toList();
    }

    private void examine(int start) {
        Optional<FlankPair> lead = FlankPair.of(traces, TraceKind.HOB_LEAD, start);
        Optional<FlankPair> action = FlankPair.of(traces, TraceKind.LINE_OF_ACTION, start);
        // The lead traces are free of profile error and usually longer, so they tell more about the thread.
        lead.or(() -> action).ifPresent(pair -> thread(pair, lead.isPresent() ? "lead" : "line of action"));
        double leadSlope = lead.map(pair -> pair.opposed().slope()).orElse(0.0) * regionTurns;
        add(
                "thread-lead",
                leadSlope,
                "The thread's lead is too " + (leadSlope > 0 ? "long" : "short"),
                "Along the lead one flank gains %.1f µm in a contact region and the other loses as much",
                "Sharpening cannot mend this: have the flanks reground.");
        List<Trace> profiles = Stream.of(Flank.values())
                .flatMap(flank -> traces.of(TraceKind.EDGE_PROFILE, flank, start).stream())
                .toList();
        if (action.isPresent()) {
            slope(action.get().opposed().slope() * regionTurns - leadSlope, "line of action");
            double bow = action.get().shared().bow() * regionTurns * regionTurns / 4;
            add(
                    "edge-form",
                    bow,
                    "The cutting edges are " + (bow > 0 ? "bulged" : "hollow"),
                    "The line of action bows by %.1f µm on both flanks",
                    "Check the dressing of the sharpening wheel: a curved cutting face bends the edges.");
        } else if (!profiles.isEmpty()) {
            slope(meanSlope(profiles) * region * sinPressure, "edge profile");
        }
    }

    private void thread(FlankPair pair, String test) {
        add(
                "radial-runout",
                pair.shared().wave(),
                text("The thread runs %.1f µm off centre", pair.shared().wave() / 2 / sinPressure),
                "The " + test + " rises and falls by %.1f µm once a turn, both flanks in phase",
                "Clean the bore and arbor, true the hubs and measure again; if it stays, the hob was ground or sharpened off centre.");
        add(
                "wobble",
                pair.opposed().wave(),
                "The hob wobbles on its axis",
                "The " + test + " rises and falls by %.1f µm once a turn, the flanks in opposite phase",
                "Check the hub faces, spacers and nut for dirt and burrs.");
        gashSpacing(
                pair.shared().gashPattern(),
                "Each gash repeats its own error on both flanks, turn after turn: %.1f µm in the " + test);
        add(
                "gash-lead",
                pair.shared().slope() * regionTurns,
                "The hob tapers, as a gash lead error makes it",
                "Along the " + test + " both flanks gain or lose %.1f µm together in a contact region",
                "Set the gash lead of the sharpening machine, and align its centres.");
    }

    /** A gain of material toward the tip. Rake is the usual cause, unless the measured cutting face rules it out. */
    private void slope(double gain, String test) {
        String evidence =
                "The " + test + " slopes: both flanks " + (gain > 0 ? "gain" : "lose") + " %.1f µm toward the tip";
        List<Trace> faces = traces.of(TraceKind.RAKE);
        double gainPerSlope = TAN_RELIEF * sinPressure * region * sinPressure;
        String advice = "Correct the offset of the sharpening wheel, and sharpen again.";
        if (faces.isEmpty()) {
            add(
                    "rake",
                    gain,
                    text("The rake is probably off, by about %.2f°", degrees(gain / gainPerSlope)),
                    evidence + "; the cutting face was not measured",
                    advice);
        } else if (meanSlope(faces) * gainPerSlope / gain > 0.5) {
            add(
                    "rake",
                    gain,
                    text("The rake is off by %.2f°", degrees(meanSlope(faces))),
                    evidence + ", and the cutting face leans to match",
                    advice);
        } else {
            add(
                    "pressure-angle",
                    gain,
                    "The flanks were ground to too " + (gain > 0 ? "small" : "large") + " a pressure angle",
                    evidence + ", which the cutting face does not explain",
                    "Sharpening to the design rake will not mend this: have the flanks reground.");
        }
    }

    private void gashIndex() {
        if (!findings.containsKey("gash-spacing")) {
            for (Trace index : traces.of(TraceKind.GASH_INDEX)) {
                double spread = Readings.of(index).range();
                gashSpacing(
                        spread * TAN_RELIEF * sinPressure,
                        text("The cutting faces lie up to %.0f µm out of place", spread)
                                + ", which moves the edges by about %.1f µm");
            }
        }
    }

    private void gashSpacing(double effect, String evidence) {
        add(
                "gash-spacing",
                effect,
                "The gashes were unevenly spaced in sharpening",
                evidence,
                "Check the indexing of the sharpening machine, and sharpen again with a spark-out pass.");
    }

    /** The evidence has one place, {@code %.1f}, for the size of the effect. */
    private void add(String cause, double effect, String summary, String evidence, String advice) {
        double size = Math.abs(effect);
        if (size >= LEAST_EFFECT) {
            findings.merge(
                    cause,
                    new Finding(cause, summary, String.format(Locale.ROOT, evidence, size) + ".", size, advice),
                    (one, other) -> one.effect() >= other.effect() ? one : other);
        }
    }

    private static double meanSlope(List<Trace> traces) {
        return traces.stream()
                .mapToDouble(trace -> Readings.of(trace).slope())
                .average()
                .orElseThrow();
    }

    private static double degrees(double micrometresPerMm) {
        return Math.abs(Math.toDegrees(Math.atan(micrometresPerMm / 1000)));
    }

    private static String text(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }
}
