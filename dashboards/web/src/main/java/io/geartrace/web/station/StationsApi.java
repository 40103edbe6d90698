package io.geartrace.web.station;

import io.geartrace.storage.Page;
import io.geartrace.storage.station.Stations;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import java.time.Instant;

/** The stations and their health. */
@Controller("/api/v1/stations")
final class StationsApi {
    private final Stations stations;

    StationsApi(Stations stations) {
        this.stations = stations;
    }

    @Allow(Role.VIEWER)
    @Get
    @Operation("List the stations with their health")
    Page<StationHealth> list(Paging paging) {
        return paging.slice(StationHealth.of(stations, Instant.now()));
    }

    @Allow(Role.ENGINEER)
    @Delete("/{station}")
    @Operation(
            value = "Retire a station",
            status = 204,
            details = "Its inspections stay. Its next heartbeat brings it back.")
    HttpResponse<Void> retire(Visit visit, String station) {
        if (!stations.retire(station, visit.user())) {
            throw Replies.notFound("station", station);
        }
        return HttpResponse.noContent();
    }
}
