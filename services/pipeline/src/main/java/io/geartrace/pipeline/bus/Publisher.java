package io.geartrace.pipeline.bus;

import io.geartrace.model.Json;
import java.util.List;
import java.util.Map;

/** Sends messages to Kafka. Thread safe. */
public interface Publisher {
    /** One message; the array is shared, not copied. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Message(String topic, String key, byte[] value, Map<String, String> headers) {
        public Message(String topic, String key, byte[] value) {
            this(topic, key, value, Map.of());
        }

        public static Message json(String topic, String key, Object value) {
            return new Message(topic, key, Json.bytes(value));
        }
    }

    /**
     * Returns once Kafka has them all, in this order for each key.
     *
     * @throws StorageException if Kafka is away; some may have arrived
     */
    void publish(List<Message> messages);
}
