package io.geartrace.agent.forward;

import io.geartrace.agent.spool.Spool;
import io.geartrace.agent.spool.StopSignal;
import io.geartrace.model.Json;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.message.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Empties the spool into Kafka in batches, and sends the stations' heartbeats. An entry leaves the spool only when the
 * broker has acknowledged it. After any failure it starts again from the oldest entry, for as long as it takes; a
 * transfer that is sent twice has the same id both times.
 */
public final class Forwarder implements AutoCloseable {
    static final int BATCH_BYTES = 2 * 1024 * 1024;

    private static final Logger LOG = LoggerFactory.getLogger(Forwarder.class);
    private static final String CONNECTED = "connected";
    private static final String NO_ANSWER = "no GearTrace answers there, or it wants a log-in or TLS";
    private static final int BATCH_ENTRIES = 200;
    private static final int PATIENCE = 15;
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration SLOW = Duration.ofSeconds(10);
    private static final Duration ASIDE = Duration.ofMinutes(10);
    /** How long a stop waits for Kafka. What is left stays in the spool. */
    private static final Duration FAREWELL = Duration.ofSeconds(2);

    private final Spool spool;
    private final Broker kafka;
    private final Supplier<Optional<Producer<String, byte[]>>> connector;
    private final Heartbeats heartbeats;
    private final StopSignal finish = new StopSignal();
    private final StopSignal abort = new StopSignal();
    private final Thread thread = new Thread(this::run, "forwarder");

    private @Nullable Producer<String, byte[]> producer;
    private String state = "";
    private int failures;
    private long takeBackAt = System.nanoTime();

    Forwarder(
            Spool spool,
            Broker kafka,
            Supplier<Optional<Producer<String, byte[]>>> connector,
            Supplier<List<StationStatus>> statuses) {
        this.spool = spool;
        this.kafka = kafka;
        this.connector = connector;
        this.heartbeats = new Heartbeats(statuses);
        producer = connector.get().orElse(null);
        thread.setDaemon(true);
        thread.start();
    }

    /** Starts at once, whether or not the broker is there. Properties that cannot work are an {@link InputException}. */
    public static Forwarder start(Spool spool, Broker kafka, Supplier<List<StationStatus>> statuses) {
        return new Forwarder(spool, kafka, kafka::connect, statuses);
    }

    private void run() {
        boolean last = false;
        while (!last && !abort.raised()) {
            last = finish.raised() && spool.depth() == 0;
            try {
                forward();
            } catch (ExecutionException | RuntimeException | OutOfMemoryError e) {
                last = finish.raisedWithin(recover(e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        disconnect();
    }

    /** Reports a failure, and says how long to pause. */
    private Duration recover(Throwable failure) {
        failures++;
        boolean silent = failure.getCause() instanceof org.apache.kafka.common.errors.TimeoutException;
        away(silent ? NO_ANSWER : kafka.explain(failure));
        // A slow TLS handshake must get its time; any other failure may have spoiled the producer.
        if (!silent || failures % PATIENCE == 0) {
            disconnect();
        }
        return silent ? TICK : RETRY.multipliedBy(Math.min(failures, PATIENCE));
    }

    private void forward() throws ExecutionException, InterruptedException {
        if (producer == null) {
            producer = connector.get().orElseThrow(() -> new KafkaException("its host name is not known"));
        }
        Producer<String, byte[]> sender = producer;
        if (System.nanoTime() - takeBackAt >= 0) {
            takeBackAt = System.nanoTime() + ASIDE.toNanos();
            spool.takeBack();
        }
        // Transfers go first, so that trouble with the stations' topic never holds them up.
        sendBatch(sender, spool.oldest(BATCH_ENTRIES, BATCH_BYTES, finish.raised() ? Duration.ZERO : TICK));
        for (StationStatus status : heartbeats.due(Instant.now())) {
            try {
                await(sender.send(new ProducerRecord<>(Topics.STATIONS, status.station(), Json.bytes(status))));
            } catch (ExecutionException e) {
                heartbeats.failed(Instant.now());
                throw e;
            }
        }
    }

    private void sendBatch(Producer<String, byte[]> sender, List<Spool.Entry> batch)
            throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> answers = new ArrayList<>();
        for (Spool.Entry entry : batch) {
            Future<RecordMetadata> answer = sender.send(new ProducerRecord<>(
                    Topics.INSPECTIONS, entry.parcel().key(), entry.parcel().envelope()));
            answers.add(answer);
            // A send that found no broker has failed already, and later ones must not overtake it.
            if (answer.isDone()) {
                break;
            }
        }
        for (int i = 0; i < answers.size(); i++) {
            Spool.Entry entry = batch.get(i);
            try {
                await(answers.get(i));
                spool.remove(entry.sequence());
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof RecordTooLargeException)) {
                    throw e;
                }
                LOG.error(
                        "Kafka refuses spool entry {} of {} bytes as too large. It stays in the spool and is offered again;"
                                + " raise max.message.bytes of the topic {} to {}",
                        entry.sequence(),
                        entry.parcel().envelope().length,
                        Topics.INSPECTIONS,
                        Topics.MAX_MESSAGE_BYTES);
                spool.setAside(entry.sequence());
            }
        }
    }

    private void await(Future<RecordMetadata> answer) throws ExecutionException, InterruptedException {
        for (Duration waited = Duration.ZERO; !abort.raised(); waited = waited.plus(TICK)) {
            try {
                answer.get(TICK.toMillis(), TimeUnit.MILLISECONDS);
                if (!state.equals(CONNECTED)) {
                    LOG.info("Connected to Kafka at {}", kafka.servers());
                }
                state = CONNECTED;
                failures = 0;
                return;
            } catch (TimeoutException e) {
                if (waited.equals(SLOW)) {
                    away(NO_ANSWER);
                }
            }
        }
        throw new KafkaException("no answer before the agent stopped");
    }

    private void away(String cause) {
        String kind = cause.replaceAll("\\d+", "");
        if (!kind.equals(state) && !finish.raised()) {
            LOG.warn("Kafka at {} is away: {}. Transfers wait in the spool", kafka.servers(), cause);
        }
        state = kind;
    }

    private void disconnect() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    @Override
    public void close() {
        finish.raise();
        try {
            thread.join(FAREWELL.toMillis());
            abort.raise();
            // Kafka's client can take half a minute to give up on a broker that accepts calls and says nothing.
            thread.join(FAREWELL.dividedBy(4).toMillis());
        } catch (InterruptedException e) {
            abort.raise();
            Thread.currentThread().interrupt();
        }
    }
}
