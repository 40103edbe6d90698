package io.geartrace.metrology.gear;

import io.geartrace.metrology.curve.Coverage;
import io.geartrace.metrology.judge.Grading;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.pitch.PitchEvaluator;
import io.geartrace.metrology.pitch.PitchResult;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.metrology.size.SizeConversion;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceEvaluator;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.Ranges;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Gauging;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates and judges one inspection of a gear, or bare readings of any part. */
public final class GearEvaluator {
    private final Inspection inspection;
    private final PartSpecification part;
    private final @Nullable String revision;
    private final @Nullable GearGeometry gear;
    private final Conventions conventions;
    private final Judge judge;
    private final TesterResults tester;
    private final List<Characteristic> values = new ArrayList<>();
    private final List<Setting> settings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<TraceResult> traces = List.of();
    private PitchResult pitch = PitchResult.NONE;

    /** What a further analysis adds to a result. Its values are judged like all others. */
    public record Addition(List<Characteristic> characteristics, List<String> warnings) {
        static final Addition NONE = new Addition(List.of(), List.of());
    }

    private GearEvaluator(Inspection inspection, @Nullable PartSpecification specification, Tolerances tolerances) {
        this.inspection = inspection;
        this.part = specification != null ? specification : PartSpecification.of(inspection.part(), "");
        this.revision = specification != null ? specification.revision() : null;
        this.gear = inspection.geometry() instanceof GearGeometry measured
                ? part.nominal().complete(measured)
                : part.nominal().gear().orElse(null);
        this.conventions = part.conventions().applyTo(inspection.setup().conventions());
        this.judge = new Judge(inspection.setup(), gear, specification, tolerances, Tolerances.ISO_2013);
        this.tester = new TesterResults(inspection.readings());
    }

    public static GearResult evaluate(Inspection inspection, @Nullable PartSpecification part, Tolerances tolerances) {
        return evaluate(inspection, part, tolerances, result -> Addition.NONE);
    }

    /** With a further analysis, which sees the judged result of a gear that has traces. */
    public static GearResult evaluate(
            Inspection inspection,
            @Nullable PartSpecification part,
            Tolerances tolerances,
            Function<GearResult, Addition> analysis) {
        var evaluator = new GearEvaluator(inspection, part, tolerances);
        evaluator.measure(tolerances.standard(Tolerances.AGMA_2000));
        Addition addition = evaluator.gear == null || inspection.traces().isEmpty()
                ? Addition.NONE
                : analysis.apply(evaluator.interim());
        return evaluator.conclude(addition);
    }

    private void measure(Standard agma) {
        boolean traced = !inspection.traces().isEmpty();
        if (gear != null && traced) {
            measureTraces(gear, agma);
        }
        // The tester's values of teeth without a trace are judged, and count in the figures over teeth.
        List<Characteristic> untraced = tester.take(
                reading -> reading.tooth() != null && reading.at() == null, traced ? TesterResults.NO_TRACE : null);
        untraced.forEach(c -> values.add(judge.judge(c)));
        Set<String> borrowed = untraced.stream().map(Characteristic::symbol).collect(Collectors.toSet());
        for (Characteristic figure : OverTeeth.of(values)) {
            boolean ours = !borrowed.contains(
                    figure.symbol().substring(0, figure.symbol().length() - 1));
            boolean printed = inspection.readings().stream()
                    .anyMatch(r -> r.symbol().equals(figure.symbol())
                            && r.flank() == figure.flank()
                            && r.at() == null
                            && r.value() != null);
            if (ours || !printed) {
                values.add(finish(figure));
            }
        }
    }

    private void measureTraces(GearGeometry geometry, Standard agma) {
        var flanks = new FlankTraces(
                inspection, part, new TraceEvaluator.Basis(geometry, conventions, judge.grading(), agma));
        traces = flanks.results().stream()
                .map(result -> result.withCharacteristics(
                        result.characteristics().stream().map(this::finish).toList()))
                .toList();
        traces.forEach(result -> values.addAll(result.characteristics()));
        PitchResult found = PitchEvaluator.evaluate(inspection, geometry, conventions);
        // Runout from the index rests on the direction of counting, which few files state: a class judges it only by
        // plan.
        boolean runoutByClass =
                found.runoutMeasured() || (part.plan() != null && part.plan().runout());
        pitch = found.withCharacteristics(Stream.concat(
                        found.characteristics().stream(),
                        TeethAxis.of(traces, found, geometry, inspection.setup()).stream())
                .map(c -> c.symbol().equals("Fr") && !runoutByClass
                        ? judge.judgeWithoutClass(tester.beside(c))
                        : finish(c))
                .toList());
        values.addAll(pitch.characteristics());
        Mounting.withoutEccentricity(traces, pitch, geometry, inspection.setup())
                .forEach(c -> values.add(finish(c)));
        Mounting.withoutWobble(traces, geometry).forEach(c -> values.add(finish(c)));
        settings.addAll(ConventionSettings.of(conventions, inspection));
        settings.addAll(flanks.settings());
        warnings.addAll(flanks.warnings());
        pitch.characteristics().stream()
                .filter(c -> c.value() == null)
                .map(c -> "Pitch or runout is not evaluated: " + c.note() + ".")
                .distinct()
                .forEach(warnings::add);
    }

