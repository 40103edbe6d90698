package io.geartrace.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    @Test
    void oneCallerIsStoppedForTheRestOfTheMinute() {
        var rate = new RateLimit();
        Instant start = Instant.parse("2026-03-02T07:15:00Z");
        assertThat(IntStream.range(0, 30_010)
                        .filter(i -> rate.admit("script", start))
                        .count())
                .isEqualTo(30_000);
        assertThat(rate.admit("script", start.plusSeconds(59))).isFalse();
        assertThat(rate.admit("colleague", start.plusSeconds(59))).isTrue();
        assertThat(rate.admit("script", start.plusSeconds(60))).isTrue();
    }
}
