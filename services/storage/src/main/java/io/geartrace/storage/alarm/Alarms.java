package io.geartrace.storage.alarm;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Alarms and their life: raised, acknowledged, closed. Each change is audited and queued in the {@link Outbox}. */
public final class Alarms {
    /** The name in the audit trail for what the monitor does by itself. */
    public static final String MONITOR = "monitor";

    private static final int MAX_TEXT = 2000;

    /**
     * A filter; absent fields match everything.
     *
     * @param unclosed only alarms that are open or acknowledged
     * @param inspection only alarms that this inspection raised or added to
     */
    public record Search(
            Alarm.@Nullable State state,
            boolean unclosed,
            Alarm.@Nullable Kind kind,
            @Nullable String part,
            @Nullable String machine,
            @Nullable String inspection) {
        public static final Search ALL = new Search(null, false, null, null, null, null);
        public static final Search OPEN = new Search(Alarm.State.OPEN, false, null, null, null, null);
        public static final Search UNCLOSED = new Search(null, true, null, null, null, null);

        public static Search ofInspection(String id) {
            return new Search(null, false, null, null, null, id);
        }
    }

    /** What is known of an alarm without reading its document. */
    public record Brief(
            String id,
            Alarm.Kind kind,
            Alarm.State state,
            @Nullable String part,
            @Nullable String machine) {}

    private final Database database;
    private final AuditTrail audit;
    private final Outbox outbox;

    public Alarms(Database database) {
        this.database = database;
        this.audit = new AuditTrail(database);
        this.outbox = new Outbox(database);
    }

    public Optional<Alarm> find(String id) {
        return first(new Where().equal("id", id));
    }

    /** The latest alarm of an episode, whatever its state. */
    public Optional<Alarm> ofEpisode(String episode) {
        return first(new Where().equal("episode", episode));
    }

    private Optional<Alarm> first(Where where) {
        return database.read(sql -> where.query(sql, "SELECT document FROM alarm", "ORDER BY ordinal DESC LIMIT 1")
                .mapTo(String.class)
                .findOne()
                .map(document -> Json.read(document, Alarm.class)));
    }

    /** The most recently raised first. */
    public Page<Alarm> list(Search search, int limit, int offset) {
        var where = new Where()
                .equal("state", search.state())
                .and("state IN ('open', ?)", search.unclosed() ? Alarm.State.ACKNOWLEDGED : null)
                .equal("kind", search.kind())
                .equal("part", search.part())
                .equal("machine", search.machine())
                .and("id IN (SELECT alarm FROM alarm_inspection WHERE inspection = ?)", search.inspection());
        return database.read(sql -> where.page(
                sql,
                "document",
                "alarm",
                "ordinal DESC",
                limit,
                offset,
                (row, context) -> Json.read(row.getString("document"), Alarm.class)));
    }

    /** The next few by their ordinal, which counts them in the order of raising. */
    public NavigableMap<Long, Alarm> after(long ordinal, int limit) {
        NavigableMap<Long, Alarm> page = new TreeMap<>();
        database.read(sql -> sql.select(
                                "SELECT ordinal, document FROM alarm WHERE ordinal > ? ORDER BY ordinal LIMIT ?",
                                ordinal,
                                limit)
                        .map((row, context) -> Map.entry(row.getLong(1), Json.read(row.getString(2), Alarm.class)))
                        .list())
                .forEach(entry -> page.put(entry.getKey(), entry.getValue()));
        return page;
    }

    /** All that are open or acknowledged, the most recently raised first. */
    public List<Brief> unclosed() {
        return database.read(sql -> sql.select(
                        "SELECT id, kind, state, part, machine FROM alarm WHERE state IN ('open', 'acknowledged')"
                                + " ORDER BY ordinal DESC")
                .map((row, context) -> new Brief(
                        row.getString(1),
                        Coded.parse(Alarm.Kind.class, row.getString(2), "kind"),
                        Coded.parse(Alarm.State.class, row.getString(3), "state"),
                        row.getString(4),
                        row.getString(5)))
                .list());
    }

    /** The ids of the inspections that raised or added to an alarm, in no order of time. */
    public Page<String> inspections(String id, int limit, int offset) {
        return database.read(sql -> new Where()
                .equal("alarm", id)
                .page(
                        sql,
                        "inspection",
                        "alarm_inspection",
                        "inspection",
                        limit,
                        offset,
                        (row, context) -> row.getString(1)));
    }

