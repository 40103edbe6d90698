package io.geartrace.web.part;

import io.geartrace.formats.part.SpecificationText;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Format;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parts and their revisions. */
@Controller("/parts")
@Allow(Role.VIEWER)
@Pages
public final class PartPages {
    private final Parts parts;
    private final Criteria criteria;
    private final Archive archive;
    private final Previews previews;
    private final Evaluator evaluator;

    /** All parts; {@code unspecified} have inspections and no specification. */
    public record Listing(List<Entry> specified, List<String> unspecified) {}

    public record Entry(Parts.Revision revision, PartSpecification specification) {}

    /** One revision, among all of its part's, the current one first. */
    public record Shown(Entry entry, List<Parts.Revision> revisions, PreviewView preview) {}

    public record Comparison(
            Parts.Revision from,
            Parts.Revision to,
            List<Parts.Revision> revisions,
            List<SpecificationText.Change> changes) {}

    PartPages(Parts parts, Criteria criteria, Archive archive, Previews previews, Evaluator evaluator) {
        this.parts = parts;
        this.criteria = criteria;
        this.archive = archive;
        this.previews = previews;
        this.evaluator = evaluator;
    }

    public static String link(String part) {
        return Links.to("/parts/view", "part", part);
    }

    @Get
    HttpResponse<String> list(Visit visit) {
        List<Entry> specified = parts.list().stream()
                .map(revision -> new Entry(revision, criteria.parse(revision)))
                .toList();
        Set<String> known =
                specified.stream().map(entry -> entry.revision().part()).collect(Collectors.toSet());
        List<String> unspecified = archive.parts().stream()
                .filter(part -> !known.contains(part) && !part.equals(Inspection.UNKNOWN_PART))
                .toList();
        return visit.page("part/list.jte", new Listing(specified, unspecified));
    }

    @Get("/view")
    HttpResponse<String> view(Visit visit) {
        String part = visit.query().required("part");
        Parts.Revision revision = PartApi.revision(parts, part, visit.query().text("revision"));
        PartSpecification specification = criteria.parse(revision);
        PreviewView preview;
        try {
            preview = PreviewView.of(previews.of(specification), revision.source(), visit.display());
        } catch (InputException e) {
            // An earlier revision may name a table that has since been withdrawn.
            preview = PreviewView.refused(e.getMessage(), visit.display());
        }
        return visit.page(
                "part/view.jte", new Shown(new Entry(revision, specification), parts.revisions(part), preview));
    }

    @Get("/compare")
    HttpResponse<String> compare(Visit visit) {
        String part = visit.query().required("part");
        Parts.Revision from = PartApi.revision(parts, part, visit.query().required("from"));
        Parts.Revision to = PartApi.revision(parts, part, visit.query().text("to"));
        return visit.page(
                "part/compare.jte", new Comparison(from, to, parts.revisions(part), PartApi.changes(from, to)));
    }

    @Post("/reevaluate")
    @Allow(Role.ENGINEER)
    HttpResponse<String> reevaluate(Visit visit) {
        String part =
                PartApi.revision(parts, visit.form().required("part"), null).part();
        return visit.redirect(
                link(part),
                describe(evaluator.reevaluate(part, since(visit.form().text("from"), visit), visit.user())));
    }

    /** A day in the plant's time zone, or an instant. */
    static @Nullable Instant since(@Nullable String text, Visit visit) {
        try {
            return text == null
                    ? null
                    : text.contains("T")
                            ? Instant.parse(text)
                            : LocalDate.parse(text)
                                    .atStartOfDay(visit.display().zone())
                                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "from '" + text + "' is neither a day such as 2026-03-02 nor a time such as 2026-03-02T07:15:00Z",
                    e);
        }
    }

    static String describe(Evaluator.Reevaluation done) {
        return Format.count(done.inspections(), "inspection") + " judged again: "
                + Format.count(done.verdictsChanged(), "verdict") + " changed. The earlier evaluations are kept."
                + (done.failures().isEmpty()
                        ? ""
                        : " " + done.failures().size() + " could not be judged, first "
                                + done.failures().get(0));
    }
}
