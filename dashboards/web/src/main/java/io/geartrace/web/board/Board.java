package io.geartrace.web.board;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.Page;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.web.station.StationHealth;
import java.time.Instant;
import java.util.List;

/**
 * The floor at a glance.
 *
 * @param tiles by machine and part, so that each keeps its place
 * @param tilesLeftOut how many more there are than were asked for
 * @param alarms the gravest of those that nobody has acknowledged, then the newest
 * @param latest the last inspections to arrive
 * @param stations those that are not simply listening
 * @param stalled what keeps new results from the board: Kafka, or the failing services of this process
 */
public record Board(
        Instant at,
        List<Tile> tiles,
        int tilesLeftOut,
        Page<Alarm> alarms,
        List<InspectionSummary> latest,
        List<StationHealth> stations,
        long quarantined,
        List<String> stalled) {}
