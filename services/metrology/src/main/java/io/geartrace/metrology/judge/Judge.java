package io.geartrace.metrology.judge;

import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.Decision;
import io.geartrace.model.part.PartSpecification;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the values of one inspection their limits, class and verdict. Limits come from the first of these that has
 * any: the part's own limits, the part's class, the file's own limits, the file's class. Not thread-safe.
 */
public final class Judge {
    /** The name of the setting that holds the class, where one is required. */
    public static final String CLASS_REQUIRED = "Class required";

    private static final String PART = "part specification";
    private static final String FILE = "tester's file";

    private final List<StatedLimit> partLimits;
    private final List<StatedLimit> fileLimits;
    private final boolean classOfPart;
    private final Decision decision;
    private final Grading grading;
    private final @Nullable Grading rolling;
    private final Map<Grading, Set<String>> unlimited = new LinkedHashMap<>();

    private record Rule(Limits limits, String source, Provenance provenance) {
        Rule times(double factor) {
            return factor == 1
                    ? this
                    : new Rule(
                            new Limits(
                                    limits.lower() == null ? null : limits.lower() * factor,
                                    limits.upper() == null ? null : limits.upper() * factor),
                            source,
                            provenance);
        }
    }

    /** Where neither the part nor the file's set-up names a standard, {@code defaultStandard} gives the class achieved. */
    public Judge(
            Setup setup,
            @Nullable Geometry geometry,
            @Nullable PartSpecification specification,
            Tolerances tolerances,
            String defaultStandard) {
        PartSpecification part = specification != null ? specification : PartSpecification.of("", "");
        Accuracy required = part.accuracy();
        classOfPart = required != null;
        String named = Objects.requireNonNullElse(setup.standard(), defaultStandard);
        if (required == null && setup.grade() != null) {
            required = new Accuracy(named, setup.grade());
        }
        Accuracy rollingClass = part.analysis().rolling();
        partLimits = part.limits();
        fileLimits = setup.limits();
        decision = part.decision();
        grading = new Grading(tolerances.standard(required != null ? required.standard() : named), required, geometry);
        rolling = rollingClass == null
                ? null
                : new Grading(tolerances.standard(rollingClass.standard()), rollingClass, geometry);
    }

    public Grading grading() {
        return grading;
    }

    /** Judges a value. Limits that it brings along count as the file's. A value of an extra trace gets no others. */
    public Characteristic judge(Characteristic c) {
        return judge(c, true);
    }

    /** As {@link #judge}, for a value that was not found in the way that a class presumes. */
    public Characteristic judgeWithoutClass(Characteristic c) {
        return judge(c, false);
    }

    private Characteristic judge(Characteristic c, boolean byClass) {
        Rule own = c.limits().any()
                ? new Rule(
                        c.limits(),
                        Objects.requireNonNullElse(c.limitSource(), FILE),
                        Objects.requireNonNullElse(c.provenance(), Provenance.STATED))
                : null;
        if (c.at() != null) {
            return decide(c, own);
        }
        Grading standard = rolling != null && rolling.covers(c.symbol()) ? rolling : grading;
        String grade = byClass ? standard.requiredGrade(c.symbol()) : null;
        Rule ofPart = stated(partLimits, c.symbol(), c.flank(), PART);
        ofPart = ofPart != null ? ofPart : stated(partLimits, Symbols.sizeOf(c.symbol()), c.flank(), PART);
        OptionalDouble toUnit = Symbols.factor(
                Symbols.find(c.symbol()).map(Symbols.Quantity::unit).orElse(c.unit()), c.unit());
        if (toUnit.isEmpty()) {
            return ofPart == null && (grade == null || own != null)
                    ? decide(c, own)
                    : c.withVerdict(Verdict.INCOMPLETE)
                            .withNote("its unit '" + c.unit() + "' is not that of the limits");
        }
        double factor = toUnit.getAsDouble();
        if (ofPart != null && !ofPart.limits().any()) {
            return c.withLimits(Limits.NONE, PART, Provenance.STATED).withVerdict(Verdict.NOT_JUDGED);
        }
        Tolerance tolerance = grade == null ? null : standard.tolerance(c.symbol(), grade);
        Rule ofClass = grade == null || tolerance == null
                ? null
                : new Rule(tolerance.limits(), standard.source(grade, tolerance.provenance()), tolerance.provenance())
                        .times(factor);
        Rule listed = stated(fileLimits, c.symbol(), c.flank(), FILE);
        Rule ofFile = own != null || listed == null ? own : listed.times(factor);
        Rule rule = ofClass != null && (classOfPart || ofFile == null) ? ofClass : ofFile;
        if (ofPart != null) {
            rule = override(ofPart.times(factor), ofClass);
        }
        Characteristic judged = decide(c, rule);
        if (grade != null && ofClass == null && ofPart == null && (classOfPart || rule == null)) {
            unlimited.computeIfAbsent(standard, key -> new LinkedHashSet<>()).add(c.symbol());
            judged = rule == null ? judged.withVerdict(Verdict.INCOMPLETE) : judged;
        }
        return (byClass || rule != null) && c.value() != null && standard.covers(c.symbol())
                ? judged.withClass(standard.achieved(c.symbol(), measure(c, c.value()) / factor))
                : judged;
    }

