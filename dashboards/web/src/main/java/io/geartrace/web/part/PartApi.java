package io.geartrace.web.part;

import io.geartrace.formats.part.SpecificationDraft;
import io.geartrace.formats.part.SpecificationText;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.Page;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.exceptions.HttpStatusException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1")
@Allow(Role.VIEWER)
final class PartApi {
    private final Parts parts;
    private final Criteria criteria;
    private final Previews previews;
    private final Inspections inspections;
    private final Evaluator evaluator;

    /** A specification in YAML that is not saved. */
    record Draft(String source) {}

    PartApi(Parts parts, Criteria criteria, Previews previews, Inspections inspections, Evaluator evaluator) {
        this.parts = parts;
        this.criteria = criteria;
        this.previews = previews;
        this.inspections = inspections;
        this.evaluator = evaluator;
    }

    @Get("/parts")
    @Operation("List the current revision of every part")
    Page<Parts.Revision> list(Paging paging) {
        return paging.slice(parts.list());
    }

    @Post(value = "/parts", consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Add a revision, which becomes its part's current one",
            status = 201,
            details =
                    "The body is the specification in YAML or JSON. The same text again gives 200; another text under an existing revision gives 409.")
    HttpResponse<Parts.Revision> add(Visit visit, @Body byte @Nullable [] body) {
        String source = text(body);
        PartSpecification part = criteria.check(source);
        if (parts.find(part.part(), part.revision())
                .filter(existing -> !existing.source().equals(source))
                .isPresent()) {
            throw new HttpStatusException(
                    HttpStatus.CONFLICT,
                    "revision " + part.revision() + " of " + part.part()
                            + " exists and cannot change; give the new one another name");
        }
        boolean added = criteria.revise(source, visit.user());
        Parts.Revision stored = revision(parts, part.part(), part.revision());
        return added
                ? HttpResponse.created(
                        stored,
                        URI.create("/api/v1/parts/" + Links.encode(part.part()) + "/revisions/"
                                + Links.encode(part.revision())))
                : HttpResponse.ok(stored);
    }

    @Get("/parts/{part}")
    @Operation("Get a part's current revision")
    Parts.Revision current(String part) {
        return revision(parts, part, null);
    }

    @Get("/parts/{part}/revisions")
    @Operation("List a part's revisions, the current one first")
    Page<Parts.Revision> revisions(String part, Paging paging) {
        return paging.slice(parts.revisions(revision(parts, part, null).part()));
    }

    @Get("/parts/{part}/revisions/{revision}")
    @Operation("Get one revision")
    Parts.Revision get(String part, String revision) {
        return revision(parts, part, revision);
    }

    @Get("/parts/{part}/changes")
    @Operation(
            value = "Compare two revisions key by key",
            query = {"from: the earlier revision", "to: the later one (default: the current one)"})
    Page<SpecificationText.Change> compare(String part, Visit visit) {
        List<SpecificationText.Change> changes = changes(
                revision(parts, part, visit.query().required("from")),
                revision(parts, part, visit.query().text("to")));
        return new Page<>(changes, changes.size());
    }

    @Post(value = "/parts/{part}/reevaluate", consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Judge a part's history by its current revision",
            details = "The earlier evaluations stay. The answer comes when all is done.",
            query = "from: a day or a time; only inspections since then")
    Evaluator.Reevaluation reevaluate(String part, Visit visit) {
        return evaluator.reevaluate(
                revision(parts, part, null).part(),
                PartPages.since(visit.query().text("from"), visit),
                visit.user());
    }

    @Get("/part-drafts/{inspection}")
    @Operation("Write down what an inspection's file states, as a specification")
    Draft draft(String inspection) {
        return new Draft(SpecificationDraft.of(
                inspections.load(inspection).orElseThrow(() -> Replies.notFound("inspection", inspection))));
    }

    @Post(value = "/part-previews", consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Try a specification on its part's last inspections",
            details = "The body is the specification in YAML or JSON. Nothing is stored.")
    Preview preview(@Body byte @Nullable [] body) {
        return previews.of(criteria.check(text(body))).preview();
    }

    /** The current one, where none is named. */
    static Parts.Revision revision(Parts parts, String part, @Nullable String revision) {
        return revision == null
                ? parts.current(part).orElseThrow(() -> Replies.notFound("specification of part", part))
                : parts.find(part, revision)
                        .orElseThrow(() -> Replies.notFound("revision " + revision + " of part", part));
    }

    static List<SpecificationText.Change> changes(Parts.Revision from, Parts.Revision to) {
        return new SpecificationText(from.source())
                .changesTo(new SpecificationText(to.source())).stream()
                        .filter(change -> !change.key().equals("revision"))
                        .toList();
    }

    static String text(byte @Nullable [] body) {
        if (body == null || body.length == 0) {
            throw new InputException("the body is empty");
        }
        return Text.decode(body, null).content();
    }
}
