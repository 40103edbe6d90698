package io.geartrace.web.part;

import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.judge.Judge;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceSymbols;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.Geometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Setup;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries a specification on its part's last inspections. Nothing is stored. */
@Singleton
final class Previews {
    /** Enough to show the scatter of a process, and few enough to follow typing. */
    private static final int LAST = 5;

    private final Archive archive;
    private final Inspections inspections;
    private final Criteria criteria;

    /** The preview with the curves that its charts draw. */
    record Tried(
            PartSpecification part,
            Preview preview,
            @Nullable GearGeometry gear,
            List<GearResult> results) {}

    Previews(Archive archive, Inspections inspections, Criteria criteria) {
        this.archive = archive;
        this.inspections = inspections;
        this.criteria = criteria;
    }

    /** A part's newest inspections; those of gear testers, where it has any, rather than gauge readings. */
    List<InspectionSummary> last(String part) {
        List<InspectionSummary> gears = archive.search(
                        new InspectionQuery(part, null, null, null, null, null, Evaluation.Kind.GEAR, null, null),
                        LAST,
                        0)
                .items();
        return gears.isEmpty()
                ? archive.search(InspectionQuery.ofPart(part), LAST, 0).items()
                : gears;
    }

    Tried of(PartSpecification part) {
        Tolerances tolerances = criteria.tolerances();
        Geometry geometry = part.nominal().gear().orElse(null);
        List<GearResult> results = new ArrayList<>();
        List<Preview.Trial> trials = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (InspectionSummary summary : last(part.part())) {
            Inspection inspection = inspections.load(summary.id()).orElseThrow();
            GearResult result = Metrology.analyse(inspection, part, tolerances);
            geometry = geometry != null ? geometry : inspection.geometry();
            results.add(result);
            trials.add(trial(summary, result.evaluation()));
            result.evaluation().warnings().stream()
                    .filter(warning -> !inspection.warnings().contains(warning))
                    .forEach(warnings::add);
        }
        var judge = new Judge(Setup.DEFAULT, geometry, part, tolerances, Tolerances.ISO_2013);
        List<Characteristic> limited = limited(part, judge);
        if (results.isEmpty()) {
            warnings.addAll(judge.warnings(limited));
        }
        GearGeometry gear = geometry instanceof GearGeometry found ? found : null;
        return new Tried(
                part,
                new Preview(
                        gear == null ? List.of() : NominalSizes.of(gear, part.gauging()),
                        limits(limited),
                        trials,
                        List.copyOf(warnings)),
                gear,
                results);
    }

    private static Preview.Trial trial(InspectionSummary summary, Evaluation evaluation) {
        Double margin = evaluation.characteristics().stream()
                .filter(c -> c.symbol().equals(TraceSymbols.PROFILE.margin())
                        || c.symbol().equals(TraceSymbols.LEAD.margin()))
                .map(Characteristic::value)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        List<String> failing = evaluation.characteristics().stream()
                .filter(c -> c.verdict().fails())
                .map(Characteristic::symbol)
                .distinct()
                .toList();
        return new Preview.Trial(
                summary.id(),
                summary.serial(),
                summary.time(),
                summary.verdict(),
                evaluation.verdict(),
                evaluation.achievedClass(),
                margin,
                failing);
    }

    /** The judge itself is asked, with a value for each symbol and flank, so the page cannot differ from it. */
    private static List<Characteristic> limited(PartSpecification part, Judge judge) {
        Stream<String> ofClass =
                part.accuracy() == null ? Stream.empty() : judge.grading().standard().symbols().stream();
        Stream<String> ofRolling = part.analysis().rolling() == null ? Stream.empty() : Stream.of("Fid", "fid");
        return Stream.of(ofClass, ofRolling, part.limits().stream().map(StatedLimit::symbol))
                .flatMap(Function.identity())
                .distinct()
                .flatMap(symbol -> Stream.of(Flank.values())
                        .map(flank -> Characteristic.of(
                                symbol,
                                Nature.SIGNED,
                                flank,
                                null,
                                0.0,
                                Symbols.find(symbol).map(Symbols.Quantity::unit).orElse(""))))
                .map(judge::judge)
                .filter(c -> c.limits().any())
                .toList();
    }

    private static List<Preview.Limit> limits(List<Characteristic> limited) {
        return limited.stream()
                .map(c -> {
                    boolean both = limited.stream()
                            .anyMatch(other -> other.symbol().equals(c.symbol())
                                    && other.flank() != c.flank()
                                    && other.limits().equals(c.limits()));
                    return new Preview.Limit(
                            c.symbol(),
                            both ? null : c.flank(),
                            c.limits(),
                            c.unit(),
                            Objects.requireNonNull(c.limitSource()),
                            Objects.requireNonNull(c.provenance()));
                })
                .distinct()
                .toList();
    }
}
