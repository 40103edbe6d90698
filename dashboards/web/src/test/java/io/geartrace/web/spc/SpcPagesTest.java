package io.geartrace.web.spc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Flank;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.message.Evaluated;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Label;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Simulated gears go through the evaluator and the monitor to the pages and the API. */
class SpcPagesTest {
    private static final Path PICTURES = Path.of("target/pictures");
    private static final Site SITE = Site.shared();
    private static final List<Evaluated> WORN = new ArrayList<>();
    private static Selection worn;

    @BeforeAll
    static void produce() {
        Plan plan = Plan.STANDARD.withPoints(160);
        var wearing =
                ProductionRun.of(Design.SPUR, "SPC-H-12", 41).wearing(0.2, 90).measuredBy(plan);
        IntStream.rangeClosed(1, 105)
                .forEach(n -> WORN.addAll(SITE.feed(wearing.gear(n).traceSheet())));
        var stable = ProductionRun.of(Design.SPUR, "SPC-H-14", 42).measuredBy(plan);
        IntStream.rangeClosed(1, 35).forEach(n -> SITE.feed(stable.gear(n).traceSheet()));
        worn = new Selection(WORN.get(0).evaluation().part(), "SPC-H-12", "fHa left");
    }

    private static JsonNode api(String route, Selection selection) {
        return SITE.as(Role.VIEWER)
                .get(Links.to(
                        "/api/v1/" + route,
                        "part",
                        selection.part(),
                        "machine",
                        selection.machine(),
                        "stream",
                        selection.stream()))
                .expect(200)
                .json();
    }

    private static List<Alarm> alarms(Selection selection, Alarm.Kind kind) {
        return SITE.bean(Alarms.class)
                .list(new Alarms.Search(null, false, kind, selection.part(), selection.machine(), null), 100, 0)
                .items();
    }

    private static void look(Browser browser, String name, int height) {
        browser.size(820, height).screenshot(PICTURES.resolve(name + "-tablet.png"));
        browser.size(1920, height).screenshot(PICTURES.resolve(name + ".png"));
    }

    private static String reportLink(Selection process, String lot) {
        return Links.to("/api/v1/spc/report.pdf", "part", process.part(), "machine", process.machine(), "lot", lot);
    }

    @Test
    void aWearingHobRaisesDriftWellBeforeItsFirstReject() {
        List<String> ids = WORN.stream().map(each -> each.evaluation().id()).toList();
        int firstReject =
                WORN.stream().map(each -> each.evaluation().verdict()).toList().indexOf(Verdict.NONCONFORMING);
        int firstDrift = alarms(worn, Alarm.Kind.DRIFT).stream()
                .mapToInt(alarm -> ids.indexOf(alarm.inspection()))
                .min()
                .orElseThrow();
        assertThat(firstReject - firstDrift).isGreaterThanOrEqualTo(5);
    }

    @Test
    void theApiGivesChartsRisksMachinesAndRejects() throws IOException {
        JsonNode chart = api("spc/chart", worn);
        assertThat(chart.at("/history/points")).hasSize(105);
        assertThat(chart.at("/history/phases")).hasSize(2);
        double first = WORN.get(0).evaluation().characteristics().stream()
                .filter(c -> c.symbol().equals("fHa") && c.flank() == Flank.LEFT)
                .mapToDouble(Characteristic::value)
                .average()
                .orElseThrow();
        assertThat(chart.at("/history/points/0/value").asDouble()).isCloseTo(first, within(1e-12));
        assertThat(api("spc/risks", worn).at("/items/0/capability/ppk").asDouble())
                .isLessThan(1);
        assertThat(api("spc/machines", worn).get("items").findValuesAsText("machine"))
                .contains("SPC-H-12", "SPC-H-14");
        JsonNode worst = api("spc/pareto", worn).at("/items/0");
        assertThat(worst.get("parts").asLong())
                .isEqualTo(WORN.stream()
                        .filter(each -> Metric.of(each.evaluation()).stream()
                                .anyMatch(m ->
                                        m.label().equals(worst.get("stream").asText())
                                                && m.verdict().fails()))
                        .count());
        byte[] pdf = SITE.as(Role.VIEWER)
                .get(reportLink(worn, api("spc/lots", worn).at("/items/2").asText()))
                .expect(200)
                .bytes();
        assertThat(pdf).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        Files.write(Files.createDirectories(PICTURES).resolve("lot.pdf"), pdf);
        SITE.as(Role.VIEWER).get(worn.stream("nothing").chartLink()).expect(404);
        assertThat(SITE.as(Role.ENGINEER)
                        .json("POST", "/api/v1/spc/baselines", Map.of("part", worn.part()))
                        .problem(422))
                .contains("first is missing");
    }

