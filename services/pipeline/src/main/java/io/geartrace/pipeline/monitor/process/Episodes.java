package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Evaluated;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;

/** A process's running episodes, one of each kind at most. All its characteristics share them, which groups alarms. */
final class Episodes {
    /** {@code quiet} counts the parts since the last one that failed in this way. */
    record Episode(String key, int quiet) {}

    private final Map<Alarm.Kind, Episode> running = new EnumMap<>(Alarm.Kind.class);

    Episodes(Map<Alarm.Kind, Episode> state) {
        running.putAll(state);
    }

    Map<Alarm.Kind, Episode> state() {
        return running;
    }

    /** The key of the running episode, or of a new one that this evaluation starts. */
    String join(Alarm.Kind kind, Evaluated evaluated) {
        Episode episode = running.get(kind);
        String key =
                episode != null ? episode.key() : kind.code() + " " + evaluated.sequence() + "." + evaluated.number();
        running.put(kind, new Episode(key, 0));
        return key;
    }

    void countPart() {
        running.replaceAll((kind, episode) -> new Episode(episode.key(), episode.quiet() + 1));
    }

    /** An episode of failed parts ends after enough others; one of warnings ends with that of its last stream. */
    void expire(int clearAfter, Predicate<Alarm.Kind> anyStreamTroubled) {
        running.entrySet()
                .removeIf(entry -> entry.getKey().holdsPart()
                        ? entry.getValue().quiet() >= clearAfter
                        : !anyStreamTroubled.test(entry.getKey()));
    }

    void clear() {
        running.clear();
    }
}
