package io.geartrace.web.station;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Coded;
import io.geartrace.model.message.StationStatus;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.station.Stations;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Site;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationsTest {
    private static final Instant NOW = Instant.parse("2026-03-02T07:15:00Z");

    /** The station's own clock is a day behind, which must make no difference. */
    @ParameterizedTest
    @CsvSource({
        "listening, 5, 100, 0, , listening",
        "listening, 61, 100, 0, , lost",
        "disconnected, 5, 100, 0, , disconnected",
        "disconnected, 61, 100, 0, , lost",
        "stopped, 9000, 100, 0, , stopped",
        "listening, 5, 1, 1, , listening",
        "listening, 5, 31, 1, , backlog",
        "listening, 5, 1, 7, , backlog",
        "listening, 5, 601, 0, 600, quiet",
        "listening, 5, 599, 0, 600, listening"
    })
    void healthFollowsFromTheLastHeartbeat(
            String state, int heardAgo, int idle, int spooled, Long quietAfter, String health) {
        Instant at = NOW.minus(Duration.ofDays(1));
        var status = new StationStatus(
                1,
                "s",
                at,
                "COM1",
                Coded.parse(StationStatus.State.class, state, "state"),
                null,
                at.minusSeconds(idle),
                spooled,
                quietAfter);
        assertThat(StationHealth.of(new Stations.Station(status, NOW.minusSeconds(heardAgo)), NOW)
                        .health()
                        .code())
                .isEqualTo(health);
    }

    @Test
    void aStationAppearsLiveAndIsRetired() {
        Site site = Site.shared();
        String name = "/dev/<b>tty";
        var status = new StationStatus(
                1, name, NOW, "9600 8N1", StationStatus.State.DISCONNECTED, "the port is gone", null, 0, null);
        try (Browser browser = site.browser(Role.ENGINEER)) {
            browser.open("/stations").find("body[data-connected]");
            site.bean(Stations.class).heard(status, Instant.now());
            site.announce(LiveFeed.Kind.STATION);
            browser.sees("#stations th", name)
                    .sees("#stations td", "the port is gone")
                    .click("[aria-label='Retire " + name + "']")
                    .sees(".notice", "Retired " + name);
        }
        site.as(Role.ENGINEER).delete("/api/v1/stations/" + Links.encode(name)).expect(404);
        site.bean(Stations.class).heard(status, Instant.now());
        assertThat(site.as(Role.VIEWER).get("/api/v1/stations").json().findValuesAsText("station"))
                .contains(name);
        site.as(Role.ENGINEER).delete("/api/v1/stations/" + Links.encode(name)).expect(204);
    }
}
