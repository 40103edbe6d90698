package io.geartrace.web.spc;

import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.charts.spc.GaugeReport;
import io.geartrace.formats.study.ValueTable;
import io.geartrace.model.Software;
import io.geartrace.spc.gauge.GaugeStudy;
import io.geartrace.spc.gauge.Trials;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gauge studies of a table in the request. Nothing is stored. */
@Controller("/api/v1/gauge-studies")
@Allow(Role.OPERATOR)
final class GaugeStudyApi {
    /** {@code table} is CSV, as the {@code gauge-study} command reads it; {@code name} heads the report. */
    record Request(
            @Nullable String name,
            @Nullable String table,
            @Nullable Double reference,
            @Nullable Double tolerance) {
        GaugeStudy study() {
            ValueTable values =
                    ValueTable.trials(SpcApi.required(table, "table").getBytes(StandardCharsets.UTF_8));
            return GaugeStudy.of(
                    values.entries().stream()
                            .map(row -> Trials.Trial.of(row.part(), row.appraiser(), row.value()))
                            .toList(),
                    reference,
                    tolerance,
                    values.warnings());
        }

        HttpResponse<byte[]> report(Visit visit) {
            GaugeStudy study = study();
            return Replies.download(
                    new PdfDocument(
                                    GaugeReport.title(study),
                                    Objects.requireNonNullElse(name, ""),
                                    "GearTrace " + Software.VERSION,
                                    visit.display().paper())
                            .add(GaugeReport.blocks(study))
                            .bytes(),
                    "application/pdf",
                    "gauge study.pdf");
        }
    }

    @Post
    @Operation("Work out a type 1 study (with a reference) or gauge R&R")
    GaugeStudy analyse(@Body Request request) {
        return request.study();
    }

    @Post(value = "/report.pdf", produces = "application/pdf")
    @Operation("Get a gauge study's report")
    HttpResponse<byte[]> report(Visit visit, @Body Request request) {
        return request.report(visit);
    }
}
