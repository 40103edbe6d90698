package io.geartrace.pipeline.monitor;

import io.geartrace.model.Sha256;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.StationStatus;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.station.Stations;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Raises one alarm for each time that a station falls silent, and closes it when the station is back or retired. */
public final class SilentStations {
    private static final Alarms.Search UNCLOSED =
            new Alarms.Search(null, true, Alarm.Kind.STATION_SILENT, null, null, null);
    private static final int MAX_STATIONS = 10_000;

    private final Database database;
    private final Alarms alarms;
    private final Instant startedAt;

    /** {@code startedAt} is when this server started: it cannot have heard heartbeats while it was down. */
    public SilentStations(Database database, Instant startedAt) {
        this.database = database;
        this.alarms = new Alarms(database);
        this.startedAt = startedAt;
    }

    public void check(Instant now) {
        if (now.isBefore(startedAt.plus(Stations.LOST_AFTER))) {
            return;
        }
        database.update(sql -> {
            Map<String, String> silent = new LinkedHashMap<>();
            for (Stations.Station station : new Stations(database).list()) {
                silence(station, now)
                        .ifPresent(message -> silent.put(station.status().station(), message));
            }
            silent.forEach((station, message) -> {
                if (alarms.ofEpisode(episode(station)).isEmpty()) {
                    alarms.raise(
                            episode(station),
                            new Alarm(
                                    Alarm.VERSION,
                                    Sha256.id(episode(station), now.toString()),
                                    1,
                                    Alarm.Kind.STATION_SILENT,
                                    Alarm.State.OPEN,
                                    null,
                                    null,
                                    station,
                                    null,
                                    null,
                                    0,
                                    now,
                                    now,
                                    message,
                                    List.of(),
                                    List.of(),
                                    null,
                                    null,
                                    false));
                }
            });
            for (Alarm alarm : alarms.list(UNCLOSED, MAX_STATIONS, 0).items()) {
                if (!silent.containsKey(alarm.station())) {
                    alarms.close(
                            alarm.id(),
                            Alarms.MONITOR,
                            "The station was silent",
                            "None: it is back, or has been retired");
                }
            }
            alarms.endEpisodes(
                    Alarm.Kind.STATION_SILENT,
                    silent.keySet().stream().map(SilentStations::episode).toList());
        });
    }

    private static String episode(String station) {
        return "station " + station;
    }

    private static Optional<String> silence(Stations.Station station, Instant now) {
        StationStatus status = station.status();
        String name = "Station " + status.station();
        if (station.lost(now)) {
            return Optional.of(
                    name + (status.state() == StationStatus.State.STOPPED ? " was stopped" : " has stopped reporting")
                            + "; what its tester sends now may not be received");
        }
        if (status.state() == StationStatus.State.DISCONNECTED) {
            return Optional.of(name + " cannot reach " + status.source()
                    + (status.detail() == null ? "" : ": " + status.detail()));
        }
        Long allowed = status.quietAfterSeconds();
        Instant last = status.lastTransferAt();
        // Both times are the station's own, so its clock need not be right.
        if (allowed != null && last != null && last.plusSeconds(allowed).isBefore(status.at())) {
            return Optional.of(name + " has received nothing from its tester for "
                    + Duration.between(last, status.at()).toMinutes() + " minutes");
        }
        return Optional.empty();
    }
}
