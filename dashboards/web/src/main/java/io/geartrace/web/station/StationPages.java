package io.geartrace.web.station;

import io.geartrace.storage.station.Stations;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;

/** The stations and their health as a page. */
@Controller("/stations")
@Pages
final class StationPages {
    private final Stations stations;

    StationPages(Stations stations) {
        this.stations = stations;
    }

    @Allow(Role.VIEWER)
    @Get
    HttpResponse<String> list(Visit visit) {
        return visit.page("station/list.jte", StationHealth.of(stations, Instant.now()));
    }

    @Allow(Role.ENGINEER)
    @Post("/retire")
    HttpResponse<String> retire(Visit visit) {
        String station = visit.form().verbatim("station");
        if (!stations.retire(station, visit.user())) {
            throw Replies.notFound("station", station);
        }
        return visit.redirect("/stations", "Retired " + station + ". It comes back if its agent reports again.");
    }
}
