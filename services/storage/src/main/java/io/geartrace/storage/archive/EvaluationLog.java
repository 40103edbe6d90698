package io.geartrace.storage.archive;

import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.Database;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.RowMapper;

/** All evaluations in the order they were made: the outbox to Kafka, and what a consumer catches up from. */
public final class EvaluationLog {
    /** One evaluation, still packed. */
    public static final class Entry {
        private final long position;
        private final String part;
        private final byte[] document;

        private Entry(long position, String part, byte[] document) {
            this.position = position;
            this.part = part;
            this.document = document;
        }

        public long position() {
            return position;
        }

        public String part() {
            return part;
        }

        /** The Kafka message: an {@link Evaluated} as JSON. */
        public byte[] json() {
            return Documents.json(document);
        }
    }

    private static final RowMapper<Entry> ENTRY =
            (row, context) -> new Entry(row.getLong(1), row.getString(2), row.getBytes(3));

    private final Database database;

    public EvaluationLog(Database database) {
        this.database = database;
    }

    public List<Entry> after(long position, int limit) {
        return database.read(sql -> sql.select(
                        "SELECT position, part, document FROM evaluations WHERE position > ? ORDER BY position LIMIT ?",
                        position,
                        limit)
                .map(ENTRY)
                .list());
    }

    /** Those in a span of positions that SPC does not have, neither themselves nor a later one of their inspection. */
    public List<Entry> unwatched(long after, long until, int limit) {
        return database.read(
                sql -> sql.select("""
                SELECT position, part, document FROM evaluations e WHERE position > ? AND position <= ?
                AND NOT EXISTS (SELECT 1 FROM spc_point p WHERE p.sequence = e.sequence AND p.number >= e.number)
                ORDER BY position LIMIT ?""", after, until, limit).map(ENTRY).list());
    }

    /** The highest position; 0 for an empty log. */
    public long last() {
        return database.read(sql -> sql.select("SELECT COALESCE(MAX(position), 0) FROM evaluations")
                .mapTo(Long.class)
                .one());
    }

    /** These without the ones that a later evaluation has superseded. */
    public List<Evaluated> current(List<Evaluated> evaluations) {
        if (evaluations.isEmpty()) {
            return evaluations;
        }
        Map<Long, Integer> numbers = database.read(sql -> sql.createQuery(
                        "SELECT sequence, number FROM inspections WHERE sequence IN (<all>)")
                .bindList("all", evaluations.stream().map(Evaluated::sequence).toList())
                .map((row, context) -> Map.entry(row.getLong(1), row.getInt(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return evaluations.stream()
                .filter(each -> each.number() >= numbers.getOrDefault(each.sequence(), 0))
                .toList();
    }

    /** The position up to which Kafka has acknowledged every evaluation. */
    public long published() {
        return database.read(sql ->
                sql.select("SELECT position FROM published").mapTo(Long.class).one());
    }

    /** 0 until the archive is restored from a backup; each restore gives it a new number. */
    public long generation() {
        return database.read(sql -> sql.select("SELECT generation FROM generation")
                .mapTo(Long.class)
                .one());
    }

    public void markPublished(long position) {
        database.update(sql -> sql.execute("UPDATE published SET position = ? WHERE position < ?", position, position));
    }
}
