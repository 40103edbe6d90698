package io.geartrace.app.diagnose;

import io.geartrace.app.cli.DisplayOptions;
import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.model.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the results of {@code diagnose} and {@code compare} go, beside standard output. */
final class Output {
    @Option(names = "--corrections", paramLabel = "OUT.json", description = "Also writes the corrections to this file.")
    private @Nullable Path corrections;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also writes a report with charts to this file.")
    private @Nullable Path pdf;

    @Mixin
    private DisplayOptions shown;

    Display display() {
        return shown.display(ZoneId.systemDefault());
    }

    boolean wantsCorrections() {
        return corrections != null;
    }

    void writeFiles(String title, CorrectionFile file, Supplier<List<Section>> sections) {
        if (corrections != null) {
            UserFiles.write(corrections, (Json.pretty(file) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        if (pdf != null) {
            var document = new PdfDocument(
                    title,
                    file.part(),
                    file.simulated() ? "Simulated data" : "",
                    display().paper());
            sections.get().forEach(document::add);
            UserFiles.write(pdf, document.bytes());
        }
    }
}
