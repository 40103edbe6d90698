package io.geartrace.pipeline.criteria;

import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.tolerance.Confirmation;
import io.geartrace.model.tolerance.ToleranceTable;
import io.geartrace.storage.Database;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.table.PlantTables;
import io.geartrace.storage.table.PlantTables.Subject;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What inspections are judged by: part revisions and tolerance tables. No change is taken that would leave a current
 * revision naming a standard or a class that does not exist. Thread safe, and right with several processes.
 */
@Singleton
public final class Criteria {
    private record Catalogue(long version, Tolerances tolerances) {}

    private final Database database;
    private final Parts parts;
    private final PlantTables tables;

    /** By source text; revisions never change, so neither does an entry. */
    private final Map<String, PartSpecification> parsed = new ConcurrentHashMap<>();

    private volatile Catalogue catalogue = new Catalogue(0, Tolerances.builtIn());

    public Criteria(Database database) {
        this.database = database;
        parts = new Parts(database);
        tables = new PlantTables(database);
    }

    public Optional<PartSpecification> current(String part) {
        return parts.current(part).map(this::parse);
    }

    /** Judges one batch on one thread: it reads the tables, and each part's revision, only once. */
    public Function<Inspection, Evaluation> judge() {
        Tolerances tolerances = tolerances();
        Map<String, Optional<PartSpecification>> specifications = new HashMap<>();
        return inspection -> Metrology.evaluate(
                inspection,
                specifications.computeIfAbsent(inspection.part(), this::current).orElse(null),
                tolerances);
    }

    /** The specification that an evaluation was made by, if any. */
    public Optional<PartSpecification> usedBy(Evaluation evaluation) {
        return Optional.ofNullable(evaluation.revision())
                .flatMap(revision -> parts.find(evaluation.part(), revision))
                .map(this::parse);
    }

    public PartSpecification parse(Parts.Revision revision) {
        return parsed.computeIfAbsent(revision.source(), Criteria::read);
    }

    /** A specification that would be taken as a revision. */
    public PartSpecification check(String source) {
        PartSpecification specification = read(source);
        tolerances().check(specification);
        return specification;
    }

    /** Makes a specification its part's current revision, and says whether it is new: the same text again is no error. */
    public boolean revise(String source, String user) {
        return database.write(sql -> {
            PartSpecification specification = check(source);
            return parts.add(specification.part(), specification.revision(), source, user);
        });
    }

    /** The built-in standards with the plant's tables and confirmations. */
    public Tolerances tolerances() {
        long version = tables.version();
        Catalogue known = catalogue;
        if (known.version() != version) {
            known = new Catalogue(version, build());
            catalogue = known;
        }
        return known.tolerances();
    }

    /** The plant's table, or its confirmation of a built-in one. */
    public Optional<PlantTables.Entry> plant(Subject subject, String code) {
        return tables.find(subject, code);
    }

    /** Adds a table of the plant's, or replaces the one of its code, and gives that code. */
    public String loadTable(String csv, String user) {
        String code = table(csv).code();
        change(Subject.TABLE, code, csv, user);
        return code;
    }

    /** Records that a user has compared a built-in standard's limits with a copy of it, named in {@code against}. */
    public void confirm(String code, String against, String user) {
        if (against.isBlank()) {
            throw new InputException("say which copy of the standard the limits were compared with");
        }
        String builtIn = Tolerances.builtIn()
                .find(code)
                .orElseThrow(() ->
                        new InputException("only a built-in standard can be confirmed, and '" + code + "' is none"))
                .code();
        change(Subject.CONFIRMATION, builtIn, against, user);
    }

    public void withdraw(Subject subject, String code, String user) {
        change(subject, code, null, user);
    }

    private void change(Subject subject, String code, @Nullable String content, String user) {
        database.update(sql -> {
            tables.set(subject, code, content, user);
            // Not through the cache, which must never hold a change that is then rolled back.
            Tolerances changed = build();
            for (Parts.Revision revision : parts.list()) {
                try {
                    changed.check(parse(revision));
                } catch (InputException e) {
                    throw new InputException(
                            "part " + revision.part() + " could no longer be judged: " + e.getMessage(), e);
                }
            }
        });
    }

    private Tolerances build() {
        Tolerances tolerances = Tolerances.builtIn();
        for (PlantTables.Entry entry : tables.current(Subject.TABLE)) {
            tolerances = tolerances.with(table(entry.content()));
        }
        for (PlantTables.Entry entry : tables.current(Subject.CONFIRMATION)) {
            tolerances = tolerances.confirmed(entry.code(), new Confirmation(entry.user(), entry.at()));
        }
        return tolerances;
    }

    private static ToleranceTable table(String csv) {
        return ToleranceTableReader.read(csv.getBytes(StandardCharsets.UTF_8));
    }

    private static PartSpecification read(String source) {
        return PartSpecificationReader.read(source.getBytes(StandardCharsets.UTF_8));
    }
}
