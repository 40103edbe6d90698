package io.geartrace.pipeline.evaluator;

import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.Offsets;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.storage.station.Stations;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Requires;
import java.time.Duration;

/** The evaluator role: Kafka to the archive, the archive back to Kafka, and the stations' heartbeats. */
@Context
@Requires(property = "geartrace.roles.evaluator", value = "true")
final class EvaluatorService {
    private static final String GROUP = "geartrace-evaluator";

    EvaluatorService(Bus bus, Publisher publisher, Evaluator evaluator, Stations stations, Offsets offsets) {
        Runnable wakeRelay = bus.relay(publisher);
        bus.onBytes("evaluator", GROUP, Topics.INSPECTIONS, Bus.Pace.PROMPT, deliveries -> {
            evaluator.acceptAll(deliveries);
            wakeRelay.run();
        });
        bus.every("trimmer", Duration.ofHours(1), () -> offsets.trim(Topics.INSPECTIONS, GROUP));
        bus.onBytes(
                "station keeper",
                "geartrace-stations",
                Topics.STATIONS,
                Bus.Pace.GATHERED,
                new StationKeeper(stations)::accept);
    }
}
