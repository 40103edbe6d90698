package io.geartrace.app.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.Run;
import io.geartrace.formats.Formats;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.diagnosis.Adjustment;
import io.geartrace.metrology.diagnosis.Correction;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Json;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnoseAndCompareTest {
    @TempDir
    private Path folder;

    private Path simulate(String name, String options) {
        Path out = folder.resolve(name);
        Run run = Run.of(
                Stream.concat(Stream.of("simulate", "--out", out, "--points", 160), Stream.of(options.split(" ")))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return out;
    }

    @Test
    void aRunGivesItsCauseAndACorrectionFile() throws IOException {
        Path file = folder.resolve("corrections.json");
        Run run = Run.of(
                "diagnose", simulate("run", "--count 6 --helix-angle -20 --fault helix=0.04"), "--corrections", file);
        assertThat(run.out())
                .contains("PN-100 on hobber-1", "Found on 5 of the last 5 gears", "Make the left-hand helix angle 0.0");
        CorrectionFile written = Json.read(Files.readAllBytes(file), CorrectionFile.class);
        assertThat(written.basis()).hasSize(5);
        assertThat(written.corrections())
                .filteredOn(Correction::advised)
                .singleElement()
                .satisfies(correction -> {
                    assertThat(correction.setting()).isEqualTo(Adjustment.HELIX_ANGLE);
                    assertThat(correction.amount()).isCloseTo(-0.04, within(0.004));
                });
    }

    @Test
    void oneGearGetsItsAnalyses() {
        Path gear =
                simulate("one", "--grid 3 --rolling --fault twist=8 --fault waviness=0.6,83 --fault damage-left=15,5");
        Path pdf = folder.resolve("gear.pdf");
        assertThat(Run.of("diagnose", gear, "--pdf", pdf).out())
                .contains("Tooth 5, left flank", "Topography: tooth 1, left flank", "Ghost?", "Double-flank rolling");
        assertThat(pdf).isNotEmptyFile();
        JsonNode analysis = Json.read(
                        Run.of("diagnose", gear, "--format", "json").out(), JsonNode.class)
                .get("analysis");
        assertThat(analysis.at("/topography/0/twist").asDouble()).isCloseTo(8 * 0.95 * 0.9, within(0.4));
        assertThat(analysis.at("/waviness/0/orders/0/order").asInt()).isEqualTo(83);
        assertThat(analysis.at("/rolling/0/nicks/0/tooth").asInt()).isEqualTo(5);
    }

    @Test
    void theChangesOfALotCanBeImportedAsMeasurements() {
        Path green = simulate("green", "--count 3");
        Path hard = simulate("hard", "--count 3 --start 2026-03-05T06:00:00Z --fault helix=0.03 --fault wear-left=10");
        assertThat(Run.of("compare", green, hard).out()).contains("Mean change of 3 gears", "toward the left hand");
        List<Inspection> changes = Formats.read(
                Run.of("compare", green, hard, "--format", "dfq").out().getBytes(StandardCharsets.UTF_8),
                ReadSettings.NONE);
        assertThat(changes)
                .hasSize(3)
                .allMatch(change ->
                        change.part().equals("PN-100 change") && change.header().simulated());
        Map<String, Double> metrics = Metric.of(Metrology.evaluate(changes.get(0), null, Tolerances.builtIn())).stream()
                .collect(Collectors.toMap(Metric::label, Metric::value));
        // 20 mm × 0.03° × cos 20°.
        assertThat(metrics.get("d_fHb left")).isCloseTo(9.84, within(0.3));
        assertThat(metrics.get("hW left")).isCloseTo(10, within(0.7));
    }

    @Test
    void whatIsNoGearIsRefusedByName() {
        Run run = Run.of("diagnose", simulate("hobs", "--kind hob"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("hob-1-0001.csv: holds no traces of a gear");
    }
}
