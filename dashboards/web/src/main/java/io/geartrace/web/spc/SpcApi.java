package io.geartrace.web.spc;

import io.geartrace.model.InputException;
import io.geartrace.pipeline.monitor.process.ProcessControl;
import io.geartrace.pipeline.monitor.process.StreamHistory;
import io.geartrace.spc.capability.Capability;
import io.geartrace.storage.Page;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Control charts, capability, and what an engineer does to a process. */
@Controller("/api/v1/spc")
@Allow(Role.VIEWER)
final class SpcApi {
    private static final String PART = "part: the part number (required)";
    private static final String MACHINE = "machine: the producing machine; absent for parts that name none";
    private static final String STREAM = "stream: the characteristic's key, such as 'fHb left' (required)";

    /** {@code remarks} say why there is no capability, or what to bear in mind about it. */
    record Chart(StreamHistory history, @Nullable Capability capability, List<String> remarks) {}

    /** {@code first} is the sequence of the new tool's first part; absent for the next part. */
    record ToolChange(
            @Nullable String part,
            @Nullable String machine,
            @Nullable Long first,
            @Nullable String reason) {}

    /** {@code first} and {@code last} are sequences; without {@code last} it runs to the newest. */
    record NewBaseline(
            @Nullable String part,
            @Nullable String machine,
            @Nullable Long first,
            @Nullable Long last,
            @Nullable String reason) {}

    /** {@code excluded} false puts the point back. */
    record Exclusion(
            @Nullable String part,
            @Nullable String machine,
            @Nullable String stream,
            @Nullable Long sequence,
            @Nullable Boolean excluded,
            @Nullable String reason) {}

    private final Processes processes;
    private final Analyses analyses;
    private final ProcessControl control;

    SpcApi(Processes processes, Analyses analyses, ProcessControl control) {
        this.processes = processes;
        this.analyses = analyses;
        this.control = control;
    }

    @Get("/processes")
    @Operation(value = "List each part on each machine, with its streams", query = "part: the part number")
    Page<ProcessSummary> processes(Visit visit, Paging paging) {
        return paging.slice(processes.summaries(visit.query().text("part")));
    }

    @Get("/chart")
    @Operation(
            value = "Get a stream's points, limits, signals, phases and capability",
            query = {
                PART,
                MACHINE,
                STREAM,
                "points: how many of the latest, 125 by default and 5000 at most",
                "present: true for the present phase alone"
            })
    Chart chart(Visit visit) {
        StreamHistory stream = analyses.chart(visit.query());
        return new Chart(stream, stream.capability().orElse(null), stream.remarks());
    }

    @Get("/risks")
    @Operation(
            value = "Rank a process's characteristics by risk",
            query = {PART, MACHINE})
    Page<Analyses.Risk> risks(Visit visit, Paging paging) {
        return paging.slice(analyses.risks(Selection.of(visit.query())));
    }

    @Get("/machines")
    @Operation(
            value = "Compare the machines that make a characteristic",
            query = {PART, STREAM})
    Page<Analyses.Machine> machines(Visit visit, Paging paging) {
        return paging.slice(
                analyses.machines(visit.query().required("part"), visit.query().required("stream")));
    }

    @Get("/pareto")
    @Operation(
            value = "Count the rejects of the last 1000 parts by characteristic",
            query = {PART, MACHINE})
    Page<Analyses.Rejects> pareto(Visit visit, Paging paging) {
        return paging.slice(analyses.pareto(Selection.of(visit.query())));
    }

    @Get("/lots")
    @Operation(
            value = "List a process's latest lots",
            query = {PART, MACHINE})
    Page<String> lots(Visit visit, Paging paging) {
        return paging.slice(analyses.lots(Selection.of(visit.query())));
    }

    @Get(value = "/report.pdf", produces = "application/pdf")
    @Operation(
            value = "Get a lot's capability report",
            query = {PART, MACHINE, "lot: the lot; absent for the latest 125 parts"})
    HttpResponse<byte[]> report(Visit visit) {
        Selection selection = Selection.of(visit.query());
        String lot = visit.query().text("lot");
        return Replies.download(
                analyses.report(selection, lot, visit.display()),
                "application/pdf",
                "capability " + selection.name() + (lot == null ? "" : " " + lot) + ".pdf");
    }

    @Post("/tool-changes")
    @Allow(Role.ENGINEER)
    @Operation("Mark a tool change, which starts a new phase")
    ProcessSummary toolChange(Visit visit, @Body ToolChange body) {
        String part = required(body.part(), "part");
        control.markToolChange(part, body.machine(), body.first(), required(body.reason(), "reason"), visit.user());
        return analyses.summary(new Selection(part, body.machine(), null));
    }

    @Post("/baselines")
    @Allow(Role.ENGINEER)
    @Operation("Set a new baseline for all streams of a process")
    ProcessSummary baseline(Visit visit, @Body NewBaseline body) {
        String part = required(body.part(), "part");
        control.setBaseline(
                part,
                body.machine(),
                required(body.first(), "first"),
                body.last(),
                required(body.reason(), "reason"),
                visit.user());
        return analyses.summary(new Selection(part, body.machine(), null));
    }

    @Post("/exclusions")
    @Allow(Role.ENGINEER)
    @Operation("Exclude a point of a stream, or put it back")
    ProcessSummary exclusion(Visit visit, @Body Exclusion body) {
        String part = required(body.part(), "part");
        control.exclude(
                part,
                body.machine(),
                required(body.stream(), "stream"),
                required(body.sequence(), "sequence"),
                Objects.requireNonNullElse(body.excluded(), true),
                required(body.reason(), "reason"),
                visit.user());
        return analyses.summary(new Selection(part, body.machine(), null));
    }

    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new InputException(name + " is missing");
        }
        return value;
    }
}
