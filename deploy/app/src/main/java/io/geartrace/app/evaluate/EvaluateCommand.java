package io.geartrace.app.evaluate;

import io.geartrace.app.cli.DisplayOptions;
import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.export.ResultCsv;
import io.geartrace.charts.report.InspectionReport;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Evaluation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Judges tester files, or folders of them, with no server. The format is found from the content.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:nothing fails",
            "1:a part is nonconforming, undecided or incomplete",
            "2:a file cannot be read; the others are still reported"
        })
public final class EvaluateCommand implements Callable<Integer> {
    private static final int FAILS = 1;
    private static final int UNREADABLE = 2;

    private enum Output {
        TEXT,
        JSON,
        CSV,
        DFQ
    }

    /** The document of {@code --format json}. */
    record Results(List<Evaluation> inspections, @Nullable List<String> errors) {}

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files, or folders to search. A .mka and its .mew are one inspection.")
    private List<Path> paths;

    @Mixin
    private DossierOptions input;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, csv or dfq.")
    private Output output = Output.TEXT;

    @Option(names = "--brief", description = "As text, one line for each inspection.")
    private boolean brief;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also writes the inspection reports to this file.")
    private @Nullable Path pdf;

    @Mixin
    private DisplayOptions shown;

    @Override
    public Integer call() {
        Display display = shown.display(input.zone());
        Batch.Outcome outcome = input.judge(paths, pdf != null);
        List<String> errors = new ArrayList<>(outcome.errors());
        print(outcome.judged(), errors, display);
        if (pdf != null && !outcome.judged().isEmpty()) {
            try {
                List<InspectionReport> reports = outcome.judged().stream()
                        .map(judged -> InspectionReport.of(Objects.requireNonNull(judged.dossier()), display))
                        .toList();
                Files.write(pdf, InspectionReport.pdf(reports));
            } catch (IOException e) {
                errors.add(pdf + ": cannot be written: " + UserFiles.cause(e));
            }
        }
        errors.forEach(error -> spec.commandLine().getErr().println("geartrace: " + error));
        if (!errors.isEmpty()) {
            return UNREADABLE;
        }
        return outcome.judged().stream()
                        .anyMatch(judged -> judged.evaluation().verdict().fails())
                ? FAILS
                : 0;
    }

    private void print(List<Batch.Judged> judged, List<String> errors, Display display) {
        PrintWriter out = spec.commandLine().getOut();
        List<Evaluation> evaluations =
                judged.stream().map(Batch.Judged::evaluation).toList();
        switch (output) {
            case TEXT -> out.print(brief ? Overview.lines(judged) : Overview.full(judged, display));
            case JSON -> out.println(Json.pretty(new Results(evaluations, errors.isEmpty() ? null : errors)));
            case CSV -> out.print(ResultCsv.write(evaluations, display));
            case DFQ ->
                out.print(
                        evaluations.isEmpty()
                                ? ""
                                : new String(
                                        new DfqWriter(evaluations, DfqWriter.Notation.K_FIELDS, display.zone()).dfq(),
                                        StandardCharsets.UTF_8));
        }
        out.flush();
    }
}
