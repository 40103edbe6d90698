package io.geartrace.storage.alarm;

import io.geartrace.model.Coded;
import io.geartrace.model.Json;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.Database;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes of alarms, written in the transaction of the change, and how far each channel has delivered them. A channel
 * takes them in order and at least once.
 */
public final class Outbox {
    public enum Change implements Coded {
        RAISED,
        /** A further part or characteristic joined an open alarm. */
        EXTENDED,
        /** A further part or characteristic joined an acknowledged alarm. */
        REOPENED,
        ACKNOWLEDGED,
        CLOSED;

        /** Whether it calls someone to the machine. */
        public boolean pages() {
            return this == RAISED || this == REOPENED;
        }
    }

    /** One change, and the alarm as it left it. */
    public record Notice(long id, Instant at, Change change, Alarm alarm) {}

    /**
     * A channel's health.
     *
     * @param failures how often the next notice has failed
     * @param waiting the notices that it has yet to look at
     */
    public record Progress(
            String channel, int failures, @Nullable String error, long waiting) {}

    private final Database database;

    public Outbox(Database database) {
        this.database = database;
    }

    void add(Change change, Alarm alarm) {
        database.update(sql -> sql.execute(
                "INSERT INTO alarm_notice (at, change, document) VALUES (?, ?, ?)",
                Instant.now().toEpochMilli(),
                change.code(),
                Json.text(alarm)));
    }

    /** Makes these the channels. A new one starts with the notices that no other channel has delivered yet. */
    public void register(List<String> channels) {
        database.update(sql -> {
            for (String channel : channels) {
                sql.execute(
                        "INSERT INTO alarm_channel (name, delivered, failures, due)"
                                + " VALUES (?, (SELECT COALESCE(MAX(delivered), 0) FROM alarm_channel), 0, 0)"
                                + " ON CONFLICT DO NOTHING",
                        channel);
            }
            sql.createUpdate("DELETE FROM alarm_channel WHERE name NOT IN (<names>)")
                    .bindList("names", channels)
                    .execute();
        });
    }

    /** Takes the channel's next notices if it is due, and keeps other processes off it until {@code leaseEnd}. */
    public List<Notice> claim(String channel, int most, Instant now, Instant leaseEnd) {
        // Looked at first without the writers' lock, as there is mostly nothing to do.
        if (due(channel, 1, now).isEmpty()) {
            return List.of();
        }
        return database.write(sql -> {
            List<Notice> notices = due(channel, most, now);
            if (!notices.isEmpty()) {
                sql.execute("UPDATE alarm_channel SET due = ? WHERE name = ?", leaseEnd.toEpochMilli(), channel);
            }
            return notices;
        });
    }

    private List<Notice> due(String channel, int most, Instant now) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM alarm_notice WHERE id > (SELECT delivered FROM alarm_channel"
                                + " WHERE name = ? AND due <= ?) ORDER BY id LIMIT ?",
                        channel,
                        now.toEpochMilli(),
                        most)
                .map((row, context) -> new Notice(
                        row.getLong("id"),
                        Instant.ofEpochMilli(row.getLong("at")),
                        Coded.parse(Change.class, row.getString("change"), "change"),
                        Json.read(row.getString("document"), Alarm.class)))
                .list());
    }

    /** Moves a channel past a notice and ends its lease. Notices that all channels have passed are dropped. */
    public void delivered(String channel, long notice) {
        database.update(sql -> {
            sql.execute(
                    "UPDATE alarm_channel SET delivered = ?, failures = 0, error = NULL, due = 0"
                            + " WHERE name = ? AND delivered < ?",
                    notice,
                    channel,
                    notice);
            // The last one stays: a restore numbers on from the highest id that it finds, and the channels must not be
            // past that.
            sql.execute("DELETE FROM alarm_notice WHERE id < (SELECT MIN(delivered) FROM alarm_channel)");
        });
    }

    public void failed(String channel, String error, Instant nextTry) {
        database.update(sql -> sql.execute(
                "UPDATE alarm_channel SET failures = failures + 1, error = ?, due = ? WHERE name = ?",
                error,
                nextTry.toEpochMilli(),
                channel));
    }

    public List<Progress> progress() {
        return database.read(sql -> sql.select(
                        "SELECT c.*, (SELECT COUNT(*) FROM alarm_notice WHERE id > c.delivered) AS waiting"
                                + " FROM alarm_channel c ORDER BY name")
                .map((row, context) -> new Progress(
                        row.getString("name"), row.getInt("failures"), row.getString("error"), row.getLong("waiting")))
                .list());
    }
}
