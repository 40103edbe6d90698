package io.geartrace.storage.audit;

import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who did what, and when. Entries are only ever added. Record inside the transaction of the change itself. */
public final class AuditTrail {
    /**
     * One deed.
     *
     * @param action a stable code such as {@code alarm.acknowledge}
     * @param subject the id or name of what was acted on
     */
    public record Entry(long id, Instant at, String user, String action, String subject, String detail) {}

    private final Database database;

    public AuditTrail(Database database) {
        this.database = database;
    }

    public void record(String user, String action, String subject, String detail) {
        database.update(sql -> sql.execute(
                "INSERT INTO audit (at, username, action, subject, detail) VALUES (?, ?, ?, ?, ?)",
                Instant.now().toEpochMilli(),
                user,
                action,
                subject,
                detail));
    }

    /** Newest first; all entries, or those about one subject. */
    public Page<Entry> list(@Nullable String subject, int limit, int offset) {
        var where = new Where().equal("subject", subject);
        return database.read(sql -> where.page(
                sql,
                "*",
                "audit",
                "id DESC",
                limit,
                offset,
                (row, context) -> new Entry(
                        row.getLong("id"),
                        Instant.ofEpochMilli(row.getLong("at")),
                        row.getString("username"),
                        row.getString("action"),
                        row.getString("subject"),
                        row.getString("detail"))));
    }
}
