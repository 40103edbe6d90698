package io.geartrace.app.hob;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.Run;
import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.storage.Database;
import io.geartrace.testsupport.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertifyCommandTest {
    private static final Path SAMPLE = TestData.project("samples/hob.csv");

    @TempDir
    Path folder;

    private Run run(Object... args) {
        return Run.of(Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data")))
                .toArray());
    }

    private static JsonNode json(Run run) {
        return Json.read(run.out(), JsonNode.class);
    }

    private String issue(Path pdf, Object... more) {
        Run run = run(Stream.concat(
                        Stream.of("certify", SAMPLE, "--class", "A", "--pdf", pdf, "--format", "json"), Stream.of(more))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return json(run).at("/certificate/number").asText();
    }

    @Test
    void judgesWithNoSetUpAndLeavesNothingBehind() {
        Run passes = run("certify", SAMPLE, "--class", "a", "--format", "json");
        Run fails = run("certify", SAMPLE, "--class", "AA");

        assertThat(passes.exit()).as(passes.err()).isZero();
        assertThat(json(passes).at("/inspections/0/verdict").asText()).isEqualTo("conforming");
        assertThat(json(passes).at("/inspections/0/characteristics").findValuesAsText("symbol"))
                .contains("fe", "Fe", "fHF", "FHF");
        assertThat(fails.exit()).isEqualTo(1);
        assertThat(fails.out()).contains("NONCONFORMING");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCertificateWithOneByteChangedFailsVerification() throws IOException {
        Path pdf = folder.resolve("certificate.pdf");
        String number = issue(pdf, "--issued-by", "toolroom");
        byte[] bytes = Files.readAllBytes(pdf);
        Path key = Files.writeString(
                folder.resolve("key.pem"), run("verify", "--public-key").out());

        try (var document = Loader.loadPDF(bytes)) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains(number, "toolroom", Sha256.of(Files.readAllBytes(SAMPLE)));
        }
        assertThat(run("verify", pdf).out()).contains("VALID", number);
        assertThat(Run.of("verify", pdf, "--key", key).exit()).isZero();
        for (int place : new int[] {0, bytes.length / 2, bytes.length - 60, bytes.length - 1}) {
            byte[] changed = bytes.clone();
            changed[place]++;
            Files.write(pdf, changed);
            assertThat(run("verify", pdf).exit()).as("byte %d", place).isEqualTo(1);
            assertThat(Run.of("verify", pdf, "--key", key).exit())
                    .as("byte %d", place)
                    .isEqualTo(1);
        }
    }

    @Test
    void anEndedCertificateNoLongerVerifies() {
        Path old = folder.resolve("old.pdf");
        Path current = folder.resolve("new.pdf");
        String number = issue(current, "--supersedes", issue(old));

        assertThat(run("withdraw", number, "--reason", "dropped").exit()).isZero();

        assertThat(run("verify", old).exit()).isEqualTo(1);
        assertThat(run("verify", old).out()).contains("superseded by " + number);
        assertThat(json(run("verify", current, "--format", "json"))
                        .get("outcome")
                        .asText())
                .isEqualTo("withdrawn");
    }

    @Test
    void theInstallationsConfirmationCounts() {
        assertThat(run("certify", SAMPLE).out()).contains("unconfirmed");
        issue(folder.resolve("first.pdf"));
        try (Database database = Database.sqlite(folder.resolve("data/geartrace.db"))) {
            new Criteria(database).confirm("din-3968", "the plant's copy", "quality");
        }

        assertThat(run("certify", SAMPLE).out())
                .contains("confirmed by quality")
                .doesNotContain("unconfirmed");
    }

    @Test
    void aFailingPredictionFailsTheRun() throws IOException {
        Path gear = Files.writeString(folder.resolve("gear.yaml"), """
                part: G
                revision: A
                geometry: {module: 2, teeth: 30, pressure_angle: 20, face_width: 20}
                accuracy: {standard: "iso-1328-1:2013", class: 2}
                """);

        Run run = run("certify", SAMPLE, "--gear", gear, "--format", "json");

        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(json(run).at("/inspections/0/verdict").asText()).isEqualTo("conforming");
        assertThat(json(run).at("/prediction/verdict").asText()).isEqualTo("nonconforming");
    }

    @Test
    void mistakesAreNamedAndIssueNothing() {
        assertThat(run("certify", SAMPLE, "--class", "E").err()).contains("its classes are AA, A, B, C, D");
        assertThat(run("certify", folder.resolve("none.csv"), "--class", "A").err())
                .contains("none.csv: cannot be read");
        assertThat(run("certify", SAMPLE, "--pdf", folder.resolve("no/such.pdf"))
                        .err())
                .contains("no certificate was issued");
        assertThat(run("verify", SAMPLE).err()).contains("there is no register");
        assertThat(folder).isEmptyDirectory();
    }
}
