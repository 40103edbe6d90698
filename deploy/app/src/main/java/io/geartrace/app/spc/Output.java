package io.geartrace.app.spc;

import io.geartrace.app.cli.TextOrJson;
import io.geartrace.app.cli.UserFiles;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.model.Json;
import io.geartrace.model.Software;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How both study commands give their results. */
final class Output {

    /** A file's study: its JSON, and its document, which is laid out only if it is wanted. */
    record Result<T>(String title, T json, Supplier<List<Block>> blocks) {}

    private record Studies<T>(List<T> studies) {}

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private TextOrJson format = TextOrJson.TEXT;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also write the study with its charts as a PDF.")
    private @Nullable Path pdf;

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (default) or letter.")
    private Paper paper = Paper.A4;

    <T> void write(String kind, List<Result<T>> results, PrintWriter out) {
        if (pdf != null) {
            var document = new PdfDocument(
                    kind,
                    results.size() == 1 ? results.get(0).title() : results.size() + " files",
                    "GearTrace " + Software.VERSION,
                    paper);
            for (int i = 0; i < results.size(); i++) {
                if (i > 0) {
                    document.add(new Block.PageBreak());
                }
                if (results.size() > 1) {
                    document.add(new Block.Heading(results.get(i).title()));
                }
                document.add(results.get(i).blocks().get());
            }
            UserFiles.write(pdf, document.bytes());
        }
        if (format == TextOrJson.JSON) {
            out.println(
                    Json.pretty(new Studies<>(results.stream().map(Result::json).toList())));
        } else {
            results.forEach(
                    result -> PlainText.print(result.title(), result.blocks().get(), out));
        }
    }
}
