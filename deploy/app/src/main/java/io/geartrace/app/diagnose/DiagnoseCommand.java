package io.geartrace.app.diagnose;

import io.geartrace.app.cli.TextOrJson;
import io.geartrace.app.evaluate.DossierOptions;
import io.geartrace.charts.analysis.AnalysisSections;
import io.geartrace.charts.analysis.ProcessSections;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.report.Dossier;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.analysis.AnalysisDocument;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.metrology.diagnosis.ProcessDiagnosis;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diagnose",
        description = {
            "Names the likely causes of deviations, and what to adjust.",
            "Of one gear it adds topography, waviness and rolling tests. Of several, it gives for each part and machine the trend since the last change of tool, and corrections from the mean of the last gears."
        },
        sortOptions = false)
public final class DiagnoseCommand implements Callable<Integer> {

    /** The document of {@code --format json}; {@code analysis} is there for a single gear. */
    record Results(
            List<ProcessDiagnosis> processes, @Nullable AnalysisDocument analysis) {}

    private record Source(String part, @Nullable String machine) {}

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, or folders to search.")
    private List<Path> paths;

    @Option(
            names = "--last",
            paramLabel = "N",
            description = "How many gears the corrections rest on. Default: ${DEFAULT-VALUE}.")
    private int last = ProcessDiagnosis.USUAL_COUNT;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson format = TextOrJson.TEXT;

    @Mixin
    private Output output;

    @Mixin
    private DossierOptions input;

    @Override
    public Integer call() {
        if (last < 1) {
            throw new InputException("--last must be 1 or more");
        }
        List<Dossier> dossiers = input.gears(paths);
        Map<Source, List<GearResult>> bySource = new LinkedHashMap<>();
        for (Dossier dossier : inTimeOrder(dossiers)) {
            bySource.computeIfAbsent(
                            new Source(
                                    dossier.evaluation().part(),
                                    dossier.evaluation().machine()),
                            source -> new ArrayList<>())
                    .add(Metrology.analyse(dossier.inspection(), dossier.specification(), dossier.tolerances()));
        }
        if (output.wantsCorrections() && bySource.size() > 1) {
            throw new InputException(
                    "--corrections needs the gears of one part and machine, but these are of " + bySource.size());
        }
        List<ProcessDiagnosis> processes = bySource.values().stream()
                .map(results -> ProcessDiagnosis.of(results, last))
                .toList();
        Dossier first = dossiers.get(0);
        GearResult single =
                dossiers.size() == 1 ? bySource.values().iterator().next().get(0) : null;
        Supplier<List<Section>> sections = () -> Stream.concat(
                        processes.stream().flatMap(this::sections),
                        single == null
                                ? Stream.empty()
                                : AnalysisSections.all(
                                        first.inspection(), single, first.specification(), output.display())
                                        .stream())
                .toList();
        spec.commandLine()
                .getOut()
                .print(
                        format == TextOrJson.TEXT
                                ? SectionText.of(sections.get())
                                : Json.pretty(new Results(
                                                processes,
                                                single == null
                                                        ? null
                                                        : AnalysisDocument.of(
                                                                first.inspection(), single, first.specification())))
                                        + "\n");
        output.writeFiles("Diagnosis", processes.get(0).corrections(), sections);
        return 0;
    }

    /** Where a file has no time, the order given stands for all. */
    private static List<Dossier> inTimeOrder(List<Dossier> dossiers) {
        return dossiers.stream().anyMatch(dossier -> dossier.evaluation().measuredAt() == null)
                ? dossiers
                : dossiers.stream()
                        .sorted(Comparator.comparing(dossier ->
                                Objects.requireNonNull(dossier.evaluation().measuredAt())))
                        .toList();
    }

    private Stream<Section> sections(ProcessDiagnosis process) {
        CorrectionFile file = process.corrections();
        int count = process.gears().size();
        String heading = file.part() + (file.machine() == null ? "" : " on " + file.machine());
        String gears = count
                + (count == 1 ? " gear" : " gears")
                + (file.tool() == null ? "" : " cut with " + file.tool())
                + (file.simulated() ? ", simulated" : "");
        return Stream.concat(
                Stream.of(Section.of(heading, Block.Text.plain(gears))),
                ProcessSections.of(process, output.display()).stream());
    }
}
