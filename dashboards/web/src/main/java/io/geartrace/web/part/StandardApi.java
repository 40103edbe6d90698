package io.geartrace.web.part;

import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.tolerance.ClassLimits;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.Page;
import io.geartrace.storage.table.PlantTables.Subject;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/standards")
@Allow(Role.VIEWER)
final class StandardApi {
    private final Criteria criteria;

    /** Names the copy of the standard that the limits were compared with. */
    record Confirming(@Nullable String against) {}

    StandardApi(Criteria criteria) {
        this.criteria = criteria;
    }

    @Get
    @Operation("List the accuracy standards and the plant's tables")
    Page<StandardEntry> list(Paging paging) {
        return paging.slice(criteria.tolerances().all().stream()
                .map(standard -> StandardEntry.of(standard, criteria))
                .toList());
    }

    @Post(consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Load a tolerance table",
            status = 201,
            details =
                    "The body is the table as CSV. It replaces the plant's table of the same code; under a built-in code, its cells go before the built-in ones.")
    HttpResponse<StandardEntry> load(Visit visit, @Body byte @Nullable [] body) {
        return HttpResponse.created(get(criteria.loadTable(PartApi.text(body), visit.user())));
    }

    @Get("/{code}")
    @Operation("Get one standard or table")
    StandardEntry get(String code) {
        return StandardEntry.of(standard(criteria, code), criteria);
    }

    @Get("/{code}/limits")
    @Operation(
            value = "Get the limits of a class, in µm",
            query = {
                "class: the class",
                "module: mm",
                "teeth: of a gear, or starts of a hob",
                "face_width: mm, of a gear",
                "helix_angle: degrees (default: 0)"
            })
    ClassLimits limits(String code, Visit visit) {
        Standard standard = standard(criteria, code);
        return standard.classLimits(visit.query().required("class"), sizes(standard, visit.query()));
    }

    @Delete(value = "/{code}/table", consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Withdraw the plant's table",
            status = 204,
            details = "Refused while a part's current revision needs it.")
    HttpResponse<Void> withdrawTable(String code, Visit visit) {
        withdraw(criteria, Subject.TABLE, code, visit);
        return HttpResponse.noContent();
    }

    @Put("/{code}/confirmation")
    @Allow(Role.ENGINEER)
    @Operation(
            value = "Confirm a built-in standard's limits",
            details = "Reports and certificates then name the caller instead of calling the limits unconfirmed.")
    StandardEntry confirm(String code, Visit visit, @Body Confirming body) {
        criteria.confirm(standard(criteria, code).code(), Objects.requireNonNullElse(body.against(), ""), visit.user());
        return get(code);
    }

    @Delete(value = "/{code}/confirmation", consumes = MediaType.ALL)
    @Allow(Role.ENGINEER)
    @Operation(value = "Withdraw a confirmation", status = 204)
    HttpResponse<Void> withdrawConfirmation(String code, Visit visit) {
        withdraw(criteria, Subject.CONFIRMATION, code, visit);
        return HttpResponse.noContent();
    }

    static void withdraw(Criteria criteria, Subject subject, String code, Visit visit) {
        String known = standard(criteria, code).code();
        if (criteria.plant(subject, known).isEmpty()) {
            throw Replies.notFound(subject.code() + " for", code);
        }
        criteria.withdraw(subject, known, visit.user());
    }

    static Standard standard(Criteria criteria, String code) {
        return criteria.tolerances().find(code).orElseThrow(() -> Replies.notFound("standard", code));
    }

    static Sizes sizes(Standard standard, Fields query) {
        query.required("module");
        double module = Objects.requireNonNull(query.number("module"));
        if (!standard.forGears()) {
            return Sizes.ofModule(module, Objects.requireNonNullElse(query.integer("teeth"), 1));
        }
        query.required("teeth");
        query.required("face_width");
        return Sizes.of(new GearGeometry(
                module,
                Objects.requireNonNull(query.integer("teeth")),
                20,
                Objects.requireNonNullElse(query.number("helix_angle"), 0.0),
                null,
                Objects.requireNonNull(query.number("face_width")),
                null,
                null,
                false));
    }
}
