package io.geartrace.pipeline.bus;

import io.geartrace.model.message.Topics;
import io.geartrace.storage.StorageException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;

/** The {@link Publisher} on a Kafka producer. */
public final class KafkaPublisher implements Publisher, AutoCloseable {
    private final Producer<String, byte[]> producer;
    private final byte[] generation;

    public KafkaPublisher(KafkaSettings kafka) {
        producer = kafka.producer();
        generation = Long.toString(kafka.generation()).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void publish(List<Message> messages) {
        try {
            List<Future<RecordMetadata>> acknowledgements = new ArrayList<>();
            for (Message message : messages) {
                var record = new ProducerRecord<>(message.topic(), message.key(), message.value());
                message.headers()
                        .forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
                if (!message.topic().equals(Topics.INSPECTIONS)) {
                    record.headers().add(KafkaSettings.GENERATION_HEADER, generation);
                }
                Future<RecordMetadata> acknowledgement = producer.send(record);
                if (acknowledgement.isDone()) {
                    // It failed while waiting for the broker: don't wait as long again for each of the rest.
                    acknowledgement.get();
                }
                acknowledgements.add(acknowledgement);
            }
            for (Future<RecordMetadata> acknowledgement : acknowledgements) {
                acknowledgement.get();
            }
        } catch (ExecutionException | KafkaException e) {
            throw new StorageException("Kafka did not take the message", Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException("stopped while waiting for Kafka", e);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
