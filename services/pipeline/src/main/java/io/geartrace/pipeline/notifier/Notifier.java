package io.geartrace.pipeline.notifier;

import io.geartrace.model.InputException;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.bus.Worker;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.alarm.Outbox;
import io.geartrace.storage.audit.AuditTrail;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers the outbox to one channel, in order and at least once. A channel that fails holds up no other. */
public final class Notifier implements Worker.Step {
    static final int CLAIM = 200;
    static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LEASE = Duration.ofSeconds(30);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final Duration GIVE_UP = Duration.ofDays(1);

    private final Database database;
    private final Outbox outbox;
    private final Channel channel;
    private final Semaphore work = new Semaphore(0);
    private int failures;

    private Notifier(Database database, Channel channel) {
        this.database = database;
        this.outbox = new Outbox(database);
        this.channel = channel;
    }

    /** One for Kafka, one for each webhook, and one for e-mail. */
    public static List<Notifier> forAll(Database database, Publisher publisher, AlarmConfig config) {
        List<Channel> channels = new ArrayList<>(List.of(new KafkaChannel(publisher)));
        Objects.requireNonNullElse(config.webhooks(), List.<AlarmConfig.Webhook>of())
                .forEach(webhook -> channels.add(new WebhookChannel(webhook, config)));
        Optional.ofNullable(config.email()).ifPresent(email -> channels.add(new EmailChannel(email, config)));
        List<String> names = channels.stream().map(Channel::name).distinct().toList();
        if (names.size() < channels.size()) {
            throw new InputException("two webhooks have the same url");
        }
        new Outbox(database).register(names);
        return channels.stream().map(channel -> new Notifier(database, channel)).toList();
    }

    public String name() {
        return "alarms to " + channel.name();
    }

    /** Spares an alarm of this process the wait for the next look at the outbox. */
    public void wake() {
        work.release();
    }

    @Override
    public void run() throws InterruptedException {
        work.drainPermits();
        if (!deliver(Instant.now())) {
            var unused = work.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Makes one attempt, if one is due, and says whether the channel has moved on. */
    public boolean deliver(Instant now) throws InterruptedException {
        List<Outbox.Notice> claimed = outbox.claim(channel.name(), CLAIM, now, now.plus(LEASE));
        if (claimed.isEmpty()) {
            return false;
        }
        List<Outbox.Notice> wanted =
                claimed.stream().filter(channel::wants).limit(channel.batch()).toList();
        List<Outbox.Notice> passed = wanted.isEmpty() ? claimed : wanted;
        Outbox.Notice last = passed.get(passed.size() - 1);
        try {
            channel.send(wanted);
        } catch (IOException | RuntimeException e) {
            String cause =
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            if (!channel.givesUp() || now.isBefore(last.at().plus(GIVE_UP))) {
                retryLater(cause, now);
                return false;
            }
            new AuditTrail(database)
                    .record(Alarms.MONITOR, "alarm.undelivered", last.alarm().id(), channel.name() + ": " + cause);
        }
        failures = 0;
        outbox.delivered(channel.name(), last.id());
        return true;
    }

    private void retryLater(String cause, Instant now) {
        if (failures == 0) {
            LOG.warn("{} wait, and are tried again: {}", name(), cause);
        }
        long seconds = Math.min(LONGEST_WAIT.toSeconds(), 1L << Math.min(failures++, 10));
        outbox.failed(channel.name(), cause, now.plusSeconds(seconds));
    }
}
