package io.geartrace.web.board;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.health.Health;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionSummary;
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

    private record Place(String part, @Nullable String machine) {}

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
        // All of them: a tile must never look calm because its alarm is an old one.
        List<Alarms.Brief> unclosed = alarms.unclosed();
        // Hobs are the tool room's, and get no tile.
        List<InspectionSummary> newest = archive.latestPerPartAndMachine().stream()
                .filter(last -> last.kind() != Evaluation.Kind.HOB && view.shows(last.machine()))
                .toList();
        List<Tile> shown = tiles(view, newest, unclosed, health);
        return new Board(
                now,
                shown,
                newest.size() - shown.size(),
                gravest(view, unclosed),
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

    private Page<Alarm> gravest(View view, List<Alarms.Brief> unclosed) {
        List<Alarms.Brief> open = unclosed.stream()
                .filter(alarm ->
                        alarm.state() == Alarm.State.OPEN && (alarm.part() == null || view.shows(alarm.machine())))
                .sorted(Comparator.comparing(Alarms.Brief::kind))
                .toList();
        return new Page<>(
                open.stream()
                        .limit(ALARMS_SHOWN)
                        .flatMap(alarm -> alarms.find(alarm.id()).stream())
                        .toList(),
                open.size());
    }

    private List<Tile> tiles(
            View view, List<InspectionSummary> newest, List<Alarms.Brief> unclosed, List<StationHealth> health) {
        Map<Place, List<Alarms.Brief>> alarmsAt = unclosed.stream()
                .filter(alarm -> alarm.part() != null)
                .collect(Collectors.groupingBy(
                        alarm -> new Place(Objects.requireNonNull(alarm.part()), alarm.machine())));
        Function<InspectionSummary, List<Alarms.Brief>> alarmsOf =
                last -> alarmsAt.getOrDefault(new Place(last.part(), last.machine()), List.of());
        // Stable, so the newest stay first among equals.
        List<InspectionSummary> chosen = newest.stream()
                .sorted(Comparator.comparing(
                        last -> alarmsOf.apply(last).stream().noneMatch(alarm -> alarm.state() == Alarm.State.OPEN)))
                .limit(view.tiles())
                .toList();
        Map<String, ProcessSummary> summaries =
                processes.summariesOf(chosen.stream().map(Floor::processOf).toList());
        Map<String, StationHealth> byStation =
                health.stream().collect(Collectors.toMap(StationHealth::station, Function.identity()));
        return chosen.stream()
                .map(last -> Tile.of(
                        last, summaries.get(processOf(last)), alarmsOf.apply(last), byStation.get(last.station())))
                .sorted(BY_PLACE)
                .toList();
    }

    private static String processOf(InspectionSummary inspection) {
        return Processes.id(inspection.part(), inspection.machine());
    }
}
