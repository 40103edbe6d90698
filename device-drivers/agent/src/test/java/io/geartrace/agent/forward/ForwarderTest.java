package io.geartrace.agent.forward;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.agent.Bench;
import io.geartrace.agent.spool.Parcel;
import io.geartrace.agent.spool.Spool;
import io.geartrace.model.message.StationStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.NetworkException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of acknowledgement and removal, under answers that a real broker cannot be made to give on cue. */
class ForwarderTest {
    private static final Broker BROKER = new Broker("unused.invalid:1", Map.of());

    private final List<MockProducer<String, byte[]>> producers = new CopyOnWriteArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void sendsInBatchesAndRemovesOnlyWhatWasAcknowledged() throws Exception {
        try (Spool spool = spool("a", "b", "c")) {
            var forwarder = new Forwarder(spool, BROKER, this::connect, List::of);
            assertThat(sent(0, 3)).containsExactly("a", "b", "c");
            assertThat(spool.depth()).isEqualTo(3);

            producers.get(0).completeNext();
            producers.get(0).errorNext(new NetworkException("gone"));
            assertThat(sent(1, 2)).containsExactly("b", "c");
            assertThat(spool.depth()).isEqualTo(2);

            producers.get(1).flush();
            Bench.until(() -> spool.depth() == 0);
            forwarder.close();
        }
    }

    @Test
    void aTransferTooLargeForTheBrokerIsKeptAndHoldsUpNoOther() throws Exception {
        try (Spool spool = spool("large", "small")) {
            var forwarder = new Forwarder(spool, BROKER, this::connect, List::of);
            sent(0, 2);
            producers.get(0).errorNext(new RecordTooLargeException());
            producers.get(0).completeNext();
            spool.add(new Parcel("later", new byte[1]));
            assertThat(sent(0, 3)).containsExactly("large", "small", "later");
            producers.get(0).completeNext();
            forwarder.close();
        }
        try (Spool spool = spool()) {
            assertThat(spool.oldest(9, 999, Duration.ZERO))
                    .extracting(entry -> entry.parcel().key())
                    .containsExactly("large");
        }
    }

    @Test
    void heartbeatsGoAtOnceOnAChangeAndOtherwiseWithinTheInterval() {
        var status = new AtomicReference<StationStatus>();
        var heartbeats = new Heartbeats(() -> List.of(status.get()));
        List<Integer> sentAt = new ArrayList<>();
        for (int second = 0; second < 30; second++) {
            Instant now = Instant.ofEpochSecond(second);
            StationStatus.State state = second < 13 ? StationStatus.State.LISTENING : StationStatus.State.DISCONNECTED;
            status.set(new StationStatus(1, "s", now, "port", state, null, null, second < 15 ? 0 : 4, null));
            if (!heartbeats.due(now).isEmpty()) {
                sentAt.add(second);
            }
        }
        assertThat(sentAt).containsExactly(0, 9, 13, 15, 24);
    }

    private Spool spool(String... keys) throws IOException {
        Spool spool = Spool.open(folder, Long.MAX_VALUE);
        for (String key : keys) {
            spool.add(new Parcel(key, new byte[1]));
        }
        return spool;
    }

    private Optional<Producer<String, byte[]>> connect() {
        var producer = new MockProducer<String, byte[]>(false, null, new StringSerializer(), new ByteArraySerializer());
        producers.add(producer);
        return Optional.of(producer);
    }

    private List<String> sent(int producer, int count) {
        Bench.until(() ->
                producers.size() > producer && producers.get(producer).history().size() >= count);
        return producers.get(producer).history().stream()
                .map(ProducerRecord::key)
                .toList();
    }
}
