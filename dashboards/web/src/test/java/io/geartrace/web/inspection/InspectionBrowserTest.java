package io.geartrace.web.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.formats.Formats;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class InspectionBrowserTest {
    private static final Path PICTURES = Path.of("target", "pictures");
    private static final String DROP = """
            const transfer = new DataTransfer();
            transfer.items.add(new File([arguments[0]], 'dropped.csv'));
            transfer.items.add(new File(['not a gear'], 'notes.txt'));
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: transfer, bubbles: true, cancelable: true}));""";

    private final Site site = Site.shared();

    @Test
    void aDroppedFileAppearsWithoutAReloadAndABadOneIsExplained() {
        try (Browser browser = site.browser(Role.OPERATOR)) {
            browser.open("/inspections?part=DROP-1")
                    .sees(".empty", "Nothing matches")
                    .find("body[data-connected]");

            browser.driver()
                    .executeScript(DROP, new String(Gears.gear("DROP-1", 1).traceSheet(), StandardCharsets.UTF_8));
            browser.sees("#uploads .good", "dropped.csv: DROP-1 received")
                    .sees("#uploads .bad", "notes.txt cannot be read");

            browser.sees("#inspections tbody", "S1").screenshot(PICTURES.resolve("upload.png"));
            browser.press("Open the report").sees("h1", "DROP-1 · S1");
        }
    }

    @Test
    void thePageWaitsForItsResultAndFollowsANewOne() {
        var transfer = Transfer.of(
                "upload",
                Gears.FIRST,
                Origin.LIVE,
                List.of(new RawFile("late.csv", Gears.gear("LATE-1", 1).traceSheet())),
                ReadSettings.NONE);
        String id = Formats.read(transfer).get(0).id();
        site.loggedIn(Role.VIEWER).get("/inspections/" + id).expect(404);
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.expectError("404");
            browser.open("/inspections/" + id).sees("h1", "No result yet").screenshot(PICTURES.resolve("awaited.png"));

            site.feed(transfer);
            browser.sees("h1", "LATE-1 · S1");

            site.bean(Criteria.class).revise("part: LATE-1\nrevision: A\nlimits: {Fa: 0.01}", "test");
            site.bean(Evaluator.class).reevaluate("LATE-1", null, "test");
            site.announce(LiveFeed.Kind.INSPECTION);
            browser.sees(".banner", "Out of tolerance: Fα").sees("#evaluations", "2, shown");
        }
    }

    @Test
    void searchesOverlaysAndExportsTickedRows(@TempDir Path downloads) throws IOException {
        List<String> ids = IntStream.range(0, 6)
                .mapToObj(n -> Gears.archive(
                        Gears.gear("LIST-1", n).with(new Fault.Helix(0.012 * n)).traceSheet()))
                .toList();
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open("/inspections")
                    .sees("#open-alarms", "open alarm")
                    .screenshot(PICTURES.resolve("list.png"))
                    .seesNo("#drop");
            browser.type("[name=part]", "LIST-1")
                    .type("[name=machine]", "hobber-1", Keys.ENTER)
                    .sees("#inspections h2", "3 inspections");

            browser.click("[value='" + ids.get(1) + "']")
                    .click("[value='" + ids.get(5) + "']")
                    .sees("#exported", "2 ticked");
            assertThat(Files.readString(browser.download("[data-export]", downloads)))
                    .contains(ids.get(1), ids.get(5))
                    .doesNotContain(ids.get(3));
            browser.size(820, 1180)
                    .screenshot(PICTURES.resolve("list-tablet.png"))
                    .size(1920, 1080);

            browser.press("Overlay ticked")
                    .sees("h1", "Overlay of 2 inspections")
                    .sees("#values .tone-failure", ".")
                    .screenshot(PICTURES.resolve("overlay.png"));
            assertThat(browser.all(".zoomable")).hasSize(6);
            assertThat(browser.text("#key tbody")).containsSubsequence("S1", "S5");
        }
    }

    @Test
    void theReportZoomsAndShowsValuesUnderThePointerAndTheKeys() {
        site.bean(Criteria.class).revise("""
                part: VIEW-1
                revision: B
                accuracy: {standard: "iso-1328-1:2013", class: 7}
                kchart:
                  profile: {tolerance: 11}
                  lead:
                    upper: [[1, -1], [7, 0], [13, 0], [19, -1]]
                    lower: [[1, -17], [7, -8], [13, -8], [19, -17]]
                """, "test");
        String id = Gears.archive(Gears.gear("VIEW-1", 1)
                .with(
                        new Fault.Crowning(5),
                        new Fault.Helix(0.02),
                        new Fault.Wobble(9, 70),
                        new Fault.Eccentricity(9, 40))
                .traceSheet());
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open("/inspections/" + id)
                    .sees(".banner", "Out of tolerance: fHβ both flanks.")
                    .sees("#alarms", "Out of tolerance")
                    .screenshot(PICTURES.resolve("report.png"));

            new Actions(browser.driver())
                    .moveToElement(browser.find("#traces section + section [data-probe]"))
                    .perform();
            browser.sees(".readout", "Lead, tooth 1, left flank");
            Matcher middle = Pattern.compile("from the datum face ([\\d.]+) mm")
                    .matcher(browser.text("#traces section + section .readout"));
            assertThat(middle.find()).isTrue();
            assertThat(Double.parseDouble(middle.group(1))).isCloseTo(10, within(0.2));

            browser.find("#traces svg").sendKeys(Keys.ARROW_RIGHT);
            browser.sees(".readout", "Profile, tooth 8, left flank")
                    .click("#traces [aria-label='Zoom in']")
                    .screenshot(PICTURES.resolve("zoom.png"));
            assertThat(Double.parseDouble(browser.find("#traces svg")
                            .getDomAttribute("viewBox")
                            .split(" ", -1)[2]))
                    .isCloseTo(760 / 1.6, within(0.1));

            browser.size(820, 1180)
                    .choose("[name=units]", "inch")
                    .choose("[name=magnification]", "250")
                    .press("Show")
                    .sees("#summary", "12.7 /in")
                    .sees("#traces", "250:1");
            browser.screenshot(PICTURES.resolve("report-tablet.png"))
                    .size(1920, 3200)
                    .screenshot(PICTURES.resolve("report-whole.png"));
        }
    }

    @Test
    void awkwardNamesStayTextInPagesExportsAndThePdf() throws IOException {
        try (Browser browser = site.browser(Role.VIEWER)) {
            for (String name : Site.AWKWARD_NAMES) {
                String quoted = Matcher.quoteReplacement(CSVFormat.RFC4180.format(name));
                String sheet = new String(Gears.gear("X", 7).traceSheet(), StandardCharsets.UTF_8)
                        .replaceAll("(?m)^(part|serial|machine|tool|lot),.*$", "$1," + quoted);
                String id = Gears.archive(sheet.getBytes(StandardCharsets.UTF_8));
                String search = Links.to("", "part", name, "serial", name, "lot", name);

                browser.open("/inspections" + search).sees("#inspections h2", "1 inspection");
                assertThat(browser.find("[name=part]").getDomProperty("value")).isEqualTo(name);
                assertThat(browser.text("#inspections td:nth-child(4)")).isEqualTo(name);
                assertThat(browser.open("/inspections/" + id).text("h1")).isEqualTo(name + " · " + name);
                assertThat(browser.open("/inspections/overlay?id=" + id).text("#key td:nth-child(4)"))
                        .isEqualTo(name);
                assertThat(browser.all("main script")).isEmpty();

                var viewer = site.as(Role.VIEWER);
                assertThat(Gears.pdfText(viewer.get("/api/v1/inspections/" + id + "/report.pdf")
                                .expect(200)
                                .bytes()))
                        .contains("Part " + name);
                String csv = viewer.get("/api/v1/inspections/export" + search)
                        .expect(200)
                        .text();
                assertThat(CSVFormat.RFC4180
                                .parse(new StringReader(csv))
                                .getRecords()
                                .get(1)
                                .get(1))
                        .isEqualTo(name.startsWith("=") ? "'" + name : name);
                byte[] dfq = viewer.get("/api/v1/inspections/export" + search + "&format=dfq")
                        .expect(200)
                        .bytes();
                assertThat(Formats.read(dfq, ReadSettings.NONE).get(0).part()).isEqualTo(name);
            }
        }
    }
}
