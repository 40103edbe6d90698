package io.geartrace.app.demo;

import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.message.Topics;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.part.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Gives a new demo its past. It goes through Kafka like any import, and sending it twice adds nothing. */
final class History {

    private static final int POINTS = 200;

    private final Publisher publisher;
    private final Parts parts;

    History(Publisher publisher, Parts parts) {
        this.publisher = publisher;
        this.parts = parts;
    }

    void send(List<Shop.Cell> cells) throws IOException {
        try (InputStream in = Objects.requireNonNull(History.class.getResourceAsStream("PN-100.yaml"))) {
            parts.add("PN-100", "A", new String(in.readAllBytes(), StandardCharsets.UTF_8), "demo");
        }
        for (int number = 1; number <= Shop.HISTORY; number++) {
            List<Publisher.Message> messages = new ArrayList<>();
            for (Shop.Cell cell : cells) {
                SimulatedGear whole = Shop.gear(cell, number);
                // Older gears have fewer points, so that the past is there within seconds.
                SimulatedGear gear = number == Shop.HISTORY
                        ? whole
                        : whole.measuredBy(whole.plan().withPoints(POINTS));
                // The last gears are today's news, and may raise alarms.
                messages.add(message(
                        gear.design().part(),
                        cell.tester(),
                        gear.label().measuredAt(),
                        number == Shop.HISTORY ? Origin.LIVE : Origin.IMPORT,
                        gear.traceSheet()));
                if (number % Shop.GEARS_PER_SHARPENING == 1) {
                    Instant before = gear.label().measuredAt().minus(Duration.ofHours(1));
                    messages.add(message(
                            Shop.hobDesign(cell).part(),
                            Shop.HOB_TESTER,
                            before,
                            Origin.IMPORT,
                            Shop.hob(cell, number, number / Shop.GEARS_PER_SHARPENING)
                                    .measuredAt(before)
                                    .sheet()));
                }
            }
            publisher.publish(messages);
        }
        // The quarantine gets something to show as well.
        SimulatedGear unlucky = Shop.gear(cells.get(0), Shop.HISTORY);
        publisher.publish(List.of(message(
                Inspection.UNKNOWN_PART,
                cells.get(0).tester(),
                unlucky.label().measuredAt(),
                Origin.LIVE,
                Arrays.copyOf(unlucky.mka(), 20_000))));
    }

    private static Publisher.Message message(String part, String station, Instant at, Origin origin, byte[] file) {
        return new Publisher.Message(
                Topics.INSPECTIONS,
                part,
                Envelope.seal(Transfer.of(station, at, origin, List.of(new RawFile("", file)), ReadSettings.NONE)));
    }
}
