package io.geartrace.pipeline.recorder;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.Backlog;
import io.geartrace.storage.alarm.Alarms;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Every alarm as it is now, in the order of raising. */
record AlarmBacklog(Alarms alarms) implements Backlog<Alarm> {
    private static final int PAGE = 500;

    @Override
    public Optional<Stretch<Alarm>> after(long position, BiPredicate<Long, String> wanted) {
        NavigableMap<Long, Alarm> page = alarms.after(position, PAGE);
        return page.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stretch<>(
                        page.entrySet().stream()
                                .filter(entry -> wanted.test(entry.getKey(), Topics.keyOf(entry.getValue())))
                                .map(Map.Entry::getValue)
                                .toList(),
                        page.lastKey()));
    }
}
