package io.geartrace.app.diagnose;

import io.geartrace.app.evaluate.DossierOptions;
import io.geartrace.charts.analysis.ComparisonSections;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.report.Dossier;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.comparison.Comparison;
import io.geartrace.metrology.comparison.ComparisonDocument;
import io.geartrace.metrology.comparison.LotComparison;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description =
                "Compares a gear, or a lot, at two times: heat-treat distortion with the green-cut correction, and wear.",
        sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON,
        DFQ
    }

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BEFORE", description = "A file, or a folder with a lot.")
    private Path before;

    @Parameters(
            index = "1",
            paramLabel = "AFTER",
            description = "Likewise. The gears of a lot are paired by serial number.")
    private Path after;

    @Option(
            names = "--pitch-diameter",
            paramLabel = "MM",
            description = "The working pitch circle, where profiles are aligned. Default: the reference circle.")
    private @Nullable Double pitchDiameter;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json, or dfq: the changes of each gear, to import for control charts.")
    private Format format = Format.TEXT;

    @Mixin
    private Output output;

    @Mixin
    private DossierOptions input;

    @Override
    public Integer call() {
        List<Dossier> earlier = input.gears(List.of(before));
        // One specification for both, or a difference of their design curves would pass for a change.
        Function<Dossier, GearResult> analyse = dossier ->
                Metrology.analyse(dossier.inspection(), earlier.get(0).specification(), dossier.tolerances());
        LotComparison lot = LotComparison.of(
                earlier.stream().map(analyse).toList(),
                input.gears(List.of(after)).stream().map(analyse).toList(),
                pitchDiameter);
        Supplier<List<Section>> sections = () -> ComparisonSections.of(lot, output.display());
        spec.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> SectionText.of(sections.get());
                            case JSON -> Json.pretty(ComparisonDocument.of(lot)) + "\n";
                            case DFQ ->
                                new String(
                                        DfqWriter.write(lot.gears().stream()
                                                .map(Comparison::asEvaluation)
                                                .toList()),
                                        StandardCharsets.UTF_8);
                        });
        output.writeFiles("Comparison", lot.greenCut(), sections);
        return 0;
    }
}
