package io.geartrace.metrology.gear;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.trace.TraceEvaluator;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Evaluates all profile and lead traces of a gear, each flank by its own ranges and design. */
final class FlankTraces {
    /** In face widths. A probe runs a little over both edges. */
    private static final double LONGEST_LEAD = 1.5;

    private final Inspection inspection;
    private final PartSpecification part;
    private final TraceEvaluator.Basis basis;
    private final TraceResult[] results;
    private final Map<Flank, Range> profileRanges = new EnumMap<>(Flank.class);
    private final Map<String, Map<Flank, String>> settings = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    FlankTraces(Inspection inspection, PartSpecification part, TraceEvaluator.Basis basis) {
        this.inspection = inspection;
        this.part = part;
        this.basis = basis;
        this.results = new TraceResult[inspection.traces().size()];
        for (TraceKind kind : List.of(TraceKind.PROFILE, TraceKind.LEAD)) {
            for (Flank flank : Flank.values()) {
                evaluate(kind, flank);
            }
        }
    }

    List<TraceResult> results() {
        return Arrays.stream(results).filter(Objects::nonNull).toList();
    }

    Set<String> warnings() {
        return warnings;
    }

    /** One line for both flanks where they agree. */
    List<Setting> settings() {
        List<Setting> lines = new ArrayList<>();
        settings.forEach((name, byFlank) -> lines.add(new Setting(
                name,
                Set.copyOf(byFlank.values()).size() == 1
                        ? byFlank.values().iterator().next()
                        : "left " + byFlank.get(Flank.LEFT) + "; right " + byFlank.get(Flank.RIGHT))));
        return lines;
    }

    private void evaluate(TraceKind kind, Flank flank) {
        List<Trace> all = inspection.traces();
        int[] indices = IntStream.range(0, all.size())
                .filter(i -> all.get(i).kind() == kind && all.get(i).flank() == flank)
                .toArray();
        List<Trace> traces = Arrays.stream(indices).mapToObj(all::get).toList();
        if (traces.isEmpty()) {
            return;
        }
        TraceEvaluator evaluator;
        try {
            evaluator = evaluator(kind, flank, traces);
        } catch (InputException misfit) {
            warnings.add(
                    "The " + flank.code() + " " + kind.code() + " cannot be evaluated: " + misfit.getMessage() + ".");
            for (int i : indices) {
                results[i] = TraceEvaluator.failed(all.get(i), isMain(all.get(i), traces), null, misfit.getMessage());
            }
            return;
        }
        warnings.addAll(evaluator.assumptions());
        for (Setting setting : evaluator.settings(kind == TraceKind.PROFILE ? "Profile" : "Lead")) {
            settings.computeIfAbsent(setting.name(), name -> new EnumMap<>(Flank.class))
                    .put(flank, setting.value());
        }
        for (int i : indices) {
            results[i] = evaluator.evaluate(all.get(i), isMain(all.get(i), traces));
            warnAbout(results[i], evaluator);
        }
    }

    private TraceEvaluator evaluator(TraceKind kind, Flank flank, List<Trace> traces) {
        Ranges stated = inspection.setup().ranges(flank);
        if (kind == TraceKind.LEAD) {
            return TraceEvaluator.lead(
                    basis, flank, stated, part.flank(flank), profileRanges.getOrDefault(flank, stated.profile()));
        }
        TraceEvaluator profile = TraceEvaluator.profile(basis, stated, part.flank(flank), measured(traces));
        profileRanges.put(flank, profile.range());
        return profile;
    }

    /** The median start and end, so that one trace that was cut short does not shorten the range of all. */
    private static Range measured(List<Trace> traces) {
        List<Range> extents = traces.stream()
                .flatMap(trace -> Curve.of(trace).extent().stream())
                .toList();
        if (extents.isEmpty()) {
            throw new InputException("no trace has more than one defined point");
        }
        double[] starts = extents.stream().mapToDouble(Range::from).sorted().toArray();
        double[] ends = extents.stream().mapToDouble(Range::to).sorted().toArray();
        return new Range(starts[(starts.length - 1) / 2], ends[ends.length / 2]);
    }

    /** Of several traces on one flank of a tooth, the judged one has no place stated, or lies nearest the middle. */
    private boolean isMain(Trace trace, List<Trace> sameFlank) {
        if (trace.at() == null || trace.auxiliary()) {
            return trace.at() == null;
        }
        GearGeometry gear = basis.gear();
        double middle = trace.kind() == TraceKind.PROFILE
                ? gear.faceWidth() / 2
                : gear.rollLength(Math.max(gear.measuringDiameter(), gear.baseDiameter()));
        Trace nearest = trace;
        double least = Double.POSITIVE_INFINITY;
        for (Trace other : sameFlank) {
            double distance = other.at() == null ? -1 : Math.abs(other.at() - middle);
            if (other.tooth() == trace.tooth() && !other.auxiliary() && distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return Objects.equals(nearest.at(), trace.at());
    }

    private void warnAbout(TraceResult result, TraceEvaluator evaluator) {
        Trace trace = result.trace();
        if (result.fault() != null) {
            warnings.add("Trace " + trace.label() + " is not evaluated: " + result.fault() + ".");
            return;
        }
        double width = basis.gear().faceWidth();
        Curve curve = result.curve();
        if (trace.kind() == TraceKind.LEAD
                && curve.extent()
                        .filter(run -> run.length() > LONGEST_LEAD * width)
                        .isPresent()) {
            warnings.add("A lead trace is far longer than the face width of " + Decimals.upTo(width, 3)
                    + " mm, to which fHb refers: check the width.");
        }
        Range range = evaluator.range();
        if (trace.kind() == TraceKind.PROFILE && runsFarPastTip(curve)) {
            warnings.add("A profile trace runs more than a module past the tip: check the tip diameter,"
                    + " and that positions are roll lengths.");
        }
        int inRange = curve.count(range);
        int undefined = curve.to(range.to()) - curve.from(range.from()) - inRange;
        if (undefined > 0) {
            warnings.add("Trace " + trace.label() + " has " + undefined
                    + (undefined == 1 ? " undefined point" : " undefined points") + " in its evaluation range.");
        }
        if (trace.size() - undefined < evaluator.fewestPoints()) {
            warnings.add("Too few points on the " + trace.kind().code() + ": " + (trace.size() - undefined)
                    + ", where ISO 1328-1:2013 asks for " + evaluator.fewestPoints() + ".");
        }
    }

    private boolean runsFarPastTip(Curve profile) {
        GearGeometry gear = basis.gear();
        Double tip = gear.tipDiameter();
        // An internal gear's tip lies toward the base circle, where no trace can run far.
        if (tip == null || gear.internal()) {
            return false;
        }
        double farthest = gear.rollLength(Math.max(tip, gear.baseDiameter())) + gear.module();
        return profile.extent().filter(run -> run.to() > farthest).isPresent();
    }
}