    private Characteristic finish(Characteristic ours) {
        return judge.judge(tester.beside(ours));
    }

    private GearResult interim() {
        return result(Verdict.NOT_JUDGED);
    }

    private GearResult conclude(Addition addition) {
        addition.characteristics().forEach(c -> values.add(finish(c)));
        addRemainingReadings();
        List<String> gaps = new ArrayList<>(
                inspection.geometry() != null ? part.nominal().contradictions(inspection.geometry()) : List.of());
        gaps.addAll(Completeness.gaps(inspection, part, values));
        if (gear == null && !inspection.traces().isEmpty()) {
            gaps.add("The traces cannot be evaluated: neither the file nor the part gives the gear's geometry.");
        }
        warnings.addAll(0, gaps);
        if (revision != null
                && inspection.header().part() != null
                && !part.part().equals(inspection.part())) {
            warnings.add(
                    "The file is of part " + inspection.part() + ", but the specification is for " + part.part() + ".");
        }
        warnings.addAll(judge.warnings(values));
        warnings.addAll(Completeness.doubts(inspection, part, judge.grading(), values));
        if (departsFromTester()) {
            warnings.add(
                    "The part's conventions, ranges or design are not the file's, so the tester's own values may differ from ours.");
        }
        values.stream()
                .filter(TesterResults::differs)
                .map(TesterResults::difference)
                .forEach(warnings::add);
        warnings.addAll(addition.warnings());
        settings.addAll(judge.settings());
        boolean required = settings.stream().anyMatch(setting -> setting.name().equals(Judge.CLASS_REQUIRED));
        if (!required && values.stream().anyMatch(c -> c.achievedClass() != null)) {
            settings.add(new Setting(
                    "Classes achieved",
                    "by " + judge.grading().standard().title()
                            + ", for information; a class in the tester's file may be of another standard"));
        }
        return result(gaps.isEmpty() ? Verdict.NOT_JUDGED : Verdict.INCOMPLETE);
    }

    private boolean departsFromTester() {
        boolean printed = values.stream()
                .anyMatch(c ->
                        TesterResults.differs(c) || (c.flank() != null && TesterResults.NO_TRACE.equals(c.note())));
        return printed
                && (!conventions.equals(inspection.setup().conventions())
                        || traces.stream().anyMatch(this::departsFromFile));
    }

    private boolean departsFromFile(TraceResult result) {
        Ranges stated =
                inspection.setup().ranges(Objects.requireNonNull(result.trace().flank()));
        Range file = result.trace().kind() == TraceKind.PROFILE ? stated.profile() : stated.lead();
        Range used = result.range();
        return result.design() != null
                || (file != null && used != null && !Coverage.text(file).equals(Coverage.text(used)));
    }

    private void addRemainingReadings() {
        List<Characteristic> rest =
                tester.take(reading -> true, inspection.traces().isEmpty() ? null : TesterResults.NO_TRACE);
        if (gear == null) {
            rest.forEach(c -> values.add(judge.judge(c)));
            return;
        }
        Gauging file = new Gauging(
                inspection.setup().ballDiameter(), null, inspection.setup().spanTeeth());
        Gauging measuredWith = file.orElse(part.gauging());
        Gauging drawing = part.gauging().orElse(file);
        Set<String> limited = part.limits().stream()
                .filter(limit -> limit.limits().any())
                .map(StatedLimit::symbol)
                .collect(Collectors.toSet());
        for (Characteristic c : rest) {
            values.add(judge.judge(
                    limited.contains(c.symbol()) || limited.contains(Symbols.sizeOf(c.symbol()))
                            ? SizeConversion.regauged(c, gear, measuredWith, drawing)
                            : c));
        }
        SizeConversion.missing(rest, gear, measuredWith, drawing, limited).forEach(c -> values.add(judge.judge(c)));
    }

    private GearResult result(Verdict atBest) {
        Verdict verdict = atBest;
        boolean classed = part.accuracy() != null;
        for (Characteristic c : values) {
            verdict = verdict.worse(c.verdict());
            classed |= c.achievedClass() != null;
        }
        Grading grading = judge.grading();
        Evaluation evaluation = Evaluation.of(
                inspection,
                verdict,
                classed ? grading.standard().code() : null,
                atBest == Verdict.INCOMPLETE ? null : grading.overall(values),
                revision,
                settings,
                values,
                List.of(),
                warnings);
        return new GearResult(evaluation, gear, conventions, traces, pitch);
    }
}
