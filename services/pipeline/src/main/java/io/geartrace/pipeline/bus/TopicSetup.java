package io.geartrace.pipeline.bus;

import io.geartrace.model.InputException;
import io.geartrace.model.message.Topics;
import io.geartrace.storage.StorageException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing, and leaves alone those that a plant has set up itself. */
public final class TopicSetup {
    static final Duration RETENTION = Duration.ofDays(7);

    private static final Duration HEARTBEAT_RETENTION = Duration.ofHours(1);

    private TopicSetup() {}

    public static void ensure(KafkaSettings kafka, int partitions) {
        try (Admin admin = kafka.admin()) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> missing = Topics.ALL.stream()
                    .filter(topic -> !present.contains(topic))
                    .map(topic -> define(topic, partitions))
                    .toList();
            for (var creation : admin.createTopics(missing).values().values()) {
                try {
                    creation.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
        } catch (ExecutionException | KafkaException e) {
            throw new InputException(
                    "cannot use Kafka at " + kafka + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException("stopped while waiting for Kafka", e);
        }
    }

    private static NewTopic define(String topic, int partitions) {
        // Raw transfers never expire by age: until the evaluator has archived one, Kafka holds the only copy.
        Duration kept = topic.equals(Topics.STATIONS) ? HEARTBEAT_RETENTION : RETENTION;
        long retention = topic.equals(Topics.INSPECTIONS) ? -1 : kept.toMillis();
        return new NewTopic(topic, Optional.of(topic.equals(Topics.STATIONS) ? 1 : partitions), Optional.empty())
                .configs(Map.of(
                        "retention.ms",
                        Long.toString(retention),
                        "segment.ms",
                        Long.toString(
                                Math.min(kept.toMillis(), Duration.ofDays(1).toMillis())),
                        "max.message.bytes",
                        Integer.toString(Topics.MAX_MESSAGE_BYTES),
                        // The broker's clock: a tester's PC may keep any time.
                        "message.timestamp.type",
                        "LogAppendTime"));
    }
}
