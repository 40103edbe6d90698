package io.geartrace.web.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.metrology.diagnosis.CorrectionFile;
import io.geartrace.model.Json;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisPagesTest {
    private static final Path PICTURES = Path.of("target/pictures");
    private static final Plan PLAN = Plan.STANDARD.withPoints(160);

    private final Site site = Site.shared();
    private final Client viewer = site.as(Role.VIEWER);

    private static ProductionRun run(String part, long seed) {
        return ProductionRun.of(new Design(part, 2, 24, 20, 20, 20, 7), "m <1> & 2", seed)
                .measuredBy(PLAN);
    }

    private String feed(SimulatedGear gear) {
        return site.feed(gear.traceSheet()).get(0).evaluation().id();
    }

    @Test
    void aGearShowsItsSurfaceItsOrdersAndItsRollingTests() {
        String id = feed(run("AN-1", 1)
                .gear(1)
                .with(
                        new Fault.Crowning(6),
                        new Fault.Waviness(83, 0.5, 0),
                        new Fault.Damage(5, Side.LEFT, 20, 0.5),
                        new Fault.Eccentricity(12, 0))
                .measuredBy(PLAN.withGrid(5).withRolling()));
        JsonNode analysis = viewer.get("/api/v1/inspections/" + id + "/analysis")
                .expect(200)
                .json();
        assertThat(analysis.at("/topography/0/leadCrowning").asDouble()).isCloseTo(6 * 0.9 * 0.9, within(0.5));
        assertThat(analysis.at("/waviness/0/trace").asText()).isEqualTo("profile");
        assertThat(viewer.get("/inspections/" + id).expect(200).text())
                .contains("Topography: tooth 1", "Double-flank rolling")
                .doesNotContain("<h2>Waviness");
        assertThat(viewer.get("/api/v1/alarms?part=AN-1").expect(200).text()).contains("damage-or-dirt");
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open("/inspections/" + id)
                    .press("Analysis")
                    .sees("main", "Tooth 5, left flank")
                    .sees("main", "Ghost?")
                    .sees("main", "Single-flank rolling: right flank")
                    .screenshot(PICTURES.resolve("analysis.png"));
        }
        viewer.get("/api/v1/inspections/none/analysis").problem(404);
    }

    @Test
    void aMachineShowsItsWearAndGivesACorrectionFile(@TempDir Path downloads) throws IOException {
        ProductionRun run = run("AN-2 <b>", 2).wearing(1, 100).with(List.of(new Fault.Helix(0.03)));
        IntStream.rangeClosed(1, 10).forEach(number -> feed(run.gear(number)));
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open("/diagnosis")
                    .press("AN-2 <b>")
                    .sees("main", "The tool is wearing.")
                    .sees("main", "Make the right-hand helix angle")
                    .screenshot(PICTURES.resolve("diagnosis.png"));
            CorrectionFile file =
                    Json.read(Files.readAllBytes(browser.download("a[download]", downloads)), CorrectionFile.class);
            assertThat(file.machine()).isEqualTo("m <1> & 2");
            assertThat(file.corrections().get(0).amount()).isCloseTo(-0.03, within(0.003));
        }
        viewer.get(Links.to("/api/v1/diagnosis", "part", "AN-2 <b>", "last", 0)).problem(422);
        viewer.get("/api/v1/diagnosis?part=none").problem(404);
    }

    @Test
    void aLotIsComparedAndItsChangesRecordedOnce() {
        ProductionRun run = run("AN-3", 3);
        for (int number = 1; number <= 3; number++) {
            feed(run.gear(number));
            feed(run.gear(number)
                    .with(new Fault.Taper(20), new Fault.ServiceWear(Side.LEFT, 8))
                    .measuredAt(Instant.parse("2026-04-01T00:00:00Z").plusSeconds(number)));
        }
        JsonNode taper =
                viewer.get("/api/v1/comparison?part=AN-3").expect(200).json().at("/greenCut/corrections/1");
        assertThat(taper.get("setting").asText()).isEqualTo("taper");
        assertThat(taper.get("amount").asDouble()).isCloseTo(20, within(1.0));
        try (Browser browser = site.browser(Role.ENGINEER)) {
            browser.open("/diagnosis/comparison")
                    .type("[name=part]", "AN-3")
                    .press("Compare")
                    .sees("main", "Mean change of 3 gears")
                    .screenshot(PICTURES.resolve("comparison.png"))
                    .press("Record for SPC")
                    .sees("body", "Recorded under the part 'AN-3 change'")
                    .press("Record for SPC")
                    .sees("body", "Recorded under");
        }
        assertThat(viewer.get(Links.to("/api/v1/inspections", "part", "AN-3 change"))
                        .json()
                        .get("total")
                        .asInt())
                .isEqualTo(3);
        assertThat(viewer.get("/diagnosis/comparison?part=none").expect(200).text())
                .contains("measured twice");
    }
}
