package io.geartrace.web.inspection;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.report.Dossier;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.archive.Archive;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Gathers from the archive what a report is made from. An unknown id is a 404. */
@Singleton
final class Dossiers {
    static final String EVALUATION = "evaluation: the number of an earlier evaluation, from 1";

    private final Archive archive;
    private final Inspections inspections;
    private final Criteria criteria;

    Dossiers(Archive archive, Inspections inspections, Criteria criteria) {
        this.archive = archive;
        this.inspections = inspections;
        this.criteria = criteria;
    }

    Evaluated latest(String id) {
        return archive.find(id).orElseThrow(() -> Replies.notFound("inspection", id));
    }

    /** The first one first. */
    List<Evaluated> evaluations(String id) {
        List<Evaluated> all = archive.evaluations(id);
        if (all.isEmpty()) {
            throw Replies.notFound("inspection", id);
        }
        return all;
    }

    /** The evaluation that the visit names, else the latest. */
    Evaluated chosen(Visit visit, String id) {
        Integer number = visit.query().integer("evaluation");
        return number == null
                ? latest(id)
                : evaluations(id).stream()
                        .filter(evaluated -> evaluated.number() == number)
                        .findFirst()
                        .orElseThrow(() -> Replies.notFound("evaluation", number));
    }

    /** The files as received; of a pair, the curves first. */
    List<RawFile> files(String id) {
        List<RawFile> files = archive.sources(id).stream()
                .flatMap(source -> source.transfer().files().stream())
                .distinct()
                .toList();
        if (files.isEmpty()) {
            throw Replies.notFound("inspection", id);
        }
        return files;
    }

    Inspection inspection(String id) {
        return inspections.load(id).orElseThrow(() -> Replies.notFound("inspection", id));
    }

    Dossier of(Evaluated evaluated, Display display) {
        Evaluation evaluation = evaluated.evaluation();
        int latest = latest(evaluation.id()).number();
        List<Block.Fact> history = new ArrayList<>(List.of(
                new Block.Fact("Received", display.time(evaluated.receivedAt()) + " from " + evaluated.station()),
                new Block.Fact("Evaluation", evaluated.number() + " of " + latest)));
        Inspection inspection;
        try {
            inspection = inspection(evaluation.id());
        } catch (InputException unreadable) {
            // A stricter reader must not take away the record of what an earlier one read.
            history.add(new Block.Fact("No curves", "the raw data cannot be read today: " + unreadable.getMessage()));
            inspection = Inspection.ofReadings(evaluation.id(), evaluation.format(), Header.EMPTY, List.of());
        }
        return new Dossier(
                inspection,
                evaluation,
                criteria.usedBy(evaluation).orElse(null),
                criteria.tolerances(),
                files(evaluation.id()),
                history,
                evaluated.number() < latest);
    }
}
