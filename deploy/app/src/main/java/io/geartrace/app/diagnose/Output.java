package io.geartrace.app.diagnose;

import io.geartrace.app.evaluate.Columns;
import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.pdf.PdfDocument;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of {@code diagnose} and {@code compare} go, beside standard output. */
final class Output {
    /** A table with a longer cell before its last column does not fit a terminal, and is written as paragraphs. */
    private static final int LONGEST_CELL = 60;

    @Option(names = "--corrections", paramLabel = "OUT.json", description = "Also writes the corrections to this file.")
    private @Nullable Path corrections;

    @Option(names = "--pdf", paramLabel = "OUT", description = "Also writes a report with charts to this file.")
    private @Nullable Path pdf;

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "metric (default) or inch, for the tables of text and PDF.")
    private UnitSystem units = UnitSystem.METRIC;

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (default) or letter.")
    private Paper paper = Paper.A4;

    Display display() {
        return new Display(units, paper, ZoneId.systemDefault());
    }

    boolean wantsCorrections() {
        return corrections != null;
    }

    void writeFiles(String title, CorrectionFile file, Supplier<List<Section>> sections) {
        if (corrections != null) {
            write(corrections, (Json.pretty(file) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        if (pdf != null) {
            var document = new PdfDocument(title, file.part(), file.simulated() ? "Simulated data" : "", paper);
            sections.get().forEach(document::add);
            write(pdf, document.bytes());
        }
    }

    private static void write(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + e, e);
        }
    }

    /** The words and tables of some sections; their pictures, and the notes on those, are left out. */
    static String text(List<Section> sections) {
        var text = new StringBuilder();
        for (Section section : sections) {
            String body = section.blocks().stream().map(Output::text).collect(Collectors.joining());
            if (!body.isEmpty()) {
                text.append(section.title().isEmpty() ? "" : section.title() + "\n")
                        .append(body)
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String text(Block block) {
        if (block instanceof Block.Text paragraph) {
            return paragraph.tone() == Tone.MUTED ? "" : "  " + paragraph.text() + "\n";
        }
        if (block instanceof Block.Facts facts) {
            var columns = new Columns("l");
            facts.facts().forEach(fact -> columns.add(fact.name(), fact.value()));
            return columns.toString();
        }
        return block instanceof Table table ? text(table) : "";
    }

    private static String text(Table table) {
        if (table.rows().stream()
                .flatMap(row -> row.stream().limit(row.size() - 1))
                .anyMatch(cell -> cell.text().length() > LONGEST_CELL)) {
            var text = new StringBuilder();
            for (List<Table.Cell> row : table.rows()) {
                text.append("  ").append(row.get(0).text()).append('\n');
                IntStream.range(1, row.size())
                        .forEach(
                                i -> text.append("    " + table.columns().get(i).title() + ": "
                                        + row.get(i).text() + "\n"));
            }
            return text.toString();
        }
        var columns = new Columns(table.columns().stream()
                .map(column -> column.numeric() ? "r" : "l")
                .collect(Collectors.joining()));
        columns.add(table.columns().stream().map(Table.Column::title).toList());
        table.rows()
                .forEach(row -> columns.add(row.stream().map(Table.Cell::text).toList()));
        return columns.withHeading();
    }
}
