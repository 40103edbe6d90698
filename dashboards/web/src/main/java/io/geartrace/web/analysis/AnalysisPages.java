package io.geartrace.web.analysis;

import io.geartrace.charts.analysis.AnalysisSections;
import io.geartrace.charts.analysis.ComparisonSections;
import io.geartrace.charts.analysis.ProcessSections;
import io.geartrace.charts.document.Section;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.metrology.comparison.Comparison;
import io.geartrace.metrology.comparison.LotComparison;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.intake.Intake;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pages of one gear's analyses, of a machine's diagnosis and of a comparison. */
@Controller
@Pages
@Allow(Role.VIEWER)
public final class AnalysisPages {
    private static final List<String> COMPARED_BY =
            List.of("before", "after", "part", "lot", "serial", "afterPart", "pitchDiameter");

    private final Analyses analyses;
    private final Intake intake;

    /** One gear, and what was measured of it beyond the usual traces. */
    public record GearView(Evaluation evaluation, List<Section> sections) {}

    /** One machine and part. */
    public record DiagnosisView(CorrectionFile file, int last, List<Section> sections) {}

    /**
     * A comparison, or the form alone.
     *
     * @param query the parameters that chose the gears, from the question mark on
     * @param problem why there is nothing to show
     */
    public record ComparisonView(
            String query,
            boolean simulated,
            List<Section> sections,
            @Nullable String problem) {}

    AnalysisPages(Analyses analyses, Intake intake) {
        this.analyses = analyses;
        this.intake = intake;
    }

    @Get("/inspections/{id}/analysis")
    HttpResponse<String> gear(Visit visit, String id) {
        Analyses.Gear gear = analyses.gear(id);
        Evaluation evaluation = gear.result().evaluation();
        List<Section> sections =
                new ArrayList<>(List.of(ProcessSections.findings(evaluation.findings(), visit.display())));
        sections.addAll(AnalysisSections.all(gear.inspection(), gear.result(), gear.part(), visit.display()));
        return visit.page("analysis/gear.jte", new GearView(evaluation, sections));
    }

    @Get("/diagnosis")
    HttpResponse<String> diagnosis(Visit visit) {
        if (visit.query().text("part") == null) {
            return visit.page("analysis/processes.jte", analyses.processes());
        }
        ProcessDiagnosis diagnosis = analyses.diagnosis(visit.query());
        return visit.page(
                "analysis/diagnosis.jte",
                new DiagnosisView(
                        diagnosis.corrections(), diagnosis.averaged(), ProcessSections.of(diagnosis, visit.display())));
    }

    @Get("/diagnosis/comparison")
    HttpResponse<String> comparison(Visit visit) {
        String query = query(visit.query());
        var view = new ComparisonView(query, false, List.of(), null);
        try {
            if (!query.isEmpty()) {
                LotComparison lot = analyses.comparison(visit.query());
                view = new ComparisonView(
                        query, lot.greenCut().simulated(), ComparisonSections.of(lot, visit.display()), null);
            }
        } catch (InputException e) {
            view = new ComparisonView(query, false, List.of(), e.getMessage());
        }
        return visit.page("analysis/comparison.jte", view);
    }

    /** Each gear's changes go in as a file of their own, so recording a lot again adds only the gears that are new. */
    @Post("/diagnosis/comparison")
    @Allow(Role.ENGINEER)
    HttpResponse<String> record(Visit visit) {
        List<Evaluation> changes = analyses.comparison(visit.query()).gears().stream()
                .map(Comparison::asEvaluation)
                .toList();
        for (Evaluation change : changes) {
            intake.take(Transfer.of(
                    "comparison",
                    Instant.now(),
                    Origin.IMPORT,
                    List.of(new RawFile("change.dfq", DfqWriter.write(List.of(change)))),
                    ReadSettings.NONE));
        }
        return visit.redirect(
                "/diagnosis/comparison" + query(visit.query()),
                "Recorded under the part '" + changes.get(0).part() + "'. Its control charts are under SPC.");
    }

    private static String query(Fields fields) {
        String pairs = COMPARED_BY.stream()
                .filter(name -> fields.text(name) != null)
                .map(name -> name + "=" + Links.encode(fields.required(name)))
                .collect(Collectors.joining("&"));
        return pairs.isEmpty() ? "" : "?" + pairs;
    }
}
