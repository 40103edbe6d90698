package io.geartrace.storage.station;

import io.geartrace.model.Json;
import io.geartrace.model.message.StationStatus;
import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The last heartbeat of each station. */
public final class Stations {
    /** Six heartbeats in a row are missing. */
    public static final Duration LOST_AFTER = StationStatus.INTERVAL.multipliedBy(6);

    /**
     * A station as last heard.
     *
     * @param heardAt by the server's clock, since a tester's PC may keep any time
     */
    public record Station(StationStatus status, Instant heardAt) {
        /** Whether its agent has stopped reporting. */
        public boolean lost(Instant now) {
            return heardAt.plus(LOST_AFTER).isBefore(now);
        }
    }

    private final Database database;

    public Stations(Database database) {
        this.database = database;
    }

    public void heard(StationStatus status, Instant heardAt) {
        database.update(sql -> sql.execute(
                """
                INSERT INTO stations (station, at, heard_at, status) VALUES (?, ?, ?, ?)
                ON CONFLICT (station) DO UPDATE SET at = excluded.at, heard_at = excluded.heard_at, status = excluded.status""", status.station(), status.at().toEpochMilli(), heardAt.toEpochMilli(), Json.text(status)));
    }

    /** By name. */
    public List<Station> list() {
        return database.read(sql -> sql.select("SELECT status, heard_at FROM stations ORDER BY station")
                .map((row, context) -> new Station(
                        Json.read(row.getString("status"), StationStatus.class),
                        Instant.ofEpochMilli(row.getLong("heard_at"))))
                .list());
    }

    /** Forgets a station that is out of service, and says whether it was known. Its next heartbeat brings it back. */
    public boolean retire(String station, String user) {
        return database.write(sql -> {
            boolean known = sql.execute("DELETE FROM stations WHERE station = ?", station) > 0;
            if (known) {
                new AuditTrail(database).record(user, "station.retire", station, "");
            }
            return known;
        });
    }
}
