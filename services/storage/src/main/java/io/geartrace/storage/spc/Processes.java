package io.geartrace.storage.spc;

import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.storage.Database;
import io.geartrace.storage.Where;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The monitor's memory of each process, which is one part on one machine. */
public final class Processes {
    /** A process's state in the monitor's own format, and how often it has been saved. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over, never compared.
    public record Saved(long revision, byte[] state) {}

    private final Database database;

    public Processes(Database database) {
        this.database = database;
    }

    public static String id(String part, @Nullable String machine) {
        return machine == null ? Sha256.id(part) : Sha256.id(part, machine);
    }

    /** All processes, or those of one part, by part and machine. */
    public List<ProcessSummary> summaries(@Nullable String part) {
        return database.read(sql -> new Where()
                .equal("part", part)
                .query(sql, "SELECT summary FROM spc_process", "ORDER BY part, machine")
                .map((row, context) -> Json.read(row.getString("summary"), ProcessSummary.class))
                .list());
    }

    /** Those of the given ids that exist, by id. */
    public Map<String, ProcessSummary> summariesOf(List<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : database.read(sql -> sql.createQuery("SELECT id, summary FROM spc_process WHERE id IN (<ids>)")
                        .bindList("ids", ids)
                        .map((row, context) ->
                                Map.entry(row.getString(1), Json.read(row.getString(2), ProcessSummary.class)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public Optional<Saved> load(String id) {
        return database.read(sql -> sql.select("SELECT revision, state FROM spc_process WHERE id = ?", id)
                .map((row, context) -> new Saved(row.getLong("revision"), row.getBytes("state")))
                .findOne());
    }

    /** Zero for a process that was never saved. */
    public long revision(String id) {
        return database.read(sql -> sql.select("SELECT revision FROM spc_process WHERE id = ?", id)
                .mapTo(Long.class)
                .findOne()
                .orElse(0L));
    }

    /** Keeps a phase that has ended, in the monitor's own format. */
    public void addPhase(String id, int number, String document) {
        database.update(sql -> sql.execute(
                "INSERT INTO spc_phase (process, number, document) VALUES (?, ?, ?)", id, number, document));
    }

    /** The last few phases before the one of a number, the latest first. */
    public List<String> phases(String id, int before, int most) {
        return database.read(sql -> sql.select(
                        "SELECT document FROM spc_phase WHERE process = ? AND number < ? ORDER BY number DESC LIMIT ?",
                        id,
                        before,
                        most)
                .mapTo(String.class)
                .list());
    }

    public void save(ProcessSummary summary, byte[] state) {
        database.update(sql -> sql.execute(
                "INSERT INTO spc_process (id, part, machine, revision, summary, state) VALUES (?, ?, ?, 1, ?, ?)"
                        + " ON CONFLICT (id) DO UPDATE SET revision = spc_process.revision + 1,"
                        + " summary = excluded.summary, state = excluded.state",
                id(summary.part(), summary.machine()),
                summary.part(),
                Objects.requireNonNullElse(summary.machine(), ""),
                Json.text(summary),
                state));
    }
}