    @Test
    void anOperatorAcknowledgesAndClosesAnAlarm() {
        Alarm alarm = alarms(worn, Alarm.Kind.OUT_OF_TOLERANCE).get(0);
        try (Browser browser = SITE.browser(Role.OPERATOR)) {
            look(browser.open("/alarms?machine=SPC-H-12"), "alarms", 1080);
            browser.click("a[href='/alarms/" + alarm.id() + "']")
                    .sees("#state", "Open")
                    .sees("#alarm", "41-0090");
            browser.type("[name=cause]", "Worn hob").press("Acknowledge").sees("#state", "Acknowledged by operator");
            look(browser, "alarm", 1080);
            browser.type("[name=action]", "Hob changed").press("Close alarm").sees("main", "The alarm is closed.");
            browser.open("/alarms/history?machine=SPC-H-12").sees("#alarms", "Cause: Worn hob. Action: Hob changed");
        }
        assertThat(SITE.as(Role.OPERATOR)
                        .json("POST", "/api/v1/alarms/" + alarm.id() + "/acknowledge", Map.of())
                        .problem(422))
                .contains("already closed");
    }

    @Test
    void anEngineerFollowsARiskToItsChartAndExcludesAPoint() {
        try (Browser browser = SITE.browser(Role.ENGINEER)) {
            look(browser.open("/spc"), "spc", 1080);
            look(browser.click("a[href='" + worn.processLink() + "']").sees("#risks", "fHa left"), "process", 1080);
            browser.click("#risks a[href='" + worn.chartLink() + "']").sees("#capability", "Ppk");
            assertThat(browser.driver().getPageSource())
                    .contains("/inspections/" + WORN.get(3).evaluation().id());
            browser.type("#exclusion [name=reason]", "Dirty flank")
                    .press("Exclude")
                    .sees("#signals", "Excluded: Dirty flank");
            look(browser, "chart", 2300);

            browser.open("/spc/gauge")
                    .type("#readings [name=table]", "part,value\nA,1.0\nA,1.1\nB,5.0\nB,5.1\nC,9.1\nC,9.0")
                    .press("Analyse");
            look(browser.sees("#study", "Repeatability, EV"), "gauge", 1500);
        }
    }

    @Test
    void anEngineerSetsABaselineAndMarksAToolChange() {
        Selection stable = worn.on("SPC-H-14");
        long tenth = api("spc/chart", stable).at("/history/points/9/sequence").asLong();
        SITE.as(Role.ENGINEER)
                .json(
                        "POST",
                        "/api/v1/spc/baselines",
                        Map.of(
                                "part",
                                stable.part(),
                                "machine",
                                stable.machine(),
                                "first",
                                tenth,
                                "reason",
                                "warm machine"))
                .expect(200);
        assertThat(api("spc/chart", stable)
                        .at("/history/phases/1/limits/values")
                        .asInt())
                .isEqualTo(26);
        SITE.as(Role.ENGINEER)
                .form(
                        "/spc/tool-change",
                        "part",
                        stable.part(),
                        "machine",
                        stable.machine(),
                        "stream",
                        stable.stream(),
                        "reason",
                        "new hob")
                .expect(303);
        assertThat(api("spc/chart", stable).at("/history/phases/2/reason").asText())
                .isEqualTo("Tool change: new hob");
    }

    @Test
    void awkwardNamesStayText() {
        for (String name : Site.AWKWARD_NAMES) {
            SITE.feed(SimulatedGear.good(Design.SPUR, 7)
                    .with(new Fault.Helix(0.06))
                    .measuredBy(Plan.STANDARD.withPoints(160))
                    .labelled(new Label(name, Instant.EPOCH, "spc " + name, name, name))
                    .traceSheet());
            var selection = new Selection(worn.part(), "spc " + name, "fHb left");
            Alarm alarm = alarms(selection, Alarm.Kind.OUT_OF_TOLERANCE).get(0);
            for (String page : List.of(
                    "/spc", selection.processLink(), selection.chartLink(), "/alarms", "/alarms/" + alarm.id())) {
                assertThat(SITE.as(Role.ENGINEER).get(page).expect(200).text()).doesNotContain("<script>");
            }
            SITE.as(Role.VIEWER).get(reportLink(selection, name)).expect(200);
        }
    }
}
