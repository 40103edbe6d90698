package io.geartrace.storage.table;

import io.geartrace.model.Coded;
import io.geartrace.model.Sha256;
import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plant's tolerance tables, and its confirmations of built-in ones. Changes are only ever added, so none is lost. */
public final class PlantTables {
    public enum Subject implements Coded {
        TABLE,
        CONFIRMATION
    }

    /**
     * What holds for a code.
     *
     * @param content the table's CSV, or what the confirmation was checked against
     */
    public record Entry(String code, String content, Instant at, String user) {}

    private final Database database;

    public PlantTables(Database database) {
        this.database = database;
    }

    /** Sets, replaces or, with no content, withdraws a table or a confirmation. */
    public void set(Subject subject, String code, @Nullable String content, String user) {
        database.update(sql -> {
            sql.createUpdate(
                            "INSERT INTO tolerance_changes (code, subject, content, changed_at, changed_by) VALUES (?, ?, ?, ?, ?)")
                    .bind(0, code)
                    .bind(1, subject.code())
                    .bind(2, content)
                    .bind(3, Instant.now().toEpochMilli())
                    .bind(4, user)
                    .execute();
            String detail = content == null
                    ? ""
                    : subject == Subject.TABLE
                            ? "SHA-256 " + Sha256.of(content.getBytes(StandardCharsets.UTF_8))
                            : content;
            new AuditTrail(database)
                    .record(user, subject.code() + (content == null ? ".withdraw" : ".set"), code, detail);
        });
    }

    /** Those in force, by code. */
    public List<Entry> current(Subject subject) {
        return database.read(sql -> sql.select("""
                        SELECT * FROM tolerance_changes
                        WHERE id IN (SELECT MAX(id) FROM tolerance_changes WHERE subject = ? GROUP BY code) AND content IS NOT NULL
                        ORDER BY code""", subject.code())
                .map((row, context) -> new Entry(
                        row.getString("code"),
                        row.getString("content"),
                        Instant.ofEpochMilli(row.getLong("changed_at")),
                        row.getString("changed_by")))
                .list());
    }

    public Optional<Entry> find(Subject subject, String code) {
        return current(subject).stream()
                .filter(entry -> entry.code().equals(code))
                .findFirst();
    }

    /** Grows with every change, so that other processes can tell cheaply that their catalogue is stale. */
    public long version() {
        return database.read(sql -> sql.select("SELECT COALESCE(MAX(id), 0) FROM tolerance_changes")
                .mapTo(Long.class)
                .one());
    }
}
