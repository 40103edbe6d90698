package io.geartrace.web.board;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.health.Health;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.station.Stations;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.station.StationHealth;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the {@link Board} together. It reads summaries alone, so its cost follows the number of processes, not of inspections. */
@Singleton
final class Floor {
    /**
     * What a screen wants to show.
     *
     * @param machines all, if empty
     * @param tiles how many at most; those with open alarms go first, then the newest
     */
    record View(Set<String> machines, int tiles) {
        /** As many as can be read from three metres on a 1920 × 1080 screen. */
        static final int DEFAULT_TILES = 9;

        static View of(Fields query) {
            int tiles = Objects.requireNonNullElse(query.integer("tiles"), DEFAULT_TILES);
            return new View(
                    query.all("machine").stream()
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.toSet()),
                    Math.max(1, Math.min(tiles, Paging.LARGEST_LIMIT)));
        }

        boolean shows(@Nullable String machine) {
            return machines.isEmpty() || machines.contains(machine);
        }
    }

    private static final int ALARMS_SHOWN = 4;
    private static final int LATEST_SHOWN = 12;
    private static final int LATEST_SEARCHED = 200;

    /** The workers between a tester and the board. History and e-mail are not among them. */
    private static final Set<String> FEEDERS = Set.of("evaluator", "relay", "monitor", "live feed", "station keeper");

    private static final Comparator<Tile> BY_PLACE = Comparator.comparing(
                    (Tile tile) -> tile.last().machine(), Comparator.nullsLast(Comparator.<String>naturalOrder()))
            .thenComparing(tile -> tile.last().part());

    private final Archive archive;
    private final Processes processes;
    private final Alarms alarms;
    private final Stations stations;
    private final Quarantine quarantine;
    private final @Nullable Bus bus;
    private final @Nullable Health stores;

    Floor(Database database, @Nullable Bus bus, @Nullable Health stores) {
        archive = new Archive(database);
        processes = new Processes(database);
        alarms = new Alarms(database);
        stations = new Stations(database);
        quarantine = new Quarantine(database);
        this.bus = bus;
        this.stores = stores;
    }

    Board board(View view) {
        Instant now = Instant.now();
        List<StationHealth> health = StationHealth.of(stations, now);
        List<Alarm> unclosed = unclosedAlarms();
        List<Tile> all = tiles(view, unclosed, health);
        // Stable, so the newest stay first among equals.
        List<Tile> shown = all.stream()
                .sorted(Comparator.comparing(tile -> !tile.needsAttention()))
                .limit(view.tiles())
                .sorted(BY_PLACE)
                .toList();
        List<Alarm> open = unclosed.stream()
                .filter(alarm ->
                        alarm.state() == Alarm.State.OPEN && (alarm.part() == null || view.shows(alarm.machine())))
                .sorted(Comparator.comparing(Alarm::kind))
                .toList();
        return new Board(
                now,
                shown,
                all.size() - shown.size(),
                new Paging(ALARMS_SHOWN, 0).slice(open),
                archive.lastReceived(view.machines().isEmpty() ? LATEST_SHOWN : LATEST_SEARCHED).stream()
                        .filter(last -> view.shows(last.machine()))
                        .limit(LATEST_SHOWN)
                        .toList(),
                health.stream()
                        .filter(station -> station.health() != StationHealth.Health.LISTENING)
                        .toList(),
                quarantine.list(Quarantine.State.HELD, 0, 0).total(),
                stalled());
    }

    private List<String> stalled() {
        if (stores != null && stores.report().kafka() == Health.State.DOWN) {
            return List.of("Kafka");
        }
        return bus == null
                ? List.of()
                : bus.failures().keySet().stream().filter(FEEDERS::contains).toList();
    }

    /** All of them: a tile must never look calm because its alarm is an old one. */
    private List<Alarm> unclosedAlarms() {
        return alarms.list(Alarms.Search.UNCLOSED, Integer.MAX_VALUE, 0).items();
    }

    /** Newest first. Hobs are the tool room's, and get no tile. */
    private List<Tile> tiles(View view, List<Alarm> unclosed, List<StationHealth> health) {
        Map<String, ProcessSummary> summaries = processes.summaries(null).stream()
                .collect(Collectors.toMap(
                        process -> Processes.id(process.part(), process.machine()), Function.identity()));
        Map<String, List<Alarm>> alarmsByProcess = unclosed.stream()
                .filter(alarm -> alarm.part() != null)
                .collect(Collectors.groupingBy(
                        alarm -> Processes.id(Objects.requireNonNull(alarm.part()), alarm.machine())));
        Map<String, StationHealth> byStation =
                health.stream().collect(Collectors.toMap(StationHealth::station, Function.identity()));
        return archive.latestPerPartAndMachine().stream()
                .filter(last -> last.kind() != Evaluation.Kind.HOB && view.shows(last.machine()))
                .map(last -> {
                    String process = Processes.id(last.part(), last.machine());
                    return Tile.of(
                            last,
                            summaries.get(process),
                            alarmsByProcess.getOrDefault(process, List.of()),
                            byStation.get(last.station()));
                })
                .toList();
    }
}
