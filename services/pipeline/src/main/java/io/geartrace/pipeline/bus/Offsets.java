package io.geartrace.pipeline.bus;

import io.geartrace.storage.StorageException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;

/** Asks the broker how far the consumer groups have come. Kafka being away is a {@link StorageException}. */
public final class Offsets implements AutoCloseable {
    private static final int PROBE_MILLIS = 3000;

    /** Messages of a topic that a group has yet to handle. */
    public record Lag(String group, String topic, long messages) {}

    private final KafkaSettings kafka;
    private final Admin admin;

    public Offsets(KafkaSettings kafka) {
        this.kafka = kafka;
        admin = kafka.admin();
    }

    public boolean reachable() {
        try {
            return !answer(admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS))
                            .nodes())
                    .isEmpty();
        } catch (StorageException e) {
            return false;
        }
    }

    /** Of GearTrace's groups, also those whose members are all away. */
    public List<Lag> lags() {
        List<Lag> lags = new ArrayList<>();
        for (GroupListing group : answer(admin.listGroups().valid())) {
            if (group.groupId().startsWith("geartrace-")) {
                Map<TopicPartition, Long> committed = committed(group.groupId());
                Map<String, Long> byTopic = new TreeMap<>();
                offsets(committed.keySet(), OffsetSpec.latest())
                        .forEach((partition, end) -> byTopic.merge(
                                partition.topic(),
                                Math.max(0, end - committed.getOrDefault(partition, end)),
                                Long::sum));
                byTopic.forEach((topic, messages) -> lags.add(new Lag(group.groupId(), topic, messages)));
            }
        }
        return lags;
    }

    /** Deletes the messages that are past the retention time and that this group has handled. */
    public void trim(String topic, String group) {
        trim(topic, group, Instant.now().minus(TopicSetup.RETENTION));
    }

    public void trim(String topic, String group, Instant before) {
        Map<TopicPartition, Long> handled = committed(kafka.groupId(group));
        handled.keySet().removeIf(partition -> !partition.topic().equals(topic));
        Map<TopicPartition, RecordsToDelete> old = new HashMap<>();
        offsets(handled.keySet(), OffsetSpec.forTimestamp(before.toEpochMilli()))
                .forEach((partition, firstYoung) -> {
                    long done = handled.getOrDefault(partition, 0L);
                    old.put(
                            partition,
                            RecordsToDelete.beforeOffset(firstYoung < 0 ? done : Math.min(done, firstYoung)));
                });
        if (!old.isEmpty()) {
            answer(admin.deleteRecords(old).all());
        }
    }

    private Map<TopicPartition, Long> committed(String groupId) {
        Map<TopicPartition, Long> committed = new HashMap<>();
        answer(admin.listConsumerGroupOffsets(groupId).partitionsToOffsetAndMetadata())
                .forEach((partition, offset) -> {
                    if (offset != null) {
                        committed.put(partition, offset.offset());
                    }
                });
        return committed;
    }

    private Map<TopicPartition, Long> offsets(Set<TopicPartition> partitions, OffsetSpec which) {
        if (partitions.isEmpty()) {
            return Map.of();
        }
        return answer(admin.listOffsets(partitions.stream()
                                .collect(Collectors.toMap(partition -> partition, partition -> which)))
                        .all())
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().offset()));
    }

    private static <T> T answer(Future<T> question) {
        try {
            return question.get();
        } catch (ExecutionException e) {
            throw new StorageException("Kafka did not answer", Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException("stopped while waiting for Kafka", e);
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
