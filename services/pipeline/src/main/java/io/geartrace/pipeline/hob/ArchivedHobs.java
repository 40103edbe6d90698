package io.geartrace.pipeline.hob;

import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.hob.Prediction;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.hob.Tools;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Judges hobs of the archive anew, by today's specifications and tables, and sets them beside the gears they cut. */
@Singleton
public final class ArchivedHobs {
    /** Enough gears to average the tester's noise away, and few enough to read from their raw data at once. */
    private static final int GEARS_COMPARED = 10;

    private final Archive archive;
    private final Tools tools;
    private final Inspections inspections;
    private final Criteria criteria;

    public ArchivedHobs(Database database, Inspections inspections, Criteria criteria) {
        archive = new Archive(database);
        tools = new Tools(database);
        this.inspections = inspections;
        this.criteria = criteria;
    }

    /** Absent for an unknown id. */
    public Optional<HobResult> judge(String inspection, Requirement requirement) {
        return inspections
                .load(inspection)
                .map(hob -> requirement.judge(hob, criteria.current(hob.part()).orElse(null), criteria.tolerances()));
    }

    /** The file that the tester sent. */
    public byte[] raw(HobResult hob) {
        return archive.sources(hob.evaluation().id())
                .get(0)
                .transfer()
                .files()
                .get(0)
                .bytes();
    }

    /** The profile on a part, laid over the first gears that were measured between this inspection of the hob and its next. */
    public Prediction predict(HobResult hob, String part, boolean turnedOver) {
        List<Inspection> gears = gearsCut(hob.evaluation(), part);
        if (gears.isEmpty()) {
            // Any gear of the part can still tell its geometry and its limits.
            gears = load(archive.search(InspectionQuery.ofPart(part), 1, 0).items()).stream()
                    .map(gear -> new Inspection(
                            gear.id(),
                            gear.format(),
                            gear.header(),
                            gear.geometry(),
                            gear.setup(),
                            List.of(),
                            List.of(),
                            List.of(),
                            null))
                    .toList();
        }
        return Prediction.of(hob, criteria.current(part).orElse(null), gears, turnedOver, criteria.tolerances());
    }

    private List<Inspection> gearsCut(Evaluation hob, String part) {
        String name = Tools.name(hob);
        if (name == null) {
            return List.of();
        }
        Instant from = archive.find(hob.id()).orElseThrow().time().truncatedTo(java.time.temporal.ChronoUnit.SECONDS);
        var query = new InspectionQuery(
                part,
                null,
                null,
                null,
                name,
                null,
                Evaluation.Kind.GEAR,
                from,
                tools.nextInspection(name, hob.id()).orElse(null));
        // The hob wears, so the gears that it cut first are the ones that its inspection speaks for.
        long later = Math.max(0, archive.search(query, 1, 0).total() - GEARS_COMPARED);
        return load(
                archive.search(query, GEARS_COMPARED, Math.toIntExact(later)).items());
    }

    private List<Inspection> load(List<InspectionSummary> found) {
        return found.stream()
                .flatMap(summary -> inspections.load(summary.id()).stream())
                .toList();
    }
}
