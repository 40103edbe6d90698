package io.geartrace.web.quarantine;

import io.geartrace.model.InputException;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.storage.Page;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;

/** The quarantine as pages. */
@Controller("/quarantine")
@Pages
@Allow(Role.VIEWER)
public final class QuarantinePages {
    public record Listing(Quarantine.State state, Page<Quarantine.Item> page) {}

    /** A transfer with a look into its files, and whether an inspection of the same id has come of it. */
    public record Detail(Quarantine.Item item, List<Excerpt> files, boolean inspected) {}

    private final QuarantineApi api;
    private final Quarantine quarantine;
    private final Archive archive;

    QuarantinePages(QuarantineApi api, Quarantine quarantine, Archive archive) {
        this.api = api;
        this.quarantine = quarantine;
        this.archive = archive;
    }

    @Get
    HttpResponse<String> list(Visit visit, Paging paging) {
        return visit.page("quarantine/list.jte", new Listing(QuarantineApi.state(visit), api.list(visit, paging)));
    }

    @Get("/{id}")
    HttpResponse<String> item(Visit visit, String id) {
        Quarantine.Item item = api.item(id);
        List<Excerpt> files = quarantine.files(id).stream()
                .map(file -> Excerpt.of(file, item.reason()))
                .toList();
        return visit.page("quarantine/item.jte", new Detail(item, files, archive.hasInspection(id)));
    }

    @Allow(Role.ENGINEER)
    @Post("/{id}/retry")
    HttpResponse<String> retry(Visit visit, String id) {
        Fields form = visit.form();
        Quarantine.Item item = api.retry(
                visit,
                id,
                new Amendment(
                        form.text("part"),
                        form.text("zone"),
                        form.text("encoding"),
                        form.code("dateOrder", ReadSettings.DateOrder.class),
                        form.text("mapping") == null ? null : form.verbatim("mapping")));
        if (item.state() != Quarantine.State.RELEASED) {
            throw new InputException("It still cannot be read: " + item.reason());
        }
        return visit.redirect("/quarantine/" + id, "The transfer was read, and is now in the archive.");
    }

    @Allow(Role.ENGINEER)
    @Post("/{id}/dismiss")
    HttpResponse<String> dismiss(Visit visit, String id) {
        api.dismiss(visit, id);
        return visit.redirect("/quarantine", "Dismissed. Its bytes are kept.");
    }
}
