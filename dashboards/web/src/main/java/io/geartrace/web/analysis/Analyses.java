package io.geartrace.web.analysis;

import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.comparison.LotComparison;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.Page;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Replies;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works the analyses out from the archive's raw data, for pages and API alike. */
@Singleton
final class Analyses {
    /** A trend is looked for in this many gears; each is read and evaluated again. */
    private static final int RUN_LENGTH = 40;

    private static final int MOST_COMPARED = 200;

    private final Archive archive;
    private final Inspections inspections;
    private final Criteria criteria;

    /** An archived gear, with the result of evaluating it again by the revision that judged it. */
    record Gear(Inspection inspection, @Nullable PartSpecification part, GearResult result) {}

    Analyses(Archive archive, Inspections inspections, Criteria criteria) {
        this.archive = archive;
        this.inspections = inspections;
        this.criteria = criteria;
    }

    Gear gear(String id) {
        Evaluation evaluation = archive.find(id)
                .orElseThrow(() -> Replies.notFound("inspection", id))
                .evaluation();
        if (evaluation.kind() != Evaluation.Kind.GEAR) {
            throw new InputException("this inspection is not of a gear, so it has no flank analysis");
        }
        PartSpecification part = criteria.usedBy(evaluation).orElse(null);
        Inspection inspection = load(id);
        return new Gear(inspection, part, Metrology.analyse(inspection, part, criteria.tolerances()));
    }

    /** The newest gear of each part on each machine. */
    List<InspectionSummary> processes() {
        return archive.latestPerPartAndMachine().stream()
                .filter(newest -> newest.kind() == Evaluation.Kind.GEAR)
                .toList();
    }

    /** Aims at the part's current revision. Where no machine is named, it is that of the part's newest gear. */
    ProcessDiagnosis diagnosis(Fields query) {
        String part = query.required("part");
        int last = Objects.requireNonNullElse(query.integer("last"), ProcessDiagnosis.USUAL_COUNT);
        if (last < 1 || last > RUN_LENGTH) {
            throw new InputException("the number of gears must lie between 1 and " + RUN_LENGTH);
        }
        List<InspectionSummary> newest =
                oldestFirst(archive.search(gears(part, null, null, query.text("machine")), RUN_LENGTH, 0));
        if (newest.isEmpty()) {
            throw Replies.notFound("gear of part", part);
        }
        String machine = newest.get(newest.size() - 1).machine();
        PartSpecification current = criteria.current(part).orElse(null);
        return ProcessDiagnosis.of(
                newest.stream()
                        .filter(gear -> Objects.equals(gear.machine(), machine))
                        .map(gear -> analyse(gear.id(), current))
                        .toList(),
                last);
    }

    /** Two inspections by their ids; or of each serial number the first inspection against the last. */
    LotComparison comparison(Fields query) {
        Double pitchDiameter = query.number("pitchDiameter");
        if (query.text("before") != null || query.text("after") != null) {
            Gear before = gear(query.required("before"));
            return LotComparison.of(
                    List.of(before.result()), List.of(analyse(query.required("after"), before.part())), pitchDiameter);
        }
        String part = query.required("part");
        Map<String, String> first = idsBySerial(part, query, (earlier, later) -> earlier);
        Map<String, String> last = idsBySerial(
                Objects.requireNonNullElse(query.text("afterPart"), part), query, (earlier, later) -> later);
        List<String> twice = first.keySet().stream()
                .filter(serial -> last.containsKey(serial) && !Objects.equals(first.get(serial), last.get(serial)))
                .toList();
        if (twice.isEmpty()) {
            throw new InputException("none of these gears was measured twice under one serial number");
        }
        PartSpecification current = criteria.current(part).orElse(null);
        Function<Map<String, String>, List<GearResult>> results = ids -> twice.stream()
                .map(serial -> analyse(Objects.requireNonNull(ids.get(serial)), current))
                .toList();
        return LotComparison.of(results.apply(first), results.apply(last), pitchDiameter);
    }

    private Map<String, String> idsBySerial(String part, Fields query, BinaryOperator<String> choice) {
        Page<InspectionSummary> found =
                archive.search(gears(part, query.text("serial"), query.text("lot"), null), MOST_COMPARED, 0);
        if (found.total() > MOST_COMPARED) {
            throw new InputException(found.total() + " inspections match, and at most " + MOST_COMPARED
                    + " are compared; name a lot or a serial number");
        }
        Map<String, String> ids = new LinkedHashMap<>();
        oldestFirst(found)
                .forEach(gear ->
                        Optional.ofNullable(gear.serial()).ifPresent(serial -> ids.merge(serial, gear.id(), choice)));
        return ids;
    }

    private static InspectionQuery gears(
            String part, @Nullable String serial, @Nullable String lot, @Nullable String machine) {
        return new InspectionQuery(part, serial, lot, machine, null, null, Evaluation.Kind.GEAR, null, null);
    }

    private static List<InspectionSummary> oldestFirst(Page<InspectionSummary> page) {
        List<InspectionSummary> gears = new ArrayList<>(page.items());
        Collections.reverse(gears);
        return gears;
    }

    private GearResult analyse(String id, @Nullable PartSpecification part) {
        return Metrology.analyse(load(id), part, criteria.tolerances());
    }

    private Inspection load(String id) {
        return inspections.load(id).orElseThrow(() -> Replies.notFound("inspection", id));
    }
}
