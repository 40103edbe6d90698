package io.geartrace.storage.archive;

import io.geartrace.model.Coded;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the archive of inspections. Either half of a pair of files finds the inspection by its id. */
public final class Archive {
    private static final String NEWEST_FIRST = "time DESC, sequence DESC";

    private final Database database;

    public Archive(Database database) {
        this.database = database;
    }

    /** The latest evaluation. */
    public Optional<Evaluated> find(String id) {
        return documents(id, "DESC LIMIT 1").stream().findFirst();
    }

    /** Every evaluation, the first one first. */
    public List<Evaluated> evaluations(String id) {
        return documents(id, "ASC");
    }

    private List<Evaluated> documents(String id, String order) {
        return database
                .read(sql -> sql.select(
                                "SELECT e.document FROM sources s JOIN evaluations e ON e.sequence = s.sequence"
                                        + " WHERE s.id = ? ORDER BY e.number " + order,
                                id)
                        .mapTo(byte[].class)
                        .list())
                .stream()
                .map(Documents::unpack)
                .toList();
    }

    /** The bytes as received: none for an unknown id, two sources for a pair of files, the curves first. */
    public List<Source> sources(String id) {
        return database.read(sql -> sql.select("""
                SELECT t.envelope, half.item FROM sources s
                JOIN sources half ON half.sequence = s.sequence JOIN transfers t ON t.id = half.transfer
                WHERE s.id = ? ORDER BY half.curves DESC""", id)
                .map((row, context) -> new Source(Envelope.open(row.getBytes("envelope")), row.getInt("item")))
                .list());
    }

    public boolean hasTransfer(String id) {
        return database.read(sql -> sql.select("SELECT 1 FROM transfers WHERE id = ?", id)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    public boolean hasInspection(String id) {
        return database.read(sql -> sql.select("SELECT 1 FROM sources WHERE id = ?", id)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    /** Newest first, by time of measurement. */
    public Page<InspectionSummary> search(InspectionQuery query, int limit, int offset) {
        var where = new Where()
                .equal("part", query.part())
                .equal("serial", query.serial())
                .equal("lot", query.lot())
                .equal("machine", query.machine())
                .equal("tool", query.tool())
                .equal("verdict", query.verdict())
                .equal("kind", query.kind())
                .and("time >= ?", query.from())
                .and("time < ?", query.to());
        return database.read(sql ->
                where.page(sql, "*", "inspections", NEWEST_FIRST, limit, offset, (row, context) -> summary(row)));
    }

    /** The last to arrive, whenever they were measured; the latest first. */
    public List<InspectionSummary> lastReceived(int limit) {
        return summaries("SELECT * FROM inspections ORDER BY sequence DESC LIMIT " + limit);
    }

    /** The newest inspection of each part on each machine, newest first. Its cost does not grow with history. */
    public List<InspectionSummary> latestPerPartAndMachine() {
        return summaries(
                "SELECT * FROM inspections WHERE sequence IN (SELECT sequence FROM latest) ORDER BY " + NEWEST_FIRST);
    }

    /** Every part number that has an inspection, sorted. */
    public List<String> parts() {
        return database.read(sql -> sql.select("SELECT DISTINCT part FROM latest ORDER BY part")
                .mapTo(String.class)
                .list());
    }

    /** Every producing machine that an inspection names, sorted. */
    public List<String> machines() {
        return database.read(
                sql -> sql.select("SELECT DISTINCT machine FROM latest WHERE machine <> '' ORDER BY machine")
                        .mapTo(String.class)
                        .list());
    }

    /** The ids of a part's inspections, oldest first; all of them, or those from a time on. */
    public List<String> ids(String part, @Nullable Instant from) {
        var where = new Where().equal("part", part).and("time >= ?", from);
        return database.read(sql -> where.query(sql, "SELECT id FROM inspections", "ORDER BY time, sequence")
                .mapTo(String.class)
                .list());
    }

    private List<InspectionSummary> summaries(String query) {
        return database.read(
                sql -> sql.select(query).map((row, context) -> summary(row)).list());
    }

    private static InspectionSummary summary(ResultSet row) throws SQLException {
        long measured = row.getLong("measured_at");
        Instant measuredAt = row.wasNull() ? null : Instant.ofEpochMilli(measured);
        return new InspectionSummary(
                row.getString("id"),
                row.getLong("sequence"),
                Coded.parse(Evaluation.Kind.class, row.getString("kind"), "kind"),
                row.getString("part"),
                row.getString("serial"),
                row.getString("lot"),
                row.getString("machine"),
                row.getString("tool"),
                measuredAt,
                Instant.ofEpochMilli(row.getLong("time")),
                Instant.ofEpochMilli(row.getLong("received_at")),
                row.getString("station"),
                Coded.parse(Verdict.class, row.getString("verdict"), "verdict"),
                row.getString("class"),
                row.getString("revision"),
                row.getBoolean("simulated"),
                row.getInt("number"),
                List.of(Json.read(row.getString("failing"), String[].class)));
    }
}
