package io.geartrace.web.quarantine;

import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.storage.Page;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What could not be read, with its bytes, and the ways to deal with it. */
@Controller("/api/v1/quarantine")
@Allow(Role.VIEWER)
final class QuarantineApi {
    private final Quarantine quarantine;
    private final Evaluator evaluator;
    private final LiveFeed feed;

    QuarantineApi(Quarantine quarantine, Evaluator evaluator, LiveFeed feed) {
        this.quarantine = quarantine;
        this.evaluator = evaluator;
        this.feed = feed;
    }

    @Get
    @Operation(
            value = "List what could not be read, newest first",
            query = "state: held (the default), released or dismissed")
    Page<Quarantine.Item> list(Visit visit, Paging paging) {
        return quarantine.list(state(visit), paging.limit(), paging.offset());
    }

    static Quarantine.State state(Visit visit) {
        return Objects.requireNonNullElse(visit.query().code("state", Quarantine.State.class), Quarantine.State.HELD);
    }

    @Get("/{id}")
    @Operation("Get a quarantined transfer")
    Quarantine.Item item(String id) {
        return quarantine.find(id).orElseThrow(() -> Replies.notFound("quarantined transfer", id));
    }

    @Get(value = "/{id}/raw", produces = MediaType.APPLICATION_OCTET_STREAM)
    @Operation(value = "Download the bytes as received", query = "file: which of the transfer's files, counted from 1")
    HttpResponse<byte[]> raw(Visit visit, String id) {
        return Replies.raw(visit, quarantine.files(item(id).id()), id + ".bin");
    }

    @Allow(Role.ENGINEER)
    @Post("/{id}/retry")
    @Operation(
            value = "Read a transfer again",
            details =
                    "The body may add what the file leaves out. The answer's state is released, or else it has the present reason.")
    Quarantine.Item retry(Visit visit, String id, @Body @Nullable Amendment amendment) {
        Amendment added = amendment != null ? amendment : Amendment.NONE;
        evaluator.retry(item(id).id(), added::applyTo, visit.user());
        return changed(id);
    }

    @Allow(Role.ENGINEER)
    @Post("/{id}/dismiss")
    @Operation(value = "Take a transfer off the list", details = "Its bytes are kept, and it can still be retried.")
    Quarantine.Item dismiss(Visit visit, String id) {
        quarantine.dismiss(id, visit.user());
        return changed(id);
    }

    private Quarantine.Item changed(String id) {
        Quarantine.Item item = item(id);
        feed.announce(new LiveFeed.Event(LiveFeed.Kind.QUARANTINE, item.station()));
        return item;
    }
}
