package io.geartrace.pipeline.bus;

import io.geartrace.model.message.Topics;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * How to reach Kafka, and the clients made from that.
 *
 * @param properties further client properties, such as those of TLS and SASL
 * @param generation the archive's; derived messages of another one describe a history that a restore has replaced
 */
public record KafkaSettings(String bootstrap, Map<String, String> properties, long generation) {
    static final String GENERATION_HEADER = "geartrace-generation";

    public KafkaSettings(String bootstrap, Map<String, String> properties) {
        this(bootstrap, properties, 0);
    }

    public KafkaSettings {
        properties = Map.copyOf(properties);
    }

    public KafkaSettings withGeneration(long archiveGeneration) {
        return new KafkaSettings(bootstrap, properties, archiveGeneration);
    }

    /** A consumer group's id. After a restore the groups start afresh, and so read again what Kafka still holds. */
    String groupId(String group) {
        return generation == 0 ? group : group + "-" + generation;
    }

    public Admin admin() {
        return Admin.create(with(Map.of("default.api.timeout.ms", "15000", "request.timeout.ms", "10000")));
    }

    KafkaProducer<String, byte[]> producer() {
        return new KafkaProducer<>(
                with(Map.of(
                        "acks",
                        "all",
                        "linger.ms",
                        "1",
                        "batch.size",
                        "262144",
                        "compression.type",
                        "lz4",
                        "max.request.size",
                        Integer.toString(Topics.MAX_MESSAGE_BYTES),
                        "max.block.ms",
                        "10000",
                        "request.timeout.ms",
                        "10000",
                        "delivery.timeout.ms",
                        "20000")),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    /** A member of a group, or a reader that commits nothing. */
    KafkaConsumer<byte[], byte[]> consumer(@Nullable String group, Bus.Pace pace) {
        Map<String, String> own = new HashMap<>(Map.of(
                "enable.auto.commit",
                "false",
                "allow.auto.create.topics",
                "false",
                "auto.offset.reset",
                group == null ? "latest" : "earliest",
                "max.poll.records",
                "100",
                "fetch.max.bytes",
                "4194304",
                "default.api.timeout.ms",
                "15000",
                "request.timeout.ms",
                "15000"));
        if (pace == Bus.Pace.GATHERED) {
            own.putAll(Map.of("fetch.min.bytes", "524288", "fetch.max.wait.ms", "500"));
        }
        if (group != null) {
            // A killed member holds its partitions for this long; 6 s is the least that brokers allow by default.
            own.putAll(
                    Map.of("group.id", groupId(group), "session.timeout.ms", "6000", "heartbeat.interval.ms", "1000"));
        }
        return new KafkaConsumer<>(with(own), new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    private Properties with(Map<String, String> own) {
        var all = new Properties();
        all.put("enable.metrics.push", "false");
        all.putAll(own);
        all.putAll(properties);
        all.put("bootstrap.servers", bootstrap);
        return all;
    }

    /** The properties may hold passwords. */
    @Override
    public String toString() {
        return bootstrap;
    }
}
