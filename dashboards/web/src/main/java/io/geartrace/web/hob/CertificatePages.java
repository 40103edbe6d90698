package io.geartrace.web.hob;

import io.geartrace.charts.document.Section;
import io.geartrace.charts.evaluation.Notes;
import io.geartrace.charts.hob.HobSections;
import io.geartrace.metrology.hob.HobItem;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.hob.Certificate;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.hob.Registered;
import io.geartrace.storage.hob.Tools;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of certificates, and the issuing of one. */
@Controller("/certificates")
@Pages
@Allow(Role.VIEWER)
public final class CertificatePages {
    /**
     * What a certificate would say, before it is issued.
     *
     * @param standards those with limits for hobs
     * @param current the hob's certificates that still hold, newest first
     */
    public record Draft(
            CertificateOrder order,
            HobResult hob,
            @Nullable String tool,
            List<Standard> standards,
            List<String> parts,
            List<Certificate> current,
            List<Section> preview) {}

    private final ToolRoom room;
    private final Criteria criteria;

    CertificatePages(ToolRoom room, Criteria criteria) {
        this.room = room;
        this.criteria = criteria;
    }

    @Get
    HttpResponse<String> list(Visit visit, Paging paging) {
        return visit.page(
                "hob/certificates.jte",
                room.certificates.list(visit.query().text("tool"), null, paging.limit(), paging.offset()));
    }

    @Get("/new")
    HttpResponse<String> draft(Visit visit) {
        CertificateOrder order = CertificateOrder.of(visit.query());
        HobResult hob = room.judge(visit.query().required("inspection"), order.requirement());
        Evaluation evaluation = hob.evaluation();
        String tool = Tools.name(evaluation);
        List<Section> preview = new ArrayList<>(List.of(Section.of("", Notes.banner(evaluation, visit.display()))));
        Notes.warnings(evaluation, visit.display()).ifPresent(preview::add);
        preview.addAll(HobSections.of(hob, visit.display()));
        Notes.findings(evaluation, visit.display()).ifPresent(preview::add);
        Notes.settings(evaluation, visit.display()).ifPresent(preview::add);
        List<Standard> standards =
                criteria.tolerances().all().stream().filter(HobItem::limitedBy).toList();
        List<Certificate> current =
                room
                        .certificates
                        .list(tool, tool == null ? evaluation.id() : null, ToolRecord.LISTED, 0)
                        .items()
                        .stream()
                        .filter(registered -> registered.ending() == null)
                        .map(Registered::certificate)
                        .toList();
        return visit.page(
                "hob/draft.jte",
                new Draft(order, hob, tool, standards, room.gearParts(tool, evaluation.part()), current, preview));
    }

    @Allow(Role.ENGINEER)
    @Post
    HttpResponse<String> issue(Visit visit) {
        String number = room.issue(CertificateOrder.of(visit.form()), visit)
                .certificate()
                .number();
        return visit.redirect("/certificates/" + number, "Certificate " + number + " is issued.");
    }

    @Get("/{number}")
    HttpResponse<String> show(String number, Visit visit) {
        return visit.page("hob/certificate.jte", room.certificate(number));
    }

    @Allow(Role.ENGINEER)
    @Post("/{number}/withdrawal")
    HttpResponse<String> withdraw(String number, Visit visit) {
        room.certificates.withdraw(
                room.certificate(number).certificate().number(),
                visit.user(),
                visit.form().verbatim("reason"));
        return visit.redirect("/certificates/" + number, "Certificate " + number + " is withdrawn.");
    }
}
