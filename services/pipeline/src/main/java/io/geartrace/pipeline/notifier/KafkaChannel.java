package io.geartrace.pipeline.notifier;

import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.storage.alarm.Outbox;
import java.util.List;

/** Every change of every alarm, to the alarms topic. */
record KafkaChannel(Publisher publisher) implements Channel {
    @Override
    public String name() {
        return "kafka";
    }

    @Override
    public boolean wants(Outbox.Notice notice) {
        return true;
    }

    @Override
    public int batch() {
        return Notifier.CLAIM;
    }

    @Override
    public boolean givesUp() {
        return false;
    }

    @Override
    public void send(List<Outbox.Notice> notices) {
        publisher.publish(notices.stream()
                .map(Outbox.Notice::alarm)
                .map(alarm -> Publisher.Message.json(Topics.ALARMS, Topics.keyOf(alarm), alarm))
                .toList());
    }
}
