package io.geartrace.web.spc;

import io.geartrace.charts.document.Section;
import io.geartrace.charts.spc.GaugeReport;
import io.geartrace.spc.gauge.GaugeStudy;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import org.jspecify.annotations.Nullable;

/** Gauge studies of a pasted or chosen table. Nothing is stored. */
@Controller("/spc/gauge")
@Allow(Role.VIEWER)
@Pages
public final class GaugeStudyPages {
    public record Result(@Nullable Section study) {}

    @Get
    HttpResponse<String> form(Visit visit) {
        return visit.page("spc/gauge.jte", new Result(null));
    }

    @Post
    @Allow(Role.OPERATOR)
    HttpResponse<String> analyse(Visit visit) {
        GaugeStudy study = request(visit.form()).study();
        return visit.page(
                "spc/gauge.jte", new Result(new Section(GaugeReport.title(study), GaugeReport.blocks(study))));
    }

    @Post(value = "/report.pdf", produces = "application/pdf")
    @Allow(Role.OPERATOR)
    HttpResponse<byte[]> report(Visit visit) {
        return request(visit.form()).report(visit);
    }

    private static GaugeStudyApi.Request request(Fields form) {
        return new GaugeStudyApi.Request(
                form.text("name"), form.required("table"), form.number("reference"), form.number("tolerance"));
    }
}
