package io.geartrace.storage.spc;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.Database;
import io.geartrace.storage.Where;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The values of all streams, one row an inspection, and the points that an engineer has excluded. */
public final class Points {
    /**
     * One stream's value.
     *
     * @param stream its index in the process's list of streams
     * @param rejected whether any tooth was nonconforming
     */
    public record Value(int stream, double value, boolean rejected) {}

    /** {@code position} is the time of measurement in epoch nanoseconds, unique within the process. */
    public record Row(
            long sequence,
            int number,
            String process,
            long position,
            String inspection,
            @Nullable String serial,
            @Nullable String lot,
            Verdict verdict,
            List<Value> values) {

        public Optional<Value> of(int stream) {
            return values.stream().filter(value -> value.stream() == stream).findFirst();
        }
    }

    private static final byte FORMAT = 1;
    private static final int VALUE_BYTES = Integer.BYTES + Double.BYTES + 1;

    private final Database database;

    public Points(Database database) {
        this.database = database;
    }

    public Optional<Row> find(long sequence) {
        return database.read(sql -> sql.select("SELECT * FROM spc_point WHERE sequence = ?", sequence)
                .map(Points::row)
                .findOne());
    }

    /** By sequence; those that are not stored are absent. */
    public Map<Long, Row> find(List<Long> sequences) {
        return database.read(sql -> sql.createQuery("SELECT * FROM spc_point WHERE sequence IN (<all>)")
                .bindList("all", sequences)
                .map(Points::row)
                .collect(Collectors.toMap(Row::sequence, row -> row)));
    }

    /** Adds rows, or replaces those of the same sequence. */
    public void put(Collection<Row> rows) {
        database.update(sql -> {
            PreparedBatch batch = sql.prepareBatch(
                    "INSERT INTO spc_point (sequence, number, process, position, inspection, serial, lot, verdict, metrics)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sequence) DO UPDATE SET"
                            + " number = excluded.number, process = excluded.process, serial = excluded.serial,"
                            + " lot = excluded.lot, verdict = excluded.verdict, metrics = excluded.metrics");
            for (Row row : rows) {
                batch.bind(0, row.sequence())
                        .bind(1, row.number())
                        .bind(2, row.process())
                        .bind(3, row.position())
                        .bind(4, row.inspection())
                        .bind(5, row.serial())
                        .bind(6, row.lot())
                        .bind(7, row.verdict().code())
                        .bind(8, pack(row.values()))
                        .add();
            }
            batch.execute();
        });
    }

    /** The last {@code most} wanted rows between two positions, inclusive, of one lot or all; the oldest first. */
    public List<Row> latest(String process, @Nullable String lot, long from, long to, Predicate<Row> wanted, int most) {
        var where = new Where().equal("process", process).equal("lot", lot);
        List<Row> found = new ArrayList<>();
        // Page by page, as PostgreSQL's driver would fetch a whole result before giving its first row.
        for (long before = to; found.size() < most; ) {
            long upTo = before;
            int size = Math.min(most, 2000);
            List<Row> page = database.read(sql -> where.query(
                            sql,
                            "SELECT * FROM spc_point",
                            "AND position BETWEEN " + from + " AND " + upTo + " ORDER BY position DESC LIMIT " + size)
                    .map(Points::row)
                    .list());
            page.stream().filter(wanted).limit((long) most - found.size()).forEach(found::add);
            if (page.size() < size) {
                break;
            }
            before = page.get(size - 1).position() - 1;
        }
        Collections.reverse(found);
        return found;
    }

    /** A process's lots, the latest first. */
    public List<String> lots(String process, int most) {
        return database.read(sql -> sql.select(
                        "SELECT lot FROM spc_point WHERE process = ? AND lot IS NOT NULL"
                                + " GROUP BY lot ORDER BY MAX(position) DESC LIMIT ?",
                        process,
                        most)
                .mapTo(String.class)
                .list());
    }

    /** The reasons, by stream key and then sequence. */
    public Map<String, Map<Long, String>> exclusions(String process) {
        Map<String, Map<Long, String>> reasons = new HashMap<>();
        record Exclusion(String stream, long sequence, String reason) {}
        database.read(sql -> sql.select("SELECT * FROM spc_exclusion WHERE process = ?", process)
                        .map((row, context) -> new Exclusion(
                                row.getString("stream"), row.getLong("sequence"), row.getString("reason")))
                        .list())
                .forEach(e -> reasons.computeIfAbsent(e.stream(), key -> new HashMap<>())
                        .put(e.sequence(), e.reason()));
        return reasons;
    }

    /** Without a reason, the point counts again. */
    public void exclude(String process, String stream, long sequence, @Nullable String reason) {
        database.update(sql -> {
            sql.execute(
                    "DELETE FROM spc_exclusion WHERE process = ? AND stream = ? AND sequence = ?",
                    process,
                    stream,
                    sequence);
            if (reason != null) {
                sql.execute(
                        "INSERT INTO spc_exclusion (process, stream, sequence, reason) VALUES (?, ?, ?, ?)",
                        process,
                        stream,
                        sequence,
                        reason);
            }
        });
    }

    private static byte[] pack(List<Value> values) {
        var bytes = ByteBuffer.allocate(1 + values.size() * VALUE_BYTES).put(FORMAT);
        values.forEach(
                value -> bytes.putInt(value.stream()).putDouble(value.value()).put((byte) (value.rejected() ? 1 : 0)));
        return bytes.array();
    }

    private static Row row(ResultSet row, StatementContext context) throws SQLException {
        var bytes = ByteBuffer.wrap(row.getBytes("metrics"));
        if (bytes.get() != FORMAT) {
            throw new InputException("the SPC history was written by a later release of GearTrace");
        }
        List<Value> values = new ArrayList<>();
        while (bytes.hasRemaining()) {
            values.add(new Value(bytes.getInt(), bytes.getDouble(), bytes.get() == 1));
        }
        return new Row(
                row.getLong("sequence"),
                row.getInt("number"),
                row.getString("process"),
                row.getLong("position"),
                row.getString("inspection"),
                row.getString("serial"),
                row.getString("lot"),
                Coded.parse(Verdict.class, row.getString("verdict"), "verdict"),
                values);
    }
}
