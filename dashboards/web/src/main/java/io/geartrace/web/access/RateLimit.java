package io.geartrace.web.access;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Stops a runaway script from starving the plant: so many requests a minute for each caller, in each web process. */
@Singleton
final class RateLimit {
    /** 500 a second; a wall screen makes about one, and a bulk import is bound by Kafka well below this. */
    static final int PER_MINUTE = 30_000;

    private final Map<String, Integer> counts = new HashMap<>();
    private long minute;

    synchronized boolean admit(String caller, Instant now) {
        long current = now.getEpochSecond() / 60;
        if (current > minute) {
            minute = current;
            counts.clear();
        }
        return counts.merge(caller, 1, Integer::sum) <= PER_MINUTE;
    }
}
