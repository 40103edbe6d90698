package io.geartrace.metrology.hob;

import io.geartrace.metrology.judge.Grading;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.judge.Unjudged;
import io.geartrace.metrology.tolerance.Din3968;
import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges a hob by its line of action and its elements. With no class required, DIN 3968 gives the class achieved. */
public final class HobEvaluator {
    private static final String SHARPENINGS = "Sharpenings";

    private final HobGeometry hob;
    private final HobRules rules;
    private final HobTraces traces;
    private final Judge judge;
    private final Standard standard;
    private final double region;
    private final List<LineOfAction> lines = new ArrayList<>();
    private final List<Characteristic> values = new ArrayList<>();

    private HobEvaluator(
            Inspection inspection, HobGeometry hob, @Nullable PartSpecification part, Tolerances tolerances) {
        this.hob = hob;
        rules = part != null && part.hob() != null ? part.hob() : HobRules.DEFAULT;
        traces = new HobTraces(hob, inspection.traces());
        judge = new Judge(inspection.setup(), hob, part, tolerances, Din3968.CODE);
        standard = judge.grading().standard();
        region = Objects.requireNonNullElse(rules.contactLength(), hob.contactRegion());
    }

    public static Evaluation evaluate(Inspection inspection, @Nullable PartSpecification part, Tolerances tolerances) {
        return analyse(inspection, part, tolerances).evaluation();
    }

    /** As {@link #evaluate}, with the curves and all else that a certificate shows. */
    public static HobResult analyse(Inspection inspection, @Nullable PartSpecification part, Tolerances tolerances) {
        if (!(inspection.geometry() instanceof HobGeometry hob)) {
            throw new InputException("this is not the inspection of a hob; a hob's trace sheet has the row 'kind,hob'");
        }
        return new HobEvaluator(inspection, hob, part, tolerances).result(inspection, part);
    }

    /** How often the hob of an evaluation had been sharpened, where its file said. */
    public static @Nullable Integer sharpenings(Evaluation evaluation) {
        return evaluation.settings().stream()
                .filter(setting -> setting.name().equals(SHARPENINGS))
                .findFirst()
                .map(setting -> Integer.valueOf(setting.value()))
                .orElse(null);
    }

    private HobResult result(Inspection inspection, @Nullable PartSpecification part) {
        measure().stream()
                .sorted(Comparator.comparing(measured -> HobItem.of(measured.characteristic())))
                .forEach(this::judge);
        String named = part != null && part.accuracy() != null
                ? part.accuracy().grade()
                : inspection.setup().grade();
        String required = named == null ? null : standard.grade(named);
        Group chosen = deciding();
        var obstacles = new Group(List.of(), obstacles(part));
        Group group = chosen.and(obstacles);
        // Where nothing is asked of the hob, a missing test costs it only its class.
        boolean asked =
                required != null || values.stream().anyMatch(c -> c.limits().any());
        Verdict verdict = (asked ? group : chosen.asMeasured().and(obstacles)).verdict();
        values.replaceAll(c -> chosen.values().contains(c) ? c : forInformation(c));
        List<String> warnings = warnings(group);
        if (required != null && verdict == Verdict.NOT_JUDGED) {
            warnings.add("Class " + required + " limits none of the deciding values, so nothing is judged.");
        }
        if (part != null) {
            Unjudged.limits(part, values, symbol -> true).ifPresent(warnings::add);
        }
        if (part != null && inspection.header().part() != null && !part.part().equals(inspection.part())) {
            warnings.add("The file is of a hob " + inspection.part() + ", but the specification is for " + part.part()
                    + ".");
        }
        Evaluation evaluation = Evaluation.of(
                inspection,
                verdict,
                standard.code(),
                group.achievedClass(judge.grading()),
                part == null || part.revision().isEmpty() ? null : part.revision(),
                settings(),
                values,
                HobCauses.of(traces, region),
                warnings);
        return new HobResult(evaluation, hob, standard, required, region, lines, traces.all());
    }

    private List<Measured> measure() {
        List<Measured> measured = new ArrayList<>();
        for (Flank flank : Flank.values()) {
            for (int start = 1; start <= hob.starts(); start++) {
                ActionValues action = ActionValues.of(traces, flank, start, region);
                lines.addAll(action.lines());
                measured.addAll(action.values());
            }
        }
        traces.all().forEach(trace -> measured.addAll(ElementValues.of(hob, trace)));
        return measured;
    }

