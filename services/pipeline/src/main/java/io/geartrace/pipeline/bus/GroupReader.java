package io.geartrace.pipeline.bus;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads a topic as a member of a consumer group, and commits offsets only after a batch is handled. After any failure it
 * starts again from the committed offsets, so every message is handled at least once, in order.
 */
abstract class GroupReader implements Worker.Step {
    private static final Logger LOG = LoggerFactory.getLogger(GroupReader.class);
    static final Duration POLL = Duration.ofMillis(250);
    /** Each commit costs the broker a sync, and one that is lost only repeats work. */
    private static final Duration COMMIT_PERIOD = Duration.ofSeconds(1);
    /** A recorder's group changes when InfluxDB is lost, which a reader with nothing to write would not notice. */
    private static final Duration GROUP_PERIOD = Duration.ofSeconds(10);
    /** Longer than it takes to join a group, and then to fetch the first batch. */
    private static final Duration REJOINING = Duration.ofSeconds(10);

    private final KafkaSettings kafka;
    private final Supplier<String> group;
    private final String topic;
    private final Bus.Pace pace;
    /** Handled, and not yet committed. */
    private final Map<TopicPartition, OffsetAndMetadata> handled = new HashMap<>();

    private @Nullable Consumer<byte[], byte[]> consumer;
    private String joined = "";
    private long trustedFrom = System.nanoTime();
    private long commitDue = System.nanoTime();
    private long groupDue = System.nanoTime();

    GroupReader(KafkaSettings kafka, Supplier<String> group, String topic, Bus.Pace pace) {
        this.pace = pace;
        this.kafka = kafka;
        this.group = group;
        this.topic = topic;
    }

    abstract void handle(List<ConsumerRecord<byte[], byte[]>> batch);

    /** Runs when this member is given partitions, before it reads from them. */
    void assigned(Consumer<byte[], byte[]> member, Collection<TopicPartition> partitions) {}

    /** Runs before each poll; says whether it has more to do, so that the poll does not wait. */
    boolean catchUp(Consumer<byte[], byte[]> member) {
        return false;
    }

    /** What to keep beside the offset after this message. */
    String bookmark(ConsumerRecord<byte[], byte[]> last) {
        return "";
    }

    @Override
    public final void run() {
        if (consumer == null || System.nanoTime() - groupDue >= 0) {
            groupDue = System.nanoTime() + GROUP_PERIOD.toNanos();
            String wanted = group.get();
            if (consumer == null || !wanted.equals(joined)) {
                reset();
                joined = wanted;
                doubt();
                consumer = join();
            }
        }
        ConsumerRecords<byte[], byte[]> records = consumer.poll(catchUp(consumer) ? Duration.ZERO : POLL);
        if (!records.isEmpty()) {
            take(records);
        }
        if (!handled.isEmpty() && System.nanoTime() - commitDue >= 0) {
            commit(consumer);
        }
    }

    private void take(ConsumerRecords<byte[], byte[]> records) {

        List<ConsumerRecord<byte[], byte[]>> batch = new ArrayList<>();
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        for (TopicPartition partition : records.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> ofPartition = records.records(partition);
            ConsumerRecord<byte[], byte[]> last = ofPartition.get(ofPartition.size() - 1);
            ofPartition.stream().filter(this::current).forEach(batch::add);
            offsets.put(partition, new OffsetAndMetadata(last.offset() + 1, current(last) ? bookmark(last) : ""));
        }
        handle(batch);
        handled.putAll(offsets);
        trustedFrom = System.nanoTime();
    }

    private void commit(Consumer<byte[], byte[]> member) {
        commitDue = System.nanoTime() + COMMIT_PERIOD.toNanos();
        Map<TopicPartition, OffsetAndMetadata> offsets = Map.copyOf(handled);
        handled.clear();
        member.commitAsync(offsets, (committed, failure) -> {
            if (failure != null) {
                LOG.debug("offsets of {} were not committed", topic, failure);
            }
        });
    }

    private boolean current(ConsumerRecord<byte[], byte[]> record) {
        return header(record, KafkaSettings.GENERATION_HEADER)
                .map(Long.toString(kafka.generation())::equals)
                .orElse(true);
    }

    static Optional<String> header(ConsumerRecord<byte[], byte[]> record, String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, StandardCharsets.UTF_8));
    }

    private Consumer<byte[], byte[]> join() {
        Consumer<byte[], byte[]> member = kafka.consumer(joined, pace);
        member.subscribe(List.of(topic), new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                doubt();
                assigned(member, partitions);
            }

            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                // Also called when the member closes.
                if (!handled.isEmpty()) {
                    commit(member);
                }
            }

            @Override
            public void onPartitionsLost(Collection<TopicPartition> partitions) {
                handled.clear();
            }
        });
        return member;
    }

    private void doubt() {
        trustedFrom = System.nanoTime() + REJOINING.toNanos();
    }

    /** The empty polls of a member that is still joining say nothing about the batch that failed. */
    @Override
    public final boolean recovered() {
        return System.nanoTime() - trustedFrom >= 0;
    }

    @Override
    public final void reset() {
        close(consumer);
        consumer = null;
        handled.clear();
    }

    static void close(@Nullable Consumer<byte[], byte[]> consumer) {
        try {
            if (consumer != null) {
                consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
            }
        } catch (KafkaException e) {
            LOG.debug("a consumer did not close in good order", e);
        }
    }
}
