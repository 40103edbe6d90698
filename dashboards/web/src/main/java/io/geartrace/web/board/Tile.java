package io.geartrace.web.board;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.web.station.StationHealth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One part on one machine.
 *
 * @param last its newest inspection
 * @param nearest the characteristic that failed or is nearest its limit; absent without limits, and until the monitor
 *     has seen the newest inspection
 * @param drifting the characteristic that is forecast to reach its limit first
 * @param alarms those that are not closed, the gravest first
 * @param cutOff the station that measured it, if nothing can arrive from there now
 */
public record Tile(
        InspectionSummary last,
        ProcessSummary.@Nullable StreamSummary nearest,
        ProcessSummary.@Nullable StreamSummary drifting,
        List<Flag> alarms,
        @Nullable StationHealth cutOff) {

    /** An alarm in brief. */
    public record Flag(String id, Alarm.Kind kind, Alarm.State state) {}

    static Tile of(
            InspectionSummary last,
            @Nullable ProcessSummary process,
            List<Alarms.Brief> alarms,
            @Nullable StationHealth station) {
        // Figures of an earlier part must not stand under this part's verdict.
        Optional<ProcessSummary> current = Optional.ofNullable(process)
                .filter(known -> known.inspection().equals(last.id()) && known.verdict() == last.verdict());
        return new Tile(
                last,
                current.flatMap(known -> known.streams().stream()
                                .filter(stream -> last.failing().contains(stream.label()))
                                .findFirst()
                                .or(known::nearestLimit))
                        .orElse(null),
                current.flatMap(ProcessSummary::soonestDrift).orElse(null),
                alarms.stream()
                        .map(alarm -> new Flag(alarm.id(), alarm.kind(), alarm.state()))
                        .sorted(Comparator.comparing(Flag::state).thenComparing(Flag::kind))
                        .toList(),
                station != null && station.health().cutOff() ? station : null);
    }
}
