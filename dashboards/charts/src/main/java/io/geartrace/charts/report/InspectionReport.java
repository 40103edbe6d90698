package io.geartrace.charts.report;

import io.geartrace.charts.analysis.AnalysisSections;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.evaluation.Notes;
import io.geartrace.charts.evaluation.TesterComparison;
import io.geartrace.charts.evaluation.ToothTables;
import io.geartrace.charts.evaluation.ValueTables;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.hob.HobSections;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.charts.trace.Magnification;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.rolling.RollingTest;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.geometry.HobGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of one inspection, as sections for a page and as a PDF. */
public final class InspectionReport {
    private static final String REDRAWN =
            "The curves are drawn anew from the raw data, and today they give other results than this evaluation did."
                    + " The values and the verdict shown are those on record.";

    private final Dossier dossier;
    private final Display display;
    private final List<Block> summary = new ArrayList<>();
    private final List<Section> traces = new ArrayList<>();
    private final List<Section> charts = new ArrayList<>();
    private final List<Section> results = new ArrayList<>();
    private final List<Section> analyses = new ArrayList<>();
    private final List<Section> basis = new ArrayList<>();

    private InspectionReport(Dossier dossier, Display display, @Nullable Magnification magnification) {
        this.dossier = dossier;
        this.display = display;
        Evaluation evaluation = dossier.evaluation();
        var ledger = new Ledger(evaluation);
        summary.add(Notes.banner(evaluation, display));
        if (dossier.superseded()) {
            summary.add(Block.Text.warning("Superseded: this inspection has a later evaluation."));
        }
        if (dossier.inspection().geometry() instanceof HobGeometry) {
            again(() -> HobEvaluator.analyse(dossier.inspection(), dossier.specification(), dossier.tolerances()))
                    .ifPresent(result -> addHob(result, ledger));
        } else {
            again(() -> Metrology.analyse(dossier.inspection(), dossier.specification(), dossier.tolerances()))
                    .ifPresent(result -> addGear(result, ledger, magnification));
        }
        Notes.warnings(evaluation, display).ifPresent(results::add);
        Notes.findings(evaluation, display).ifPresent(results::add);
        addValues(ledger);
        TesterComparison.section(evaluation, display).ifPresent(results::add);
        Notes.settings(evaluation, display).ifPresent(basis::add);
        Notes.limitSources(evaluation).ifPresent(basis::add);
        basis.add(Heading.evidence(dossier, display));
    }

    public static InspectionReport of(Dossier dossier, Display display) {
        return new InspectionReport(dossier, display, null);
    }

    /** With traces at a magnification of the reader's choice; without one, at the largest that fits. */
    public static InspectionReport of(Dossier dossier, Display display, @Nullable Magnification magnification) {
        return new InspectionReport(dossier, display, magnification);
    }

    /** The verdict and the data of the part. */
    public List<Block> summary() {
        return List.copyOf(summary);
    }

    /** Profile and lead. */
    public List<Section> traces() {
        return List.copyOf(traces);
    }

    /** Pitch and runout, or a hob's charts; then extra traces and analyses. */
    public List<Section> charts() {
        return Stream.concat(charts.stream(), analyses.stream()).toList();
    }

    /** Warnings, findings and the values that no chart holds; then what the evaluation rests on. */
    public List<Section> notes() {
        return Stream.concat(results.stream(), basis.stream()).toList();
    }

    public byte[] pdf() {
        return document().bytes();
    }

    /** One file for several reports, each from a new page. */
    public static byte[] pdf(List<InspectionReport> reports) {
        return PdfDocument.bytes(
                reports.stream().map(InspectionReport::document).toList());
    }

    /** The curves' evaluation. It fails once the plant has withdrawn the table that judged it, and the record must still show. */
    private <T> Optional<T> again(Supplier<T> analysis) {
        try {
            return Optional.of(analysis.get());
        } catch (InputException e) {
            summary.add(Heading.of(dossier, null, display));
            summary.add(Block.Text.warning("The curves cannot be drawn today: " + e.getMessage()
                    + ". The values and the verdict shown are those on record."));
            return Optional.empty();
        }
    }

    private void addGear(GearResult result, Ledger ledger, @Nullable Magnification magnification) {
        GearGeometry gear = result.geometry();
        addHeading(gear, result.evaluation());
        if (gear != null && !dossier.inspection().traces().isEmpty()) {
            var sections = new GearSections(result, gear, dossier.evaluation(), ledger, display, magnification);
            traces.addAll(sections.traces(summary));
            sections.pitch().ifPresent(charts::add);
            analyses.addAll(sections.extraTraces());
            analyses.addAll(AnalysisSections.of(
                    dossier.inspection(),
                    result.withEvaluation(dossier.evaluation()),
                    dossier.specification(),
                    display));
            RollingTest.of(dossier.inspection().traces(), gear.teeth())
                    .forEach(test -> ledger.take(test.characteristics()));
        }
    }

    private void addHob(HobResult result, Ledger ledger) {
        addHeading(null, result.evaluation());
        // The table of a hob's items holds every value on record.
        ledger.takeAll(c -> true);
        charts.addAll(HobSections.of(result.with(dossier.evaluation()), display));
    }

    /** All that no chart has shown. */
    private void addValues(Ledger ledger) {
        List<Characteristic> teeth = ledger.takeOneEach(ToothTables::holds);
        if (!teeth.isEmpty()) {
            results.add(new Section(
                    traces.isEmpty() ? "Values by tooth" : "Further values by tooth", ToothTables.of(teeth, display)));
        }
        List<Characteristic> figures = ledger.takeOneEach(ValueTables::isOverTeeth);
        if (!figures.isEmpty()) {
            results.add(new Section(
                    "Over the teeth",
                    Stream.concat(
                                    Stream.of(ValueTables.overTeeth(figures, display)),
                                    ValueTables.footnote(figures).stream())
                            .toList()));
        }
        List<Characteristic> rest = ledger.takeAll(c -> true);
        if (!rest.isEmpty()) {
            boolean all = rest.size() == dossier.evaluation().characteristics().size();
            results.add(Section.of(all ? "Values" : "Further values", ValueTables.listed(rest, display)));
        }
    }

    private void addHeading(@Nullable GearGeometry gear, Evaluation today) {
        summary.add(Heading.of(dossier, gear, display));
        if (!Ledger.agree(dossier.evaluation(), today)) {
            summary.add(Block.Text.warning(REDRAWN));
        }
    }

    private PdfDocument document() {
        Evaluation evaluation = dossier.evaluation();
        String title = switch (evaluation.kind()) {
            case GEAR -> "Gear inspection report";
            case HOB -> "Hob inspection report";
            case READINGS -> "Inspection report";
        };
        String subject = evaluation.part() + (evaluation.serial() == null ? "" : " · " + evaluation.serial());
        String footer = Wording.of(evaluation.verdict()) + " · Inspection " + evaluation.id()
                + (evaluation.simulated() ? " · Simulated data" : "");
        var document = new PdfDocument(title, subject, footer, display.paper()).add(summary);
        traces.forEach(document::add);
        if (traces.size() > 1) {
            document.add(new Block.PageBreak());
        }
        Stream.of(charts, results, analyses, basis).flatMap(List::stream).forEach(document::add);
        return document;
    }
}
