package io.geartrace.pipeline.monitor;

import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.notifier.AlarmConfig;
import io.geartrace.pipeline.notifier.Notifier;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.EvaluationLog;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Requires;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The monitor role: evaluations to streams and alarms, silent stations, and the delivery of alarms. */
@Context
@Requires(property = "geartrace.roles.monitor", value = "true")
final class MonitorService {
    private static final Duration STATION_CHECK = Duration.ofSeconds(5);

    MonitorService(Bus bus, Publisher publisher, Database database, SpcSettings settings, AlarmConfig config) {
        var monitor = new Monitor(database, settings, publisher);
        List<Notifier> notifiers = Notifier.forAll(database, publisher, config);
        var topic =
                new Bus.Topic<>(Topics.EVALUATIONS, Evaluated.class, new MonitorBacklog(new EvaluationLog(database)));
        bus.onJson("monitor", () -> "geartrace-monitor", topic, Bus.Pace.PROMPT, evaluations -> {
            monitor.accept(evaluations);
            notifiers.forEach(Notifier::wake);
        });
        var stations = new SilentStations(database, Instant.now());
        bus.every("station watch", STATION_CHECK, () -> stations.check(Instant.now()));
        notifiers.forEach(notifier -> bus.run(notifier.name(), notifier));
    }
}
