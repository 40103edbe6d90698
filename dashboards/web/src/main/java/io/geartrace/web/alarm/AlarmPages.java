package io.geartrace.web.alarm;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Evaluated;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.alarm.Outbox;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Format;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The inbox of alarms, their history, and each one's page. */
@Controller("/alarms")
@Allow(Role.VIEWER)
@Pages
public final class AlarmPages {
    private static final int MOST_DEEDS = 100;
    private static final int MOST_HELD = 100;

    /** {@code failing} are the channels that cannot deliver at present. */
    public record Listing(boolean history, Alarms.Search search, Page<Alarm> alarms, List<Outbox.Progress> failing) {}

    /** A part that must be held back. */
    public record Held(String inspection, String name) {}

    /** {@code streams} are the keys of the characteristics that have a chart. */
    public record Detail(Alarm alarm, List<AuditTrail.Entry> deeds, List<String> streams, List<Held> held) {
        public String verb(AuditTrail.Entry deed) {
            return switch (deed.action()) {
                case "alarm.raise" -> "Raised";
                case "alarm.reopen" -> "Reopened";
                case "alarm.acknowledge" -> "Acknowledged";
                case "alarm.close" -> "Closed";
                case "alarm.undelivered" -> "Delivery given up";
                default -> deed.action();
            };
        }
    }

    private final Alarms alarms;
    private final Archive archive;
    private final AuditTrail audit;
    private final Outbox outbox;
    private final Processes processes;
    private final LiveFeed feed;

    AlarmPages(
            Alarms alarms, Archive archive, AuditTrail audit, Database database, Processes processes, LiveFeed feed) {
        this.processes = processes;
        this.alarms = alarms;
        this.archive = archive;
        this.audit = audit;
        this.outbox = new Outbox(database);
        this.feed = feed;
    }

    @Get
    HttpResponse<String> inbox(Visit visit, Paging paging) {
        Alarms.Search asked = AlarmApi.search(visit.query());
        return list(
                visit,
                paging,
                false,
                new Alarms.Search(
                        asked.state(), true, asked.kind(), asked.part(), asked.machine(), asked.inspection()));
    }

    @Get("/history")
    HttpResponse<String> history(Visit visit, Paging paging) {
        return list(visit, paging, true, AlarmApi.search(visit.query()));
    }

    private HttpResponse<String> list(Visit visit, Paging paging, boolean history, Alarms.Search search) {
        return visit.page(
                "alarm/list.jte",
                new Listing(
                        history,
                        search,
                        alarms.list(search, paging.limit(), paging.offset()),
                        outbox.progress().stream()
                                .filter(channel -> channel.failures() > 0)
                                .toList()));
    }

    @Get("/{id}")
    HttpResponse<String> alarm(Visit visit, String id) {
        Alarm alarm = alarms.find(id).orElseThrow(() -> Replies.notFound("alarm", id));
        List<String> streams = alarm.part() == null
                ? List.of()
                : processes.summaries(alarm.part()).stream()
                        .filter(process -> Objects.equals(process.machine(), alarm.machine()))
                        .flatMap(process -> process.streams().stream())
                        .map(ProcessSummary.StreamSummary::key)
                        .toList();
        return visit.page(
                "alarm/detail.jte",
                new Detail(alarm, audit.list(id, MOST_DEEDS, 0).items(), streams, held(alarm, visit.format())));
    }

    private List<Held> held(Alarm alarm, Format format) {
        return !alarm.kind().holdsPart()
                ? List.of()
                : alarms.inspections(alarm.id(), MOST_HELD, 0).items().stream()
                        .flatMap(id -> archive.find(id).stream())
                        .sorted(Comparator.comparing(Evaluated::time))
                        .map(part -> new Held(
                                part.evaluation().id(),
                                Objects.requireNonNullElse(part.evaluation().serial(), format.time(part.time()))))
                        .toList();
    }

    @Post("/{id}")
    @Allow(Role.OPERATOR)
    HttpResponse<String> answer(Visit visit, String id) {
        Fields form = visit.form();
        boolean close = form.flag("close");
        Alarm alarm = (close
                        ? alarms.close(id, visit.user(), form.text("cause"), form.text("action"))
                        : alarms.acknowledge(id, visit.user(), form.text("cause"), form.text("action")))
                .orElseThrow(() -> Replies.notFound("alarm", id));
        feed.announce(new LiveFeed.Event(LiveFeed.Kind.ALARM, alarm.subject()));
        return visit.redirect(
                close ? "/alarms" : "/alarms/" + id, close ? "The alarm is closed." : "The alarm is acknowledged.");
    }
}
