package io.geartrace.pipeline.bus;

import io.geartrace.model.message.Evaluated;
import io.geartrace.model.message.Topics;
import io.geartrace.storage.archive.EvaluationLog;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Starts the workers of this process and knows how they fare. A handler gets each message at least once, in order for
 * each key, in batches; if it throws, the batch comes again. So a handler's writes must be idempotent.
 */
public final class Bus implements AutoCloseable {
    private final KafkaSettings kafka;
    private final EvaluationLog log;
    private final List<Worker> workers = new CopyOnWriteArrayList<>();

    /** How soon a handler must have a message. */
    public enum Pace {
        /** At once: it lies between a tester and an alarm. */
        PROMPT,
        /** Within half a second, in fewer and so cheaper batches. */
        GATHERED
    }

    /** A topic of JSON messages. */
    public record Topic<T>(String name, Class<T> type, Backlog<T> backlog) {}

    /** A message's bytes, and when the broker took it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Delivery(byte[] bytes, Instant at) {}

    public Bus(KafkaSettings kafka, EvaluationLog log) {
        this.kafka = kafka;
        this.log = log;
    }

    /** Every evaluation ever made. */
    public void onEvaluations(String name, Supplier<String> group, Pace pace, Consumer<List<Evaluated>> handler) {
        onJson(
                name,
                group,
                new Topic<>(Topics.EVALUATIONS, Evaluated.class, new EvaluationBacklog(log)),
                pace,
                handler);
    }

    /** Every message of a topic: what Kafka no longer holds comes from its backlog. The group may change. */
    public <T> void onJson(String name, Supplier<String> group, Topic<T> topic, Pace pace, Consumer<List<T>> handler) {
        run(name, new CatchUpReader<>(kafka, group, topic, pace, handler));
    }

    /** A topic's messages as they are. */
    public void onBytes(String name, String group, String topic, Pace pace, Consumer<List<Delivery>> handler) {
        run(name, new GroupReader(kafka, () -> group, topic, pace) {
            @Override
            void handle(List<ConsumerRecord<byte[], byte[]>> batch) {
                handler.accept(batch.stream()
                        .map(record -> new Delivery(
                                Objects.requireNonNullElse(record.value(), new byte[0]),
                                Instant.ofEpochMilli(record.timestamp())))
                        .toList());
            }
        });
    }

    /** Publishes the archive's evaluations; running the result wakes it at once rather than within half a second. */
    public Runnable relay(Publisher publisher) {
        var relay = new EvaluationRelay(log, publisher);
        run("relay", relay);
        return relay::wake;
    }

    /** Tells the feed of everything that happens from now on, in any process. */
    public void feed(LiveFeed feed) {
        run("live feed", new LiveReader(kafka, feed));
    }

    /** Any other repeated work, such as sending notifications. */
    public void run(String name, Worker.Step step) {
        workers.add(Worker.start(name, step));
    }

    /** Work that is due once in a period, the first time one period from now. */
    public void every(String name, Duration period, Runnable work) {
        run(name, new Worker.Step() {
            private long due = System.nanoTime() + period.toNanos();

            @Override
            public void run() throws InterruptedException {
                if (System.nanoTime() - due < 0) {
                    Thread.sleep(GroupReader.POLL.toMillis());
                } else {
                    work.run();
                    due = System.nanoTime() + period.toNanos();
                }
            }
        });
    }

    /** The workers that are failing now, by name, with the cause. */
    public Map<String, String> failures() {
        Map<String, String> failures = new TreeMap<>();
        workers.forEach(worker -> worker.failure().ifPresent(cause -> failures.put(worker.name(), cause)));
        return failures;
    }

    @Override
    public void close() {
        workers.forEach(Worker::stop);
        workers.forEach(Worker::close);
    }
}
