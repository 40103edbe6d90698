package io.geartrace.app.spc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.Run;
import io.geartrace.model.Json;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpcCommandTest {
    @TempDir
    Path folder;

    private static JsonNode studies(Object... args) {
        Run run = Run.of(
                Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return Json.read(run.out(), JsonNode.class).get("studies");
    }

    private static String text(Path pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xbar-r", "ewma", "cusum"})
    void pistonRingsGiveThePublishedLimitsAndTheAlarmAtSubgroup37(String chart) throws IOException {
        Path pdf = folder.resolve("study.pdf");
        JsonNode study = studies(
                        "spc",
                        TestData.path("spc/pistonrings.csv"),
                        "--baseline",
                        25,
                        "--lsl",
                        73.95,
                        "--usl",
                        74.05,
                        "--chart",
                        chart,
                        "--pdf",
                        pdf)
                .get(0);
        assertThat(study.get("center").asDouble()).isCloseTo(74.00118, within(5e-6));
        assertThat(study.get("sigma").asDouble()).isCloseTo(0.009785039, within(5e-10));
        assertThat(study.get("lcl").asDouble()).isCloseTo(73.98805, within(5e-6));
        assertThat(study.at("/capability/cpk").asDouble()).isCloseTo(1.663, within(5e-4));
        assertThat(study.get("alarms"))
                .filteredOn(alarm -> alarm.get("kind").asText().equals("rule"))
                .extracting(alarm -> alarm.get("index").asInt())
                .containsExactly(37);
        assertThat(text(pdf)).contains("Process study", "Cpk", "1.66", "σ within");
    }

    @Test
    void aOneSidedToleranceHasAReportAndEachFileItsStudy() throws IOException {
        Path sample = TestData.project("samples/spc/runout.csv");
        Path pdf = folder.resolve("study.pdf");
        JsonNode studies = studies(
                "spc",
                sample,
                Files.writeString(folder.resolve("one.csv"), "Value\n31,5\n"),
                "--usl",
                30,
                "--bounded-at-zero",
                "--pdf",
                pdf);
        assertThat(studies.at("/0/capability/ppk").asDouble()).isPositive();
        assertThat(studies.at("/0/capability").has("pp")).isFalse();
        assertThat(studies.get(1).has("capability")).isFalse();
        assertThat(studies.at("/1/alarms/0/kind").asText()).isEqualTo("out-of-tolerance");
        assertThat(text(pdf)).contains("≤ 30", "percentiles");
    }

    @Test
    void theWearingSampleIsWarnedOfBeforeItsFirstReject() {
        String out = Run.of(
                        "spc",
                        TestData.project("samples/spc/wear.csv"),
                        "--lsl",
                        -7,
                        "--usl",
                        7,
                        "--baseline",
                        50,
                        "--name",
                        "fHb left",
                        "--unit",
                        "um")
                .out();
        assertThat(out).containsSubsequence("drift", "fHb left is rising", "µm a part", "out-of-tolerance");
    }

    @Test
    void aMistakeNamesItsFileAndLine() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), "subgroup,value\n1,2.5\n1,n/a\n");
        Run run = Run.of("spc", file);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bad.csv: line 3: the value", "is not a number");
        Files.writeString(file, "subgroup,value\n1,2.5\n1,\n1,2.7\n");
        assertThat(Run.of("spc", file).out()).contains("Rows with no value are left out: line 3.");
        assertThat(Run.of("spc", file, "--baseline", 5).err())
                .contains("the baseline must be 2 to the number of points, 1, not 5");
    }

    @Test
    void gaugeStudyGivesAiagsAnswers() throws IOException {
        Path pdf = folder.resolve("grr.pdf");
        JsonNode rr = studies("gauge-study", TestData.path("spc/aiag_grr.csv"), "--pdf", pdf)
                .at("/0/rr");
        assertThat(rr.at("/anova/percentOfTotal").asDouble()).isCloseTo(27.86, within(0.005));
        assertThat(rr.at("/averageAndRange/categories").asInt()).isEqualTo(5);
        assertThat(text(pdf)).contains("27.86 %", "26.68 %");
    }

    @Test
    void aReferenceMakesItATypeOneStudy() throws IOException {
        Path master = Files.writeString(folder.resolve("master.csv"), "value\n" + "9.99\n10.01\n".repeat(13));
        assertThat(Run.of(
                                "gauge-study",
                                master,
                                "--reference",
                                10,
                                "--tolerance",
                                0.5,
                                "--pdf",
                                folder.resolve("t.pdf"))
                        .out())
                .contains("Capable: Cg 1.63 and Cgk 1.63");
        assertThat(Run.of("gauge-study", master).err()).contains("reference value");
    }
}
