package io.geartrace.pipeline.bus;

import io.geartrace.model.Coded;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Tells pages that something changed. Events are hints to look again: none is kept, and one may come twice. */
public final class LiveFeed {
    public enum Kind implements Coded {
        INSPECTION,
        /** The monitor has taken an inspection into its streams. */
        CONTROL,
        ALARM,
        STATION,
        QUARANTINE
    }

    /**
     * One change.
     *
     * @param key the part number or the station
     */
    public record Event(Kind kind, String key) {}

    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();

    /** The listener must not block. Running the result ends the subscription. */
    public Runnable subscribe(Consumer<Event> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void announce(Event event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
