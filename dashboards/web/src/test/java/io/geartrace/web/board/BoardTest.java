package io.geartrace.web.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.model.message.StationStatus;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.station.Stations;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Site;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BoardTest {
    private final Site site = Site.shared();

    private static ProductionRun run(String part, String machine) {
        return ProductionRun.of(new Design(part, 2, 30, 20, 0, 20, 7), machine, 1)
                .measuredBy(Plan.STANDARD.withPoints(160));
    }

    private JsonNode board(String query) {
        return site.as(Role.WALL).get("/api/v1/board?" + query).expect(200).json();
    }

    @Test
    void aBadPartAppearsWithItsAlarmWithoutAReload() {
        ProductionRun run = run("BOARD-LIVE", "B-1");
        site.feed(run.gear(1).traceSheet());
        try (Browser browser = site.browser(Role.OPERATOR)) {
            browser.open("/?machine=B-1").sees(".tile .verdict", "Conforming").find("body[data-connected]");
            browser.driver().executeScript("window.notReloaded = true; document.querySelector('#latest h2 a').focus()");

            site.feed(run.gear(2).with(new Fault.Helix(0.06)).traceSheet());

            browser.sees(".tile .verdict", "Nonconforming")
                    .sees(".tile .nearest", "β")
                    .sees(".tile footer", "Out of tolerance")
                    .sees("#open-alarms", "BOARD-LIVE on B-1");
            assertThat(browser.all("#latest .arrival")).hasSize(2);
            assertThat(browser.driver().executeScript("return window.notReloaded"))
                    .isEqualTo(true);
            assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Latest inspections");
        }
    }

    @Test
    void aBoardThatLosesItsConnectionSaysSoAndCatchesUpWhenItIsBack() {
        ProductionRun run = run("BOARD-CUT", "B-6");
        site.feed(run.gear(1).traceSheet());
        try (Browser browser = site.browser(Role.VIEWER).expectError("ERR_INTERNET_DISCONNECTED")) {
            browser.open("/?machine=B-6").find("body[data-connected]");
            setOffline(browser, true);
            // Chromium's offline mode leaves an open stream alone.
            browser.driver().executeScript("window.stop()");
            browser.sees("#offline", "This page is out of date");

            site.feed(run.gear(2).with(new Fault.Helix(0.06)).traceSheet());
            setOffline(browser, false);

            browser.sees(".tile .verdict", "Nonconforming").seesNo("body.stale");
        }
    }

    private static void setOffline(Browser browser, boolean offline) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver()
                .executeCdpCommand(
                        "Network.emulateNetworkConditions",
                        Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    @Test
    void aTileSaysWhenItsStationIsLost() {
        site.feed(Transfer.of(
                "B-tester",
                Instant.now(),
                Origin.LIVE,
                List.of(new RawFile("", run("BOARD-LOST", "B-2").gear(1).traceSheet())),
                ReadSettings.NONE));
        var status = new StationStatus(
                1, "B-tester", Instant.now(), "COM1", StationStatus.State.LISTENING, null, null, 0, null);
        Stations stations = site.bean(Stations.class);
        stations.heard(status, Instant.now());
        assertThat(board("machine=B-2").at("/tiles/0").has("cutOff")).isFalse();

        stations.heard(status, Instant.now().minusSeconds(120));
        assertThat(site.as(Role.WALL).get("/wall?machine=B-2").text())
                .contains("Station B-tester lost: no new results");
        stations.retire("B-tester", "test");
    }

    @Test
    void aFullBoardKeepsTheTilesWithAlarmsAndCountsTheRest() {
        Instant now = Instant.now();
        site.feed(run("BOARD-OLD-BAD", "B-3")
                .gear(1)
                .with(new Fault.Helix(0.06))
                .measuredAt(now.minusSeconds(9000))
                .traceSheet());
        site.feed(run("BOARD-OLD", "B-3")
                .gear(1)
                .measuredAt(now.minusSeconds(600))
                .traceSheet());
        site.feed(run("BOARD-NEW", "B-3").gear(1).measuredAt(now).traceSheet());

        JsonNode board = board("machine=B-3&tiles=2");
        assertThat(board.path("tiles").findValuesAsText("part")).containsExactly("BOARD-NEW", "BOARD-OLD-BAD");
        assertThat(board.at("/alarms/items/0/kind").asText()).isEqualTo("out-of-tolerance");
        assertThat(board.path("tilesLeftOut").asInt()).isEqualTo(1);
    }

    @Test
    void figuresOfAnEarlierPartNeverStandUnderANewVerdict() {
        ProductionRun run = run("BOARD-LAG", "B-4");
        site.feed(run.gear(1).traceSheet());
        assertThat(board("machine=B-4").at("/tiles/0").has("nearest")).isTrue();

        site.bean(Evaluator.class)
                .accept(Transfer.of(
                        "s",
                        Instant.now(),
                        Origin.LIVE,
                        List.of(new RawFile("", run.gear(2).traceSheet())),
                        ReadSettings.NONE));
        assertThat(board("machine=B-4").at("/tiles/0").has("nearest")).isFalse();
    }

    @Test
    void awkwardNamesStayText() {
        Site.AWKWARD_NAMES.forEach(name -> site.feed(run(name, "<i>B-5").gear(1).traceSheet()));
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open(Links.to("/", "machine", "<i>B-5")).sees(".tile h2", "<i>B-5");
            Site.AWKWARD_NAMES.forEach(name -> browser.sees(".tile header span", name));
        }
    }

    @Test
    void theTrendIsDrawnToTheScaleOfItsLimits() {
        var stream = new ProcessSummary.StreamSummary(
                "k",
                "fHa",
                Flank.LEFT,
                "um",
                Limits.plusMinus(10),
                5,
                0.5,
                List.of(0.0, 5.0),
                new Forecast(0.4, 10, 12, 8, 19));
        assertThat(Sparkline.of(stream))
                .isEqualTo(new Sparkline("88.2,50.0 98.0,28.5", "M98.0,28.5h0.01", "M0.0,93.0H100M0.0,7.0H100"));
        assertThat(Captions.forecast(stream)).isEqualTo("↗ fHα left: limit in about 12 parts (8–19)");
    }
}
