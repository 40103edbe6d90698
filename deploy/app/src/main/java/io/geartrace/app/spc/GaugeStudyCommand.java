package io.geartrace.app.spc;

import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.spc.GaugeReport;
import io.geartrace.formats.study.ValueTable;
import io.geartrace.spc.gauge.GaugeStudy;
import io.geartrace.spc.gauge.Trials;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Gauge studies of CSV files. */
@Command(name = "gauge-study", sortOptions = false, description = "Type 1 gauge study (Cg, Cgk) or gauge R&R.")
public final class GaugeStudyCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV with a value column; for gauge R&R also part and, optionally, appraiser.")
    private List<Path> files;

    @Option(names = "--reference", paramLabel = "X", description = "The master's value, which makes it a type 1 study.")
    private @Nullable Double reference;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The width of the tolerance: upper limit less lower.")
    private @Nullable Double tolerance;

    @Mixin
    private Output output;

    @Override
    public void run() {
        output.write(
                "Gauge study",
                files.stream()
                        .map(file -> UserFiles.read(file, bytes -> {
                            ValueTable table = ValueTable.trials(bytes);
                            GaugeStudy study = GaugeStudy.of(
                                    table.entries().stream()
                                            .map(row -> Trials.Trial.of(row.part(), row.appraiser(), row.value()))
                                            .toList(),
                                    reference,
                                    tolerance,
                                    table.warnings());
                            return new Output.Result<>(
                                    GaugeReport.title(study) + " of " + file.getFileName(),
                                    study,
                                    () -> GaugeReport.blocks(study));
                        }))
                        .toList(),
                spec.commandLine().getOut());
    }
}
