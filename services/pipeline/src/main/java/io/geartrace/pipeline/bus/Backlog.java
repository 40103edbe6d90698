package io.geartrace.pipeline.bus;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** A topic's messages as the SQL database can give them again, for a reader that Kafka can no longer serve. */
public interface Backlog<T> {
    /** Some messages, and the position to go on from. */
    record Stretch<T>(List<T> messages, long reached) {}

    /** The next few after a position, those that are wanted by position and key; empty at the end. */
    Optional<Stretch<T>> after(long position, BiPredicate<Long, String> wanted);

    /** Whether all that is new lies behind the last position. If not, a reader that has fallen behind starts at 0. */
    default boolean onlyGrows() {
        return false;
    }
}
