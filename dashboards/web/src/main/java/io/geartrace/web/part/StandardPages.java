package io.geartrace.web.part;

import io.geartrace.metrology.tolerance.Sizes;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerance;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.table.PlantTables.Subject;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standards and the plant's tolerance tables: look limits up, load a table, confirm a built-in one. */
@Controller("/parts/tables")
@Allow(Role.VIEWER)
@Pages
public final class StandardPages {
    private final Criteria criteria;

    public record Listing(List<StandardEntry> standards) {}

    /**
     * One standard's limits for one size.
     *
     * @param limits by class, then by symbol; classes that have none are left out
     * @param outside why there are none at all
     */
    public record Shown(
            StandardEntry standard,
            boolean forGears,
            Fields size,
            Map<String, Map<String, Tolerance>> limits,
            @Nullable String outside) {}

    StandardPages(Criteria criteria) {
        this.criteria = criteria;
    }

    public static String link(String code) {
        return Links.to("/parts/tables/view", "code", code);
    }

    @Get
    HttpResponse<String> list(Visit visit) {
        return visit.page(
                "part/tables.jte",
                new Listing(criteria.tolerances().all().stream()
                        .map(standard -> StandardEntry.of(standard, criteria))
                        .toList()));
    }

    @Get("/view")
    HttpResponse<String> view(Visit visit) {
        Standard standard = StandardApi.standard(criteria, visit.query().required("code"));
        Fields size = visit.query().text("module") != null
                ? visit.query()
                : Fields.ofForm(standard.forGears() ? "module=2&teeth=30&face_width=20" : "module=2&teeth=1");
        Map<String, Map<String, Tolerance>> limits = new LinkedHashMap<>();
        String outside;
        try {
            Sizes sizes = StandardApi.sizes(standard, size);
            standard.grades().forEach(grade -> limits.put(grade, standard.limits(sizes, grade)));
            limits.values().removeIf(Map::isEmpty);
            outside = standard.outsideRange(sizes).orElse(null);
        } catch (InputException e) {
            outside = e.getMessage();
        }
        return visit.page(
                "part/table.jte",
                new Shown(StandardEntry.of(standard, criteria), standard.forGears(), size, limits, outside));
    }

    @Post
    @Allow(Role.ENGINEER)
    HttpResponse<String> load(Visit visit) {
        String code = criteria.loadTable(visit.form().verbatim("csv"), visit.user());
        return visit.redirect(
                link(code),
                "The table is loaded. It judges inspections from now on; re-evaluate a part to apply it to history.");
    }

    @Post("/confirm")
    @Allow(Role.ENGINEER)
    HttpResponse<String> confirm(Visit visit) {
        String code = visit.form().required("code");
        criteria.confirm(code, visit.form().required("against"), visit.user());
        return visit.redirect(link(code), "Reports and certificates now name you as having confirmed these limits.");
    }

    @Post("/withdraw")
    @Allow(Role.ENGINEER)
    HttpResponse<String> withdraw(Visit visit) {
        Subject subject = Coded.parse(Subject.class, visit.form().required("subject"), "subject");
        StandardApi.withdraw(criteria, subject, visit.form().required("code"), visit);
        return visit.redirect("/parts/tables", "The " + subject.code() + " is withdrawn.");
    }
}
