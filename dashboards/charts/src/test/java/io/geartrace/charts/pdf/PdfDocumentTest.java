package io.geartrace.charts.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.charts.display.Paper;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.document.Table;
import io.geartrace.charts.figure.FigureTest;
import io.geartrace.model.evaluation.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfDocumentTest {
    private static PdfDocument document(String name, Paper paper) {
        var table = new Table(
                List.of(Table.Column.text("Part", 3), Table.Column.number("fHβ, µm", 1)),
                List.of(
                        List.of(Table.Cell.of(name), Table.Cell.judged("41.3", Verdict.NONCONFORMING)),
                        List.of(Table.Cell.of(name), Table.Cell.judged("7.9", Verdict.UNDECIDED))));
        return new PdfDocument("Report", name, "No. 1", paper)
                .add(new Block.Banner(Verdict.NONCONFORMING, "NONCONFORMING", name))
                .add(new Block.Facts(2, List.of(new Block.Fact("Part", name), new Block.Fact("Angle", "α 20°"))))
                .add(Section.of(
                        "Values",
                        new Block.Row(List.of(table, Block.Text.warning(name))),
                        new Block.Picture(FigureTest.chart(name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "a,b c=\"d\"\\", "齿轮轴", "(a))"})
    void usersTextCanBeReadBack(String name) {
        assertThat(Pdfs.text(document(name, Paper.A4).bytes())).contains("Part " + name, "fHβ", "α 20°", "Page 1 of 1");
    }

    @Test
    void aCharacterThatNoFontHasIsExplained() {
        String unassigned = Character.toString(0x2FFF0);

        assertThat(Pdfs.text(Pdfs.keep(
                        "frame.pdf", document("PN 齿轮 " + unassigned, Paper.A4).bytes())))
                .contains("no font for it");
        assertThat(Pdfs.text(document("PN-100", Paper.A4).bytes())).doesNotContain("no font for it");
    }

    @ParameterizedTest
    @CsvSource({"A4, 595, 842", "LETTER, 612, 792"})
    void pagesHaveThePapersSizeAndEmbedTheirFonts(Paper paper, float width, float height) throws IOException {
        try (var pdf = Loader.loadPDF(document("PN-100", paper).bytes())) {
            var page = pdf.getPage(0);
            assertThat(page.getMediaBox().getWidth()).isEqualTo(width);
            assertThat(page.getMediaBox().getHeight()).isEqualTo(height);
            assertThat(page.getResources().getFontNames())
                    .hasSize(2)
                    .allSatisfy(
                            name -> assertThat(page.getResources().getFont(name).isEmbedded())
                                    .isTrue());
        }
    }

    @Test
    void aLongTableRepeatsItsHeadAndLosesNothing() {
        List<List<Table.Cell>> rows = new ArrayList<>(IntStream.range(0, 150)
                .mapToObj(i -> Table.row("row " + i + "."))
                .toList());
        rows.add(Table.row("word ".repeat(3000) + "end"));
        var table = new Table(List.of(Table.Column.text("Head", 1)), rows);

        List<String> pages = Pdfs.pages(
                new PdfDocument("Report", "", "", Paper.LETTER).add(table).bytes());

        assertThat(pages)
                .hasSizeGreaterThan(3)
                .allSatisfy(page -> assertThat(page).contains("Head"));
        assertThat(String.join("", pages))
                .contains("end")
                .contains(
                        IntStream.range(0, 150).mapToObj(i -> "row " + i + ".").toList());
    }

    @Test
    void worksOnAServerWithNoFonts(@TempDir Path folder) throws Exception {
        Path pdf = folder.resolve("out.pdf");
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Bare.class.getName(),
                pdf.toString());
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process java = builder.redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(output).isZero();
        assertThat(Pdfs.text(Files.readAllBytes(pdf))).contains("fHβ", "齿轮");
    }

    /** Runs in a process for which fontconfig lists no font. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) throws IOException {
            Files.write(Path.of(arguments[0]), document("齿轮", Paper.A4).bytes());
        }
    }
}