    /** The class required and the decision rule, as a report prints them. */
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        grading.describe().ifPresent(text -> settings.add(new Setting(CLASS_REQUIRED, text)));
        if (rolling != null) {
            rolling.describe().ifPresent(text -> settings.add(new Setting("Rolling class required", text)));
        }
        settings.add(new Setting("Decision rule", decision.describe()));
        return settings;
    }

    /** Says which limits of the class could not be found, and which of those used are unconfirmed. */
    public List<String> warnings(List<Characteristic> judged) {
        List<String> warnings = new ArrayList<>();
        unlimited.forEach((standard, symbols) -> warnings.add(standard.whyNot(symbols)));
        Map<String, Set<String>> unconfirmed = new LinkedHashMap<>();
        for (Characteristic c : judged) {
            if (c.provenance() == Provenance.UNCONFIRMED && c.limitSource() != null) {
                unconfirmed
                        .computeIfAbsent(c.limitSource(), source -> new LinkedHashSet<>())
                        .add(c.symbol());
            }
        }
        unconfirmed.forEach((source, symbols) -> warnings.add("The limits for " + String.join(", ", symbols) + " ("
                + source + ") are unconfirmed: compare them with your copy of the standard."));
        return warnings;
    }

    private Characteristic decide(Characteristic c, @Nullable Rule rule) {
        if (rule == null) {
            return c;
        }
        Verdict verdict = c.value() == null
                ? Verdict.INCOMPLETE
                : decision.judge(
                        c.symbol(),
                        c.unit(),
                        rule.limits().lower() == null ? measure(c, c.value()) : c.value(),
                        rule.limits());
        return c.withLimits(rule.limits(), rule.source(), rule.provenance()).withVerdict(verdict.worse(c.verdict()));
    }

    /** Some testers print fp with its sign; its limit is on the magnitude. */
    private static double measure(Characteristic c, double value) {
        return c.nature() == Nature.MAGNITUDE ? Math.abs(value) : value;
    }

    /** A part that overrides one side of a limit keeps the class's other side. */
    private static Rule override(Rule part, @Nullable Rule ofClass) {
        if (ofClass == null) {
            return part;
        }
        Double lower = part.limits().lower() != null
                ? part.limits().lower()
                : ofClass.limits().lower();
        Double upper = part.limits().upper() != null
                ? part.limits().upper()
                : ofClass.limits().upper();
        if ((lower != null && upper != null && lower > upper) || new Limits(lower, upper).equals(part.limits())) {
            return part;
        }
        return new Rule(new Limits(lower, upper), PART + " and " + ofClass.source(), ofClass.provenance());
    }

    /** A limit for the flank goes before one for both. */
    private static @Nullable Rule stated(
            List<StatedLimit> limits, String symbol, @Nullable Flank flank, String source) {
        StatedLimit found = null;
        for (StatedLimit limit : limits) {
            if (limit.symbol().equals(symbol) && (limit.flank() == flank || (limit.flank() == null && found == null))) {
                found = limit;
            }
        }
        return found == null
                ? null
                : new Rule(
                        found.limits(),
                        found.grade() == null ? source : source + ", class " + found.grade(),
                        Provenance.STATED);
    }
}
