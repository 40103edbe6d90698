package io.geartrace.web.analysis;

import io.geartrace.metrology.analysis.AnalysisDocument;
import io.geartrace.metrology.comparison.ComparisonDocument;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.model.Json;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.nio.charset.StandardCharsets;

/** Flank analyses, diagnosis and comparison. */
@Controller("/api/v1")
@Allow(Role.VIEWER)
final class AnalysisApi {
    private static final String PART = "part: the part number";
    private static final String MACHINE = "machine: the producing machine (default: that of the newest gear)";
    private static final String LAST = "last: how many gears the corrections rest on (default: 5)";
    private static final String BEFORE = "before: the id of the earlier inspection; or give part instead";
    private static final String AFTER = "after: the id of the later inspection";
    private static final String LOT = "lot: only gears of this lot";
    private static final String SERIAL = "serial: only this gear";
    private static final String AFTER_PART = "afterPart: the part number of the later inspections, if it differs";
    private static final String PITCH = "pitchDiameter: the working pitch circle in mm (default: the reference circle)";

    private final Analyses analyses;

    AnalysisApi(Analyses analyses) {
        this.analyses = analyses;
    }

    @Get("/inspections/{id}/analysis")
    @Operation("Give a gear's findings, topography, order spectra and rolling tests")
    AnalysisDocument analysis(String id) {
        Analyses.Gear gear = analyses.gear(id);
        return AnalysisDocument.of(gear.inspection(), gear.result(), gear.part());
    }

    @Get("/diagnosis")
    @Operation(
            value = "Diagnose a machine from its last gears of a part",
            query = {PART, MACHINE, LAST})
    ProcessDiagnosis diagnosis(Visit visit) {
        return analyses.diagnosis(visit.query());
    }

    @Get(value = "/diagnosis/corrections", produces = MediaType.APPLICATION_JSON)
    @Operation(
            value = "Download a machine's correction file",
            query = {PART, MACHINE, LAST})
    HttpResponse<byte[]> corrections(Visit visit) {
        return download(analyses.diagnosis(visit.query()).corrections(), "corrections.json");
    }

    @Get("/comparison")
    @Operation(
            value = "Compare a gear or a lot at two times",
            query = {BEFORE, AFTER, PART, LOT, SERIAL, AFTER_PART, PITCH})
    ComparisonDocument comparison(Visit visit) {
        return ComparisonDocument.of(analyses.comparison(visit.query()));
    }

    @Get(value = "/comparison/corrections", produces = MediaType.APPLICATION_JSON)
    @Operation(
            value = "Download the green-cut correction file of a lot",
            query = {BEFORE, AFTER, PART, LOT, SERIAL, AFTER_PART, PITCH})
    HttpResponse<byte[]> greenCut(Visit visit) {
        return download(analyses.comparison(visit.query()).greenCut(), "green-cut.json");
    }

    private static HttpResponse<byte[]> download(CorrectionFile file, String name) {
        return Replies.download(
                (Json.pretty(file) + "\n").getBytes(StandardCharsets.UTF_8), MediaType.APPLICATION_JSON, name);
    }
}
