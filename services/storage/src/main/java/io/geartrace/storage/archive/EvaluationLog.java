package io.geartrace.storage.archive;

import io.geartrace.storage.Database;
import java.util.List;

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

    private final Database database;

    public EvaluationLog(Database database) {
        this.database = database;
    }

    public List<Entry> after(long position, int limit) {
        return database.read(sql -> sql.select(
                        "SELECT position, part, document FROM evaluations WHERE position > ? ORDER BY position LIMIT ?",
                        position,
                        limit)
                .map((row, context) -> new Entry(row.getLong(1), row.getString(2), row.getBytes(3)))
                .list());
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
