package io.geartrace.web.trend;

import io.geartrace.model.Flank;
import io.geartrace.storage.series.Series;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Visit;
import io.micronaut.context.BeanProvider;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.exceptions.HttpStatusException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The history of one characteristic, from InfluxDB. */
@Controller("/api/v1/trends")
@Allow(Role.VIEWER)
final class TrendApi {
    private static final int MOST_SAMPLES = 10_000;

    private final BeanProvider<Series> series;

    TrendApi(BeanProvider<Series> series) {
        this.series = series;
    }

    record Trend(List<Series.Sample> items) {}

    @Get
    @Operation(
            value = "Give the last values of a characteristic, one per gear, oldest first",
            query = {
                "part: the part number",
                "symbol: such as fHb",
                "flank: left or right, where the characteristic has one",
                "machine: the producing machine, where the inspections name one",
                "from: the earliest time, such as 2026-03-02T00:00:00Z",
                "to: the time before which to end",
                "limit: at most this many (default: 1000; at most 10000)"
            })
    Trend trend(Visit visit) {
        Fields query = visit.query();
        int limit = Objects.requireNonNullElse(query.integer("limit"), 1000);
        if (limit < 1 || limit > MOST_SAMPLES) {
            throw new HttpStatusException(HttpStatus.BAD_REQUEST, "limit must lie between 1 and " + MOST_SAMPLES);
        }
        if (!series.isPresent()) {
            throw new HttpStatusException(HttpStatus.SERVICE_UNAVAILABLE, "this GearTrace runs without InfluxDB");
        }
        return new Trend(series.get()
                .trend(
                        query.required("part"),
                        query.text("machine"),
                        query.required("symbol"),
                        query.code("flank", Flank.class),
                        time(query, "from"),
                        time(query, "to"),
                        limit));
    }

    private static @Nullable Instant time(Fields query, String name) {
        String text = query.text(name);
        try {
            return text == null ? null : Instant.parse(text);
        } catch (DateTimeParseException e) {
            throw new HttpStatusException(
                    HttpStatus.BAD_REQUEST, name + " '" + text + "' is not a time such as 2026-03-02T00:00:00Z");
        }
    }
}
