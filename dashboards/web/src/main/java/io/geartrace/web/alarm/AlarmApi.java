package io.geartrace.web.alarm;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.alarm.Outbox;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import org.jspecify.annotations.Nullable;

/** Alarms and the health of their delivery. */
@Controller("/api/v1/alarms")
@Allow(Role.VIEWER)
final class AlarmApi {
    /** What was found and done. */
    record Answer(@Nullable String cause, @Nullable String action) {}

    private final Alarms alarms;
    private final Outbox outbox;

    AlarmApi(Alarms alarms, Database database) {
        this.alarms = alarms;
        this.outbox = new Outbox(database);
    }

    @Get
    @Operation(
            value = "List alarms, the most recently raised first",
            query = {
                "state: open, acknowledged or closed",
                "unclosed: true for open and acknowledged together",
                "kind: out-of-tolerance, incomplete, undecided, near-limit, drift, rule or station-silent",
                "part: the part number",
                "machine: the producing machine",
                "inspection: an inspection that raised or added to it"
            })
    Page<Alarm> list(Visit visit, Paging paging) {
        return alarms.list(search(visit.query()), paging.limit(), paging.offset());
    }

    @Get("/channels")
    @Operation("List the channels that deliver alarms, with their backlog and last error")
    Page<Outbox.Progress> channels(Paging paging) {
        return paging.slice(outbox.progress());
    }

    @Get("/{id}")
    @Operation("Get an alarm")
    Alarm get(String id) {
        return alarms.find(id).orElseThrow(() -> Replies.notFound("alarm", id));
    }

    @Get("/{id}/inspections")
    @Operation("List the ids of an alarm's inspections: for a verdict, the parts to hold")
    Page<String> inspections(String id, Paging paging) {
        return alarms.inspections(get(id).id(), paging.limit(), paging.offset());
    }

    @Post("/{id}/acknowledge")
    @Allow(Role.OPERATOR)
    @Operation("Acknowledge an alarm")
    Alarm acknowledge(Visit visit, String id, @Body Answer answer) {
        return alarms.acknowledge(id, visit.user(), answer.cause(), answer.action())
                .orElseThrow(() -> Replies.notFound("alarm", id));
    }

    @Post("/{id}/close")
    @Allow(Role.OPERATOR)
    @Operation("Close an alarm; cause and action are needed unless its acknowledgement gave them")
    Alarm close(Visit visit, String id, @Body Answer answer) {
        return alarms.close(id, visit.user(), answer.cause(), answer.action())
                .orElseThrow(() -> Replies.notFound("alarm", id));
    }

    static Alarms.Search search(Fields query) {
        return new Alarms.Search(
                query.code("state", Alarm.State.class),
                query.flag("unclosed"),
                query.code("kind", Alarm.Kind.class),
                query.text("part"),
                query.text("machine"),
                query.text("inspection"));
    }
}
