package io.geartrace.web.inspection;

import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.Page;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Saves the results of a search, or of chosen inspections, as a file. */
@Controller("/api/v1/inspections/export")
@Allow(Role.VIEWER)
final class ExportApi {
    /** The file is made in memory, and this many gears give some 300,000 rows. */
    static final int MOST = 2000;

    private final Archive archive;
    private final Dossiers dossiers;

    ExportApi(Archive archive, Dossiers dossiers) {
        this.archive = archive;
        this.dossiers = dossiers;
    }

    @Get(produces = {MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL})
    @Operation(
            value = "Export results, oldest first",
            details = "A search that finds more than " + MOST + " inspections is refused, never cut short.",
            query = {
                "format: csv (the default), xlsx or dfq",
                "id: an inspection; may be repeated, and replaces the search",
                ReportOptions.UNITS,
                Search.FILTERS
            })
    HttpResponse<byte[]> export(Visit visit) {
        Export format = Objects.requireNonNullElse(visit.query().code("format", Export.class), Export.CSV);
        List<Evaluation> evaluations = ids(visit).stream()
                .map(dossiers::latest)
                .sorted(Comparator.comparing(Evaluated::time))
                .map(Evaluated::evaluation)
                .distinct()
                .toList();
        return Replies.download(
                format.write(evaluations, ReportOptions.of(visit).display()),
                format.mediaType(),
                "inspections." + format.code());
    }

    private List<String> ids(Visit visit) {
        List<String> chosen = visit.query().all("id");
        if (!chosen.isEmpty()) {
            return chosen;
        }
        Page<InspectionSummary> found = archive.search(Search.of(visit), MOST, 0);
        if (found.total() == 0) {
            throw new InputException("the search finds nothing to export");
        }
        if (found.total() > MOST) {
            throw new InputException("the search finds " + found.total() + " inspections, and an export holds at most "
                    + MOST + "; narrow it, by date for one");
        }
        return found.items().stream().map(InspectionSummary::id).toList();
    }
}
