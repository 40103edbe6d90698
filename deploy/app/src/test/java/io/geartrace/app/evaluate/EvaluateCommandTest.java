package io.geartrace.app.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.Run;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.model.Decimals;
import io.geartrace.model.Flank;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    private Path gear(String name, Fault... faults) throws IOException {
        return Files.write(
                folder.resolve(name),
                SimulatedGear.good(Design.SPUR, name.hashCode())
                        .with(faults)
                        .measuredBy(Plan.STANDARD.withPoints(160))
                        .traceSheet());
    }

    private Path part(String name, String yaml) throws IOException {
        return Files.writeString(folder.resolve(name), yaml);
    }

    private static JsonNode json(Run run) {
        return Json.read(run.out(), JsonNode.class);
    }

    @Test
    void exitsByVerdictAndStillReportsBesideAnUnreadableFile() throws IOException {
        Path good = gear("good.csv");
        Path bad = gear("bad.csv", new Fault.Helix(0.06));
        assertThat(Run.of("evaluate", good).exit()).isZero();
        assertThat(Run.of("evaluate", good, bad).exit()).isEqualTo(1);
        Files.writeString(folder.resolve("junk.txt"), "nothing of the kind");

        Run run = Run.of("evaluate", folder, folder.resolve("absent"), "--format", "json");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(json(run).get("inspections"))
                .extracting(inspection -> inspection.get("verdict").asText())
                .containsExactly("nonconforming", "conforming");
        assertThat(run.err())
                .contains("junk.txt: ", "absent: cannot be read: no such file")
                .doesNotContain("Exception");
    }

    @Test
    void textSaysFirstWhatFails() throws IOException {
        Path bad = gear("bad.csv", new Fault.Helix(0.06));

        assertThat(Run.of("evaluate", bad).out().lines().findFirst().orElseThrow())
                .contains("bad.csv: NONCONFORMING in", "fHb left");
        assertThat(Run.of("evaluate", bad, gear("good.csv"), "--brief").out().lines())
                .hasSize(4)
                .endsWith("2 inspections: 1 conforming, 1 nonconforming");
    }

    @Test
    void aBriefLineCountsItsWarnings() throws IOException {
        Path sheet = gear("odd.csv");
        Files.writeString(sheet, "customer,Acme\n" + Files.readString(sheet));

        assertThat(Run.of("evaluate", sheet.toString(), "--brief").out())
                .contains("Warnings")
                .containsPattern("odd\\.csv +1\\n");
    }

    @Test
    void curvesAndResultsOfATesterAreOneInspectionInEitherOrder() {
        for (List<String> names : List.of(List.of("wheel.mka", "wheel.mew"), List.of("wheel.mew", "wheel.mka"))) {
            Run run = Run.of(
                    "evaluate",
                    TestData.path("klingelnberg/" + names.get(0)),
                    TestData.path("klingelnberg/" + names.get(1)),
                    "--format",
                    "json");

            assertThat(json(run).get("inspections")).hasSize(1);
            Evaluation wheel = Json.read(json(run).at("/inspections/0").toString(), Evaluation.class);
            assertThat(wheel.characteristics())
                    .filteredOn(c -> c.testerValue() != null && c.unit().equals("um"))
                    .hasSize(24)
                    .noneMatch(TesterResults::differs);
            assertThat(wheel.find("fHb", Flank.LEFT, 12).orElseThrow())
                    .extracting(Characteristic::value, Characteristic::verdict)
                    .containsExactly(55.9, Verdict.NONCONFORMING);
        }
    }

    @Test
    void aPartSpecificationAndAPlantTableDecide() throws IOException {
        Path good = gear("good.csv");
        Path table = part("tight.table", "code,tight\nsymbol,class,limit\nFa,X,0.1\n");
        Path part = part("part.yaml", "part: P\naccuracy: {standard: tight, class: X}\n");

        assertThat(Run.of("evaluate", good, "--part", part, "--table", table).exit())
                .isEqualTo(1);
        assertThat(Run.of("evaluate", good, "--part", part).err()).contains("part.yaml: unknown standard 'tight'");
        assertThat(Run.of("evaluate", good, "--part", part("a.yaml", "part: A"), "--part", part("b.yaml", "part: B"))
                        .err())
                .contains("none of the specifications is for part");
        assertThat(Run.of("evaluate", good, "--part", part("typo.yaml", "part: P\nlimts: {}"))
                        .err())
                .contains("typo.yaml: line 2: unknown key 'limts'; did you mean 'limits'?");
    }

    @Test
    void writesCsvDfqAndPdf() throws IOException {
        Path good = gear("good.csv");
        double runout = Json.read(
                        json(Run.of("evaluate", good, "--format", "json"))
                                .at("/inspections/0")
                                .toString(),
                        Evaluation.class)
                .find("Fr", null, null)
                .orElseThrow()
                .value();

        Run csv = Run.of("evaluate", good, "--format", "csv", "--pdf", folder.resolve("report.pdf"));
        Run dfq = Run.of("evaluate", good, "--format", "dfq");

        assertThat(csv.out().lines()).anyMatch(line -> line.contains(",Fr,") && line.contains("conforming"));
        assertThat(Formats.read(dfq.out().getBytes(StandardCharsets.UTF_8), ReadSettings.NONE)
                        .get(0)
                        .readings())
                .filteredOn(reading -> reading.symbol().equals("Fr"))
                .singleElement()
                .satisfies(reading -> assertThat(reading.value()).isCloseTo(runout, within(0.001)));
        try (var report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report)).contains("Profile", Decimals.fixed(runout, 1));
        }
    }

    @Test
    void toleranceGivesLimitsAndRefusesToExtrapolate() {
        Run inside = Run.of(
                "tolerance",
                "--standard",
                "iso-1328-1:2013",
                "--class",
                5,
                "--module",
                2,
                "--teeth",
                50,
                "--face-width",
                20,
                "--format",
                "json");
        Run outside = Run.of(
                "tolerance",
                "--standard",
                "iso-1328-1:2013",
                "--class",
                5,
                "--module",
                0.3,
                "--teeth",
                50,
                "--face-width",
                20);

        assertThat(json(inside).at("/limits/fp").asDouble()).isEqualTo(6.0);
        assertThat(json(inside).at("/provenance/Fpz8").asText()).isEqualTo("one-source");
        assertThat(outside.exit()).isEqualTo(2);
        assertThat(outside.err()).contains("module of 0.3 is outside the range");
        assertThat(Run.of(
                                "tolerance",
                                "--standard",
                                "din-3962",
                                "--class",
                                7,
                                "--module",
                                3,
                                "--teeth",
                                30,
                                "--face-width",
                                20)
                        .out())
                .contains("±11.0", "No value at this size and class for Fa");
    }

    @Test
    void sizeConvertsASpanToBallsAndPins() {
        Run run = Run.of(
                "size",
                "--module",
                5,
                "--teeth",
                25,
                "--helix-angle",
                20,
                "--span",
                69.368,
                "--span-teeth",
                5,
                "--ball",
                10,
                "--format",
                "json");

        assertThat(json(run).at("/sizes/MdK").asDouble()).isCloseTo(151.343, within(0.002));
        assertThat(json(run).at("/sizes/MdR").asDouble()).isCloseTo(151.622, within(0.002));
        assertThat(Run.of("size", "--module", 5, "--teeth", 25, "--span", 69.368, "--span-teeth", 3)
                        .err())
                .contains("which this gear cannot have");
    }
}
