package io.geartrace.pipeline.bus;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads JSON messages, and takes from their {@link Backlog} those that Kafka no longer has. Where a message carries its
 * position in the backlog, that position is committed beside the offset.
 */
final class CatchUpReader<T> extends GroupReader {
    static final String POSITION_HEADER = "geartrace-position";

    private static final Logger LOG = LoggerFactory.getLogger(CatchUpReader.class);

    private final Bus.Topic<T> topic;
    private final java.util.function.Consumer<List<T>> handler;
    /** Partitions that are paused while they catch up, with the position that each has reached. */
    private final Map<TopicPartition, Long> behind = new HashMap<>();

    CatchUpReader(
            KafkaSettings kafka,
            Supplier<String> group,
            Bus.Topic<T> topic,
            Bus.Pace pace,
            java.util.function.Consumer<List<T>> handler) {
        super(kafka, group, topic.name(), pace);
        this.topic = topic;
        this.handler = handler;
    }

    @Override
    void handle(List<ConsumerRecord<byte[], byte[]>> batch) {
        handler.accept(batch.stream().flatMap(this::parse).toList());
    }

    /** None for a message that is not ours: these topics hold only what can be derived again. */
    private Stream<T> parse(ConsumerRecord<byte[], byte[]> record) {
        try {
            return Stream.of(Json.read(Objects.requireNonNullElse(record.value(), new byte[0]), topic.type()));
        } catch (InputException e) {
            LOG.error(
                    "skipping offset {} of {}-{}: {}",
                    record.offset(),
                    record.topic(),
                    record.partition(),
                    e.getMessage());
            return Stream.empty();
        }
    }

    @Override
    String bookmark(ConsumerRecord<byte[], byte[]> last) {
        return header(last, POSITION_HEADER).orElse("");
    }

    /** A partition is behind if the group has never read it, or if Kafka has dropped messages that it has not read. */
    @Override
    void assigned(Consumer<byte[], byte[]> member, Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> committed = member.committed(Set.copyOf(partitions));
        member.beginningOffsets(partitions).forEach((partition, first) -> {
            OffsetAndMetadata offset = committed.get(partition);
            behind.remove(partition);
            if (offset == null || offset.offset() < first) {
                behind.put(
                        partition,
                        offset != null
                                        && topic.backlog().onlyGrows()
                                        && offset.metadata().matches("\\d{1,18}")
                                ? Long.parseLong(offset.metadata())
                                : 0);
                member.seek(partition, first);
                member.pause(List.of(partition));
            }
        });
    }

    /** One page at a time, so that the member goes on polling and keeps its place in the group. */
    @Override
    boolean catchUp(Consumer<byte[], byte[]> member) {
        behind.keySet().retainAll(member.assignment());
        if (behind.isEmpty()) {
            return false;
        }
        int partitions = member.partitionsFor(topic.name()).size();
        Optional<Backlog.Stretch<T>> page = topic.backlog()
                .after(
                        Collections.min(behind.values()),
                        (position, key) ->
                                position > behind.getOrDefault(partitionOf(key, partitions), Long.MAX_VALUE));
        if (page.isEmpty()) {
            Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
            behind.forEach((partition, position) ->
                    offsets.put(partition, new OffsetAndMetadata(member.position(partition), position.toString())));
            member.commitSync(offsets);
            member.resume(behind.keySet());
            behind.clear();
            return false;
        }
        handler.accept(page.get().messages());
        long reached = page.get().reached();
        behind.replaceAll((partition, position) -> Math.max(position, reached));
        LOG.debug("caught up to position {} of the archive", reached);
        return true;
    }

    /** As Kafka's producer places a key. */
    private TopicPartition partitionOf(String key, int partitions) {
        return new TopicPartition(
                topic.name(), Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions);
    }
}
