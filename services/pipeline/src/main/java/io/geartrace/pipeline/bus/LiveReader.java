package io.geartrace.pipeline.bus;

import io.geartrace.model.message.Topics;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Follows the ends of the topics, in no group, so that every web process hears of every change. */
final class LiveReader implements Worker.Step {
    private static final Map<String, LiveFeed.Kind> KINDS = Map.of(
            Topics.EVALUATIONS,
            LiveFeed.Kind.INSPECTION,
            Topics.CONTROL_POINTS,
            LiveFeed.Kind.CONTROL,
            Topics.ALARMS,
            LiveFeed.Kind.ALARM,
            Topics.STATIONS,
            LiveFeed.Kind.STATION);

    private final KafkaSettings kafka;
    private final LiveFeed feed;
    private @Nullable Consumer<byte[], byte[]> consumer;

    LiveReader(KafkaSettings kafka, LiveFeed feed) {
        this.kafka = kafka;
        this.feed = feed;
    }

    @Override
    public void run() {
        if (consumer == null) {
            consumer = kafka.consumer(null, Bus.Pace.PROMPT);
            List<TopicPartition> partitions = new ArrayList<>();
            for (String topic : KINDS.keySet()) {
                consumer.partitionsFor(topic)
                        .forEach(partition -> partitions.add(new TopicPartition(topic, partition.partition())));
            }
            consumer.assign(partitions);
        }
        Set<LiveFeed.Event> events = new LinkedHashSet<>();
        consumer.poll(GroupReader.POLL)
                .forEach(record -> events.add(new LiveFeed.Event(
                        Objects.requireNonNull(KINDS.get(record.topic())),
                        record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8))));
        events.forEach(feed::announce);
    }

    @Override
    public void reset() {
        GroupReader.close(consumer);
        consumer = null;
    }
}
