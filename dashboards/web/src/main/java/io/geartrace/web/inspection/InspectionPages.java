package io.geartrace.web.inspection;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.report.Dossier;
import io.geartrace.charts.report.InspectionReport;
import io.geartrace.charts.trace.Overlay;
import io.geartrace.model.InputException;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.Page;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of inspections, the report of one, and several laid over one another. */
@Controller("/inspections")
@Pages
@Allow(Role.VIEWER)
public final class InspectionPages {
    /** What a search found, and the names that its fields suggest. */
    public record Listing(
            Page<InspectionSummary> found,
            boolean filtered,
            List<String> parts,
            List<String> machines,
            Page<Alarm> openAlarms) {}

    /** One evaluation's report, with all of the inspection's evaluations and the number of the latest. */
    public record View(
            Evaluated shown,
            int latest,
            List<Evaluated> evaluations,
            Dossier dossier,
            InspectionReport report,
            ReportOptions options,
            List<Alarm> alarms) {
        public String page() {
            return "/inspections/" + Links.encode(shown.evaluation().id());
        }

        public String api(String resource, @Nullable Object... query) {
            return Links.to("/api/v1" + page() + resource, query);
        }
    }

    private static final int SHOWN_ALARMS = 3;

    private final Archive archive;
    private final Alarms alarms;
    private final Dossiers dossiers;

    InspectionPages(Archive archive, Alarms alarms, Dossiers dossiers) {
        this.archive = archive;
        this.alarms = alarms;
        this.dossiers = dossiers;
    }

    @Get
    HttpResponse<String> list(Visit visit, Paging paging) {
        InspectionQuery query = Search.of(visit);
        return visit.page(
                "inspection/list.jte",
                new Listing(
                        archive.search(query, paging.limit(), paging.offset()),
                        !query.equals(InspectionQuery.ALL),
                        archive.parts(),
                        archive.machines(),
                        alarms.list(Alarms.Search.OPEN, SHOWN_ALARMS, 0)));
    }

    @Get("/overlay")
    HttpResponse<String> overlay(Visit visit) {
        List<String> ids = visit.query().all("id").stream().distinct().toList();
        if (ids.isEmpty() || ids.size() > Overlay.MOST) {
            throw new InputException("tick up to " + Overlay.MOST
                    + " inspections in the list to lay them over one another; " + ids.size() + " were ticked");
        }
        Display display = ReportOptions.of(visit).display();
        List<Dossier> chosen = ids.stream()
                .map(dossiers::latest)
                .sorted(Comparator.comparing(Evaluated::time))
                .map(evaluated -> dossiers.of(evaluated, display))
                .toList();
        return visit.page("inspection/overlay.jte", Overlaid.of(chosen, display));
    }

    @Get("/{id}")
    HttpResponse<String> inspection(Visit visit, String id, @Header("X-Live-Refresh") @Nullable String refresh) {
        int latest = archive.find(id).map(Evaluated::number).orElse(0);
        if (refresh != null) {
            // An open report asks after every inspection in the plant, so the answer draws no chart.
            return visit.page("inspection/latest.jte", latest);
        }
        if (latest == 0) {
            return visit.page("inspection/awaited.jte", id).status(HttpStatus.NOT_FOUND);
        }
        var options = ReportOptions.of(visit);
        Evaluated shown = dossiers.chosen(visit, id);
        Dossier dossier = dossiers.of(shown, options.display());
        return visit.page(
                "inspection/report.jte",
                new View(
                        shown,
                        latest,
                        dossiers.evaluations(id),
                        dossier,
                        options.report(dossier),
                        options,
                        alarms.list(
                                        Alarms.Search.ofInspection(
                                                shown.evaluation().id()),
                                        SHOWN_ALARMS,
                                        0)
                                .items()));
    }
}
