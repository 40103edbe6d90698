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
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads JSON messages, and takes from their {@link Backlog} those that Kafka no longer has. Where a message carries its
 * position in the backlog, that position is committed beside the offset.
 */
final class CatchUpReader<T> extends GroupReader {
    static final String POSITION_HEADER = "geartrace-position";

    private static final Logger LOG = LoggerFactory.getLogger(CatchUpReader.class);
    /** Stands before a committed position while its partition catches up, so that a failure costs one page. */
    private static final String UNDER_WAY = "behind ";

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

    /** A partition is behind if the group has never read it, was still catching up, or has missed what Kafka dropped. */
    @Override
    void assigned(Consumer<byte[], byte[]> member, Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> committed = member.committed(Set.copyOf(partitions));
        member.beginningOffsets(partitions).forEach((partition, first) -> {
            OffsetAndMetadata offset = committed.get(partition);
            behind.remove(partition);
            resumeAt(offset, first).ifPresent(position -> {
                behind.put(partition, position);
                member.seek(partition, first);
                member.pause(List.of(partition));
            });
        });
    }

    /** The position in the backlog to go on from; empty if Kafka has all that the group needs. */
    private OptionalLong resumeAt(@Nullable OffsetAndMetadata committed, long firstInKafka) {
        if (committed == null) {
            return OptionalLong.of(0);
        }
        boolean dropped = committed.offset() < firstInKafka;
        if (!dropped && !committed.metadata().startsWith(UNDER_WAY)) {
            return OptionalLong.empty();
        }
        String position = committed.metadata().replace(UNDER_WAY, "");
        boolean holds = (!dropped || topic.backlog().onlyGrows()) && position.matches("\\d{1,18}");
        return OptionalLong.of(holds ? Long.parseLong(position) : 0);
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
            commitPositions(member, "");
            member.resume(behind.keySet());
            behind.clear();
            return false;
        }
        handler.accept(page.get().messages());
        long reached = page.get().reached();
        behind.replaceAll((partition, position) -> Math.max(position, reached));
        commitPositions(member, UNDER_WAY);
        LOG.debug("caught up to position {} of the archive", reached);
        return true;
    }

    private void commitPositions(Consumer<byte[], byte[]> member, String prefix) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        behind.forEach((partition, position) ->
                offsets.put(partition, new OffsetAndMetadata(member.position(partition), prefix + position)));
        member.commitSync(offsets);
    }

    /** As Kafka's producer places a key. */
    private TopicPartition partitionOf(String key, int partitions) {
        return new TopicPartition(
                topic.name(), Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % partitions);
    }
}
