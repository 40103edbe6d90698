package io.geartrace.pipeline.recorder;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.ControlPoints;
import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.series.Series;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Requires;

/**
 * The recorder role: Kafka to InfluxDB. Its consumer groups are named after the database's generation, so an InfluxDB that
 * is new or was lost is filled from the start.
 */
@Context
@Requires(property = "geartrace.roles.recorder", value = "true")
final class RecorderService {
    RecorderService(Bus bus, Series series, Database database, SpcSettings settings) {
        // Two relays may publish out of order, and InfluxDB keeps whatever is written last.
        var log = new EvaluationLog(database);
        bus.onEvaluations(
                "recorder",
                () -> "geartrace-recorder-" + series.prepare(),
                Bus.Pace.GATHERED,
                evaluations -> series.writeEvaluations(log.current(evaluations)));
        bus.onJson(
                "control recorder",
                () -> "geartrace-control-recorder-" + series.prepare(),
                new Bus.Topic<>(Topics.CONTROL_POINTS, ControlPoints.class, new ControlBacklog(database, settings)),
                Bus.Pace.GATHERED,
                series::writeControlPoints);
        bus.onJson(
                "alarm recorder",
                () -> "geartrace-alarm-recorder-" + series.prepare(),
                new Bus.Topic<>(Topics.ALARMS, Alarm.class, new AlarmBacklog(new Alarms(database))),
                Bus.Pace.GATHERED,
                series::writeAlarms);
    }
}