    private void judge(Measured measured) {
        Characteristic c = judged(measured.characteristic());
        if (measured.gap() == null) {
            values.add(c);
        } else if (HobItem.of(c) != HobItem.LEAD_THREE_TURNS
                || c.value() != null
                || c.limits().any()) {
            // Three turns are asked for by some tables alone; without such a limit, a shorter trace lacks nothing.
            values.add(c.withVerdict(c.verdict().worse(Verdict.INCOMPLETE))
                    .withClass(null)
                    .withNote(measured.gap()));
        }
    }

    /** An empty cell of a table is a gap, but for those that DIN 3968 leaves empty on purpose. */
    private Characteristic judged(Characteristic c) {
        Grading grading = judge.grading();
        Double value = c.value();
        String free = standard.code().equals(Din3968.CODE)
                        && standard.outsideRange(Sizes.of(hob)).isEmpty()
                ? Din3968.freeClass(c.symbol())
                        .filter(grade -> grading.tolerance(c.symbol(), grade) == null)
                        .orElse(null)
                : null;
        if (free == null) {
            return judge.judge(c);
        }
        Characteristic judged =
                free.equals(grading.requiredGrade(c.symbol())) ? judge.judgeWithoutClass(c) : judge.judge(c);
        return value == null
                ? judged
                : judged.withClass(Objects.requireNonNullElse(grading.achieved(c.symbol(), value), free));
    }

    /** A value outside the deciding group keeps its limits and its class, but no verdict that could fail the hob. */
    private static Characteristic forInformation(Characteristic c) {
        return c.withVerdict(Verdict.NOT_JUDGED)
                .withNote(c.verdict() == Verdict.NONCONFORMING ? "outside the limit, but not deciding" : c.note());
    }

    private Group deciding() {
        Group action = Group.action(hob, values);
        Group elements = Group.elements(hob, values);
        return switch (rules.decide()) {
            case MEASURED -> action.and(elements.asMeasured());
            case LINE_OF_ACTION -> action;
            case ELEMENTS -> elements;
            case BOTH -> action.and(elements);
            case EITHER -> action.orBetter(elements, judge.grading());
        };
    }

    /** What keeps the hob from passing, whichever group decides. */
    private List<String> obstacles(@Nullable PartSpecification part) {
        List<String> obstacles = new ArrayList<>(traces.faults());
        if (part != null) {
            obstacles.addAll(part.nominal().contradictions(hob));
        }
        rules.require().stream()
                .filter(kind -> traces.of(kind).isEmpty())
                .forEach(kind -> obstacles.add(
                        "The part specification requires the test " + kind.code() + ", which the file lacks."));
        if (!HobItem.limitedBy(standard)) {
            obstacles.add(standard.title() + " has no limits for hobs.");
        }
        return obstacles;
    }

    private List<Setting> settings() {
        List<Setting> settings = new ArrayList<>(judge.settings());
        settings.add(new Setting("Decided by", rules.decide().describe()));
        if (!lines.isEmpty()) {
            boolean mixed = lines.stream().map(LineOfAction::method).distinct().count() > 1;
            settings.add(new Setting(
                    "Line of action",
                    lines.stream()
                            .map(line -> (mixed ? line.flank().code() + " " + line.start() + ": " : "")
                                    + (line.method() == LineOfAction.Method.MEASURED
                                            ? "measured along the line"
                                            : "composed from lead and edge profile"))
                            .distinct()
                            .collect(Collectors.joining("; "))));
            settings.add(new Setting("Contact region", Decimals.upTo(region, 3) + " mm"));
        }
        if (hob.sharpenings() != null) {
            settings.add(new Setting(SHARPENINGS, hob.sharpenings().toString()));
        }
        return settings;
    }

    private List<String> warnings(Group group) {
        List<String> warnings = new ArrayList<>(group.missing());
        if (rules.decide() == HobRules.Deciding.MEASURED && lines.isEmpty() && !values.isEmpty()) {
            warnings.add("To judge this hob by its element tests, choose 'elements' as the deciding group.");
        }
        values.stream()
                .filter(c -> c.note() != null)
                .collect(Collectors.groupingBy(
                        c -> Objects.requireNonNull(c.note()),
                        LinkedHashMap::new,
                        Collectors.mapping(Characteristic::label, Collectors.joining("; "))))
                .forEach((note, labels) -> warnings.add(labels + ": " + note + "."));
        warnings.addAll(traces.doubts());
        if (hob.starts() > 1 && standard.code().equals(Din3968.CODE)) {
            warnings.add("DIN 3968 is for single-start hobs. Its limits are applied here to each of " + hob.starts()
                    + " starts, which needs the buyer's agreement.");
        }
        warnings.addAll(judge.warnings(values));
        return warnings;
    }
}
