package io.geartrace.web.frame;

import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.user.Role;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.sse.Event;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Flux;

/**
 * Tells open pages what kind of thing has changed. The stream holds no data, so one that outlives its log-in tells
 * nothing; a burst of changes becomes one event of each kind, so a slow browser cannot fall behind.
 */
@Controller
final class LiveEvents {
    private static final Duration TICK = Duration.ofMillis(200);
    private static final int TICKS_PER_HEARTBEAT = 25;

    private final LiveFeed feed;

    LiveEvents(LiveFeed feed) {
        this.feed = feed;
    }

    @Allow(Role.WALL)
    @Get(value = "/events", produces = MediaType.TEXT_EVENT_STREAM)
    Flux<Event<String>> events() {
        Set<LiveFeed.Kind> changed = ConcurrentHashMap.newKeySet();
        return Flux.using(
                () -> feed.subscribe(event -> changed.add(event.kind())),
                subscription -> Flux.interval(Duration.ZERO, TICK)
                        .onBackpressureDrop()
                        .concatMapIterable(tick -> due(changed, tick), 1)
                        .map(name -> Event.of(name).name(name)),
                Runnable::run);
    }

    private static List<String> due(Set<LiveFeed.Kind> changed, long tick) {
        List<String> names = new ArrayList<>();
        if (tick % TICKS_PER_HEARTBEAT == 0) {
            names.add("heartbeat");
        }
        for (LiveFeed.Kind kind : LiveFeed.Kind.values()) {
            if (changed.remove(kind)) {
                names.add(kind.code());
            }
        }
        return names;
    }
}
