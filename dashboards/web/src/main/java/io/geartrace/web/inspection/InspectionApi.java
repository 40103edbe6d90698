package io.geartrace.web.inspection;

import io.geartrace.charts.report.Dossier;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.storage.Page;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionSummary;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads inspections. They come in through the intake. */
@Controller("/api/v1/inspections")
@Allow(Role.VIEWER)
final class InspectionApi {
    /** A file as it was received. */
    record FileEntry(int number, String name, int bytes, String sha256) {}

    /** A trace as it was measured, before any filter. An undefined point is null. */
    record TracePoints(
            TraceKind kind,
            int tooth,
            @Nullable Flank flank,
            @Nullable Double at,
            boolean auxiliary,
            List<Double> positions,
            List<@Nullable Double> deviations) {
        static TracePoints of(Trace trace) {
            return new TracePoints(
                    trace.kind(),
                    trace.tooth(),
                    trace.flank(),
                    trace.at(),
                    trace.auxiliary(),
                    Arrays.stream(trace.positions()).boxed().toList(),
                    Arrays.stream(trace.deviations())
                            .<@Nullable Double>mapToObj(value -> Double.isNaN(value) ? null : value)
                            .toList());
        }
    }

    private final Archive archive;
    private final Dossiers dossiers;

    InspectionApi(Archive archive, Dossiers dossiers) {
        this.archive = archive;
        this.dossiers = dossiers;
    }

    @Get
    @Operation(value = "Search inspections, newest first", query = Search.FILTERS)
    Page<InspectionSummary> search(Visit visit, Paging paging) {
        return archive.search(Search.of(visit), paging.limit(), paging.offset());
    }

    @Get("/{id}")
    @Operation(value = "Get an inspection's results", query = Dossiers.EVALUATION)
    Evaluation inspection(Visit visit, String id) {
        return dossiers.chosen(visit, id).evaluation();
    }

    @Get("/{id}/evaluations")
    @Operation("List all of an inspection's evaluations, the first one first")
    Page<Evaluated> evaluations(String id, Paging paging) {
        return paging.slice(dossiers.evaluations(id));
    }

    @Get("/{id}/traces")
    @Operation(
            value = "List an inspection's traces as measured",
            details = "Lengths are mm and deviations µm, plus material positive. An undefined point is null.")
    Page<TracePoints> traces(String id, Paging paging) {
        return paging.slice(
                dossiers.inspection(id).traces().stream().map(TracePoints::of).toList());
    }

    @Get("/{id}/files")
    @Operation("List the files that an inspection was read from")
    Page<FileEntry> files(String id, Paging paging) {
        List<RawFile> files = dossiers.files(id);
        return paging.slice(IntStream.range(0, files.size())
                .mapToObj(i -> new FileEntry(
                        i + 1,
                        files.get(i).name(),
                        files.get(i).bytes().length,
                        files.get(i).sha256()))
                .toList());
    }

    @Get(
            value = "/{id}/raw",
            produces = {MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL})
    @Operation(
            value = "Get the bytes as received",
            query = "file: which of an inspection's files, from 1; else the first")
    HttpResponse<byte[]> raw(Visit visit, String id) {
        return Replies.raw(visit, dossiers.files(id), id + ".txt");
    }

    @Get(
            value = "/{id}/report.pdf",
            produces = {MediaType.APPLICATION_PDF, MediaType.ALL})
    @Operation(
            value = "Get an inspection's report",
            query = {Dossiers.EVALUATION, ReportOptions.UNITS, ReportOptions.PAPER, ReportOptions.MAGNIFICATION})
    HttpResponse<byte[]> report(Visit visit, String id) {
        var options = ReportOptions.of(visit);
        Dossier dossier = dossiers.of(dossiers.chosen(visit, id), options.display());
        Evaluation evaluation = dossier.evaluation();
        String name =
                evaluation.part() + " " + Objects.requireNonNullElse(evaluation.serial(), evaluation.id()) + ".pdf";
        return Replies.download(options.report(dossier).pdf(), MediaType.APPLICATION_PDF, name);
    }
}
