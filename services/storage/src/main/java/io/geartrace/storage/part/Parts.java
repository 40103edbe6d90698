package io.geartrace.storage.part;

import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Part specifications as their authors wrote them. A revision never changes; the one added last is current. */
public final class Parts {
    /**
     * One revision.
     *
     * @param source the YAML or JSON text
     */
    public record Revision(String part, String revision, String source, Instant createdAt, String createdBy) {}

    private final Database database;

    public Parts(Database database) {
        this.database = database;
    }

    /**
     * Adds a revision, and says whether it is new: the same text again is no error.
     *
     * @throws InputException if the revision exists with another text
     */
    public boolean add(String part, String revision, String source, String user) {
        return database.write(sql -> {
            Optional<Revision> existing = find(part, revision);
            if (existing.isPresent()) {
                if (existing.get().source().equals(source)) {
                    return false;
                }
                throw new InputException("revision " + revision + " of " + part
                        + " exists and cannot change; give the new one another name");
            }
            sql.execute(
                    "INSERT INTO part_revisions (part, revision, source, created_at, created_by) VALUES (?, ?, ?, ?, ?)",
                    part,
                    revision,
                    source,
                    Instant.now().toEpochMilli(),
                    user);
            new AuditTrail(database).record(user, "part.revise", part, "revision " + revision);
            return true;
        });
    }

    public Optional<Revision> current(String part) {
        return select("WHERE part = ? ORDER BY id DESC LIMIT 1", part).stream().findFirst();
    }

    public Optional<Revision> find(String part, String revision) {
        return select("WHERE part = ? AND revision = ?", part, revision).stream()
                .findFirst();
    }

    /** A part's revisions, the current one first. */
    public List<Revision> revisions(String part) {
        return select("WHERE part = ? ORDER BY id DESC", part);
    }

    /** The current revision of every part, by part number. */
    public List<Revision> list() {
        return select("WHERE id IN (SELECT MAX(id) FROM part_revisions GROUP BY part) ORDER BY part");
    }

    private List<Revision> select(String clause, Object... values) {
        return database.read(sql -> sql.select("SELECT * FROM part_revisions " + clause, values)
                .map((row, context) -> new Revision(
                        row.getString("part"),
                        row.getString("revision"),
                        row.getString("source"),
                        Instant.ofEpochMilli(row.getLong("created_at")),
                        row.getString("created_by")))
                .list());
    }
}
