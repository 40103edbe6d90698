package io.geartrace.pipeline.criteria;

import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.storage.Database;
import io.geartrace.storage.part.Parts;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What inspections are judged by: part revisions and tolerance tables. Thread safe. */
@Singleton
public final class Criteria {
    private final Parts parts;
    /** By source text; revisions never change, so neither does an entry. */
    private final Map<String, PartSpecification> parsed = new ConcurrentHashMap<>();

    public Criteria(Database database) {
        parts = new Parts(database);
    }

    public Optional<PartSpecification> current(String part) {
        return parts.current(part).map(this::parse);
    }

    /** The specification that an evaluation was made by, if any. */
    public Optional<PartSpecification> usedBy(Evaluation evaluation) {
        return Optional.ofNullable(evaluation.revision())
                .flatMap(revision -> parts.find(evaluation.part(), revision))
                .map(this::parse);
    }

    public Tolerances tolerances() {
        return Tolerances.builtIn();
    }

    private PartSpecification parse(Parts.Revision revision) {
        return parsed.computeIfAbsent(
                revision.source(), source -> PartSpecificationReader.read(source.getBytes(StandardCharsets.UTF_8)));
    }
}
