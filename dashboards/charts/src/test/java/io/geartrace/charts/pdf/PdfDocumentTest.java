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
    void aColumnWidensRatherThanBreakAWord() {
        var table = new Table(
                List.of(Table.Column.text("A", 1), Table.Column.text("B", 40)),
                List.of(Table.row("Nonconforming", "word ".repeat(99))));

        assertThat(Pdfs.text(
                        new PdfDocument("Report", "", "", Paper.A4).add(table).bytes()))
                .contains("Nonconforming");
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

    /** U+2336 is in DejaVu Sans Mono and not in our own face, so it stands in for a script such as Chinese. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void needsNoSystemFontAndUsesOneForWhatOursLacks(boolean installed, @TempDir Path folder) throws Exception {
        if (installed) {
            try (var font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
                Files.copy(font, folder.resolve("mono.ttf"));
            }
        }
        String configuration = "<fontconfig><dir>" + folder + "</dir><cachedir>" + folder + "</cachedir></fontconfig>";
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
                        Files.writeString(folder.resolve("fonts.conf"), configuration)
                                .toString());
        Process java = builder.redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(output).isZero();
        String text = Pdfs.text(Files.readAllBytes(pdf));
        assertThat(text).contains("fHβ", "A\u2336");
        assertThat(text.contains("no font for it")).isNotEqualTo(installed);
    }

    /** Runs in a process that sees only the fonts of the test. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) throws IOException {
            Files.write(Path.of(arguments[0]), document("A\u2336", Paper.A4).bytes());
        }
    }
}
