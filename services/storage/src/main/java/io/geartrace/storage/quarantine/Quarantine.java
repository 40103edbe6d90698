package io.geartrace.storage.quarantine;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.RowMapper;

/** What could not be read, with the reason and the bytes. Nothing is ever deleted from it. */
public final class Quarantine {
    private static final String COLUMNS = "id, received_at, station, name, size, reason, state";
    private static final int LONGEST_TEXT = 2000;
    private static final RowMapper<Item> ITEM = (row, context) -> new Item(
            row.getString("id"),
            Instant.ofEpochMilli(row.getLong("received_at")),
            row.getString("station"),
            row.getString("name"),
            row.getLong("size"),
            row.getString("reason"),
            Coded.parse(State.class, row.getString("state"), "state"));

    public enum State implements Coded {
        HELD,
        /** It was read after all, and is in the archive. */
        RELEASED,
        /** Someone decided that it needs no more attention. */
        DISMISSED
    }

    /**
     * One unreadable delivery.
     *
     * @param name the file names, or empty
     * @param size bytes as received
     */
    public record Item(
            String id, Instant receivedAt, String station, String name, long size, String reason, State state) {}

    private final Database database;

    public Quarantine(Database database) {
        this.database = database;
    }

    public void hold(Transfer transfer, String reason) {
        String names = transfer.files().stream().map(RawFile::name).collect(Collectors.joining(", "));
        long size =
                transfer.files().stream().mapToLong(file -> file.bytes().length).sum();
        hold(
                new Item(transfer.id(), transfer.receivedAt(), transfer.station(), names, size, reason, State.HELD),
                Envelope.seal(transfer));
    }

    /** Keeps a message that is no envelope, or one that this release cannot open. */
    public void holdMessage(byte[] message, Instant receivedAt, String reason) {
        hold(
                new Item(
                        Sha256.id(Sha256.of(message)), receivedAt, "(unknown)", "", message.length, reason, State.HELD),
                message);
    }

    /** A replay leaves the state alone; a new delivery of the same bytes brings the item back. */
    private void hold(Item item, byte[] message) {
        database.update(sql -> sql.execute(
                """
                INSERT INTO quarantine (id, received_at, station, name, size, reason, state, message) VALUES (?, ?, ?, ?, ?, ?, 'held', ?)
                ON CONFLICT (id) DO UPDATE SET reason = excluded.reason, message = excluded.message, station = excluded.station,
                    state = CASE WHEN excluded.received_at > quarantine.received_at THEN 'held' ELSE quarantine.state END,
                    received_at = CASE WHEN excluded.received_at > quarantine.received_at THEN excluded.received_at ELSE quarantine.received_at END""",
                item.id(),
                item.receivedAt().toEpochMilli(),
                storable(item.station()),
                storable(item.name()),
                item.size(),
                storable(item.reason()),
                message));
    }

    /** Reasons quote garbage, and PostgreSQL's text cannot hold NUL. */
    private static String storable(String text) {
        return (text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text).replace('\0', '\uFFFD');
    }

    /** Newest first. */
    public Page<Item> list(State state, int limit, int offset) {
        return database.read(sql -> new Where()
                .equal("state", state)
                .page(sql, COLUMNS, "quarantine", "received_at DESC, id", limit, offset, ITEM));
    }

    public Optional<Item> find(String id) {
        return database.read(sql -> sql.select("SELECT " + COLUMNS + " FROM quarantine WHERE id = ?", id)
                .map(ITEM)
                .findOne());
    }

    /** The message as Kafka carried it. */
    public Optional<byte[]> message(String id) {
        return database.read(sql -> sql.select("SELECT message FROM quarantine WHERE id = ?", id)
                .mapTo(byte[].class)
                .findOne());
    }

    /** The bytes as the station received them; the whole message where it is no envelope; none for an unknown id. */
    public List<RawFile> files(String id) {
        return message(id)
                .map(message -> {
                    try {
                        return Envelope.open(message).files();
                    } catch (InputException e) {
                        return List.of(new RawFile("", message));
                    }
                })
                .orElse(List.of());
    }

    public void release(String id) {
        database.update(sql -> sql.execute("UPDATE quarantine SET state = 'released' WHERE id = ?", id));
    }

    /** Takes a held item off the list, and says whether there was one. */
    public boolean dismiss(String id, String user) {
        return database.write(sql -> {
            boolean held =
                    sql.execute("UPDATE quarantine SET state = 'dismissed' WHERE id = ? AND state = 'held'", id) > 0;
            if (held) {
                new AuditTrail(database).record(user, "quarantine.dismiss", id, "");
            }
            return held;
        });
    }
}