    /** Whether an inspection is already counted in an alarm of this kind. */
    public boolean counts(String inspection, Alarm.Kind kind) {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM alarm_inspection i JOIN alarm a ON a.id = i.alarm"
                                + " WHERE i.inspection = ? AND a.kind = ?",
                        inspection,
                        kind.code())
                .mapTo(Integer.class)
                .findFirst()
                .isPresent());
    }

    /** Stores a new alarm. {@code episode} is the key under which later news of the same trouble finds it. */
    public void raise(String episode, Alarm alarm) {
        database.update(sql -> {
            sql.createUpdate("INSERT INTO alarm (id, episode, kind, state, part, machine, document)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?)")
                    .bind(0, alarm.id())
                    .bind(1, episode)
                    .bind(2, alarm.kind().code())
                    .bind(3, alarm.state().code())
                    .bind(4, alarm.part())
                    .bind(5, alarm.machine())
                    .bind(6, Json.text(alarm))
                    .execute();
            link(sql, alarm);
            audit.record(MONITOR, "alarm.raise", alarm.id(), alarm.message());
            outbox.add(Outbox.Change.RAISED, alarm);
        });
    }

    /** Stores what a further inspection added. If someone had acknowledged the alarm, it calls for attention again. */
    public void extend(Alarm before, Alarm after) {
        boolean reopened = before.state() != after.state();
        database.update(sql -> {
            save(sql, reopened ? Outbox.Change.REOPENED : Outbox.Change.EXTENDED, after);
            link(sql, after);
            if (reopened) {
                audit.record(MONITOR, "alarm.reopen", after.id(), after.message());
            }
        });
    }

    /** Ends the episodes of a kind, but for those that go on, so that their keys can serve again. */
    public void endEpisodes(Alarm.Kind kind, List<String> running) {
        database.update(sql -> sql
                .select("SELECT episode FROM alarm WHERE episode > '' AND kind = ?", kind.code())
                .mapTo(String.class)
                .list()
                .stream()
                .filter(episode -> !running.contains(episode))
                .forEach(episode -> sql.execute("UPDATE alarm SET episode = '' WHERE episode = ?", episode)));
    }

    /** Records who has taken the alarm in hand. Empty if there is no such alarm. */
    public Optional<Alarm> acknowledge(String id, String user, @Nullable String cause, @Nullable String action) {
        var response = response(user, cause, action);
        return answer(
                id, "alarm.acknowledge", Outbox.Change.ACKNOWLEDGED, response, alarm -> alarm.acknowledge(response));
    }

    /** Ends an alarm. It needs a cause and an action, given now or at its acknowledgement. */
    public Optional<Alarm> close(String id, String user, @Nullable String cause, @Nullable String action) {
        var given = response(user, cause, action);
        return answer(id, "alarm.close", Outbox.Change.CLOSED, given, alarm -> {
            Alarm.Response earlier = Objects.requireNonNullElse(alarm.acknowledged(), given);
            String finalCause = given.cause() != null ? given.cause() : earlier.cause();
            String finalAction = given.action() != null ? given.action() : earlier.action();
            if (finalCause == null || finalAction == null) {
                throw new InputException("to close an alarm, state its cause and the action taken");
            }
            return alarm.close(new Alarm.Response(user, given.at(), finalCause, finalAction));
        });
    }

    private Optional<Alarm> answer(
            String id, String deed, Outbox.Change change, Alarm.Response response, UnaryOperator<Alarm> step) {
        return database.write(sql -> find(id).map(alarm -> {
            if (alarm.state() == Alarm.State.CLOSED) {
                throw new InputException("this alarm is already closed");
            }
            Alarm changed = step.apply(alarm);
            save(sql, change, changed);
            var detail = new StringJoiner("; ");
            if (response.cause() != null) {
                detail.add("cause: " + response.cause());
            }
            if (response.action() != null) {
                detail.add("action: " + response.action());
            }
            audit.record(response.user(), deed, id, detail.toString());
            return changed;
        }));
    }

    private static Alarm.Response response(String user, @Nullable String cause, @Nullable String action) {
        return new Alarm.Response(user, Instant.now(), text(cause, "cause"), text(action, "action"));
    }

    private static @Nullable String text(@Nullable String given, String what) {
        if (given != null && given.length() > MAX_TEXT) {
            throw new InputException("the " + what + " is longer than " + MAX_TEXT + " characters");
        }
        return given == null || given.isBlank() ? null : given.strip();
    }

    private void save(Handle sql, Outbox.Change change, Alarm alarm) {
        sql.execute(
                "UPDATE alarm SET state = ?, document = ? WHERE id = ?",
                alarm.state().code(),
                Json.text(alarm),
                alarm.id());
        outbox.add(change, alarm);
    }

    private static void link(Handle sql, Alarm alarm) {
        if (alarm.lastInspection() != null) {
            sql.execute(
                    "INSERT INTO alarm_inspection (inspection, alarm) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    alarm.lastInspection(),
                    alarm.id());
        }
    }
}
