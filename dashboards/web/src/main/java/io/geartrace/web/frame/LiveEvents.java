package io.geartrace.web.frame;

import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.user.Role;
import io.micronaut.context.annotation.Context;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.sse.Event;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Flux;

/**
 * Tells open pages what kind of thing has changed. The stream holds no data, so one that outlives its log-in tells
 * nothing; a burst of changes becomes one event of each kind, so a slow browser cannot fall behind.
 */
@Controller
@Context
final class LiveEvents {
    /** An alarm goes out with the next tick; other news waits for every tenth. */
    private static final Duration TICK = Duration.ofMillis(20);

    private static final int TICKS_PER_NEWS = 10;
    private static final int TICKS_PER_HEARTBEAT = 250;

    /** Epoch milliseconds. */
    private final Map<LiveFeed.Kind, Long> changedAt = new ConcurrentHashMap<>();

    LiveEvents(LiveFeed feed) {
        feed.subscribe(event -> changedAt.put(event.kind(), System.currentTimeMillis()));
    }

    /** A page passes the time at which it was drawn, so that it hears of what happened before it connected. */
    @Allow(Role.WALL)
    @Get(value = "/events", produces = MediaType.TEXT_EVENT_STREAM)
    Flux<Event<String>> events(@QueryValue(defaultValue = "0") long since) {
        Map<LiveFeed.Kind, Long> told = new ConcurrentHashMap<>();
        return Flux.interval(Duration.ZERO, TICK)
                .onBackpressureDrop()
                .concatMapIterable(tick -> due(told, since, tick), 1)
                .map(name -> Event.of(name).name(name));
    }

    private List<String> due(Map<LiveFeed.Kind, Long> told, long since, long tick) {
        List<String> names = new ArrayList<>();
        if (tick % TICKS_PER_HEARTBEAT == 0) {
            names.add("heartbeat");
        }
        changedAt.forEach((kind, at) -> {
            if (kind != LiveFeed.Kind.ALARM && tick % TICKS_PER_NEWS != 0) {
                return;
            }
            Long before = told.put(kind, at);
            if (before == null ? at >= since : !before.equals(at)) {
                names.add(kind.code());
            }
        });
        return names;
    }
}
