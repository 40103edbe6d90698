package io.geartrace.pipeline.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.transfer.Origin;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.monitor.process.ProcessControl;
import io.geartrace.pipeline.notifier.AlarmConfig;
import io.geartrace.pipeline.notifier.Notifier;
import io.geartrace.storage.Database;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.alarm.Outbox;
import io.geartrace.storage.spc.Points;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.station.Stations;
import io.geartrace.testsupport.Postgres;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each of the monitor's statements on PostgreSQL, and expects what SQLite gives. */
class PostgresMonitorTest {
    @Test
    void givesTheSameAsSqlite(@TempDir Path folder) throws InterruptedException {
        try (var sqlite = new Floor(folder.resolve("a.db"));
                var postgres = new Floor(Database.open(
                        new DatabaseAddress(Postgres.shared().newDatabase(), Postgres.USER, Postgres.PASSWORD)))) {
            assertThat(exercise(postgres)).isEqualTo(exercise(sqlite));
        }
    }

    private static List<Object> exercise(Floor floor) throws InterruptedException {
        floor.accept(Floor.run(1, 100, n -> 0.08 * n));
        floor.accept(
                Floor.part(100, 0, 0),
                Floor.as(Floor.part(99, 9, 9), 2, Origin.LIVE, Evaluated.Reason.COMPLETED),
                Floor.live(101, Floor.evaluation(101, null, null, Floor.slope("fHb", 1, 8))));
        var control = new ProcessControl(floor.database, Floor.SETTINGS);
        control.exclude(Floor.PART, Floor.MACHINE, "fHb left", 5, true, "dirt", "eve");
        control.setBaseline(Floor.PART, Floor.MACHINE, 50, null, "new fixture", "eve");
        new Stations(floor.database)
                .heard(
                        new StationStatus(
                                1, "lab", Floor.START, "COM1", StationStatus.State.LISTENING, null, null, 0, null),
                        Floor.START);
        new SilentStations(floor.database, Floor.START).check(Floor.START.plusSeconds(100));
        List<Alarm> raised = floor.raised();
        floor.alarms.close(raised.get(0).id(), "ann", "wear", "hob changed");
        List<Publisher.Message> sent = new ArrayList<>();
        assertThat(Notifier.forAll(floor.database, sent::addAll, AlarmConfig.NONE)
                        .get(0)
                        .deliver(Instant.now()))
                .isTrue();
        return List.of(
                raised,
                sent.size(),
                floor.stream("fHb left"),
                new Processes(floor.database).summaries(null),
                new Outbox(floor.database).progress(),
                floor.alarms.list(Alarms.Search.UNCLOSED, 9, 0),
                floor.alarms.list(Alarms.Search.ofInspection("i101"), 9, 0),
                floor.alarms.inspections(raised.get(1).id(), 99, 0).total(),
                new Points(floor.database).lots(Processes.id(Floor.PART, Floor.MACHINE), 9));
    }
}
