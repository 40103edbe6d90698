package io.geartrace.web.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartBrowserTest {
    private static final String UPPER = "[name='kchart.profile.upper']";
    private static final String LOWER = "[name='kchart.profile.lower']";

    @Test
    void anEngineerChangesAKChartAndReevaluates() {
        String id = Shop.inspect("KC-1", 1);
        Shop.inspect("KC-1", 2);
        try (Browser browser = Site.shared().browser(Role.ENGINEER)) {
            browser.open("/parts")
                    .click("a[href='/parts/edit?part=KC-1']")
                    .sees("#geometry", "Base diameter")
                    .press("K-chart, profile");
            browser.type(UPPER, "6 0\n13 0")
                    .type(LOWER, "6 -14\n9,5 -9\n13 -14")
                    .sees("#preview svg", "Inside");
            browser.press("Save revision").sees(".notice", "Revision A now judges");

            browser.press("New revision").type(LOWER, "6 -1\n13 x").sees("#preview", "'13 x' is not a position");
            browser.type(LOWER, "6 -1\n13 -1")
                    .sees("#trials .tried", "Nonconforming")
                    .sees("#preview svg", "Outside");
            assertThat(Shop.evaluations(id)).hasSize(1);
            browser.press("Edit as text").sees("#mode", "Edit in the form");
            assertThat(browser.find("textarea[name=source]").getDomProperty("value"))
                    .contains("revision: B", "lower: [[6, -1], [13, -1]]");
            browser.click("[name=reevaluate]")
                    .press("Save revision")
                    .sees(".notice", "2 inspections judged again: 2 verdicts changed");

            browser.press("Changes").sees("#changes", "kchart.profile.lower");
        }
        assertThat(Shop.evaluations(id))
                .extracting(Evaluation::verdict)
                .containsExactly(Verdict.CONFORMING, Verdict.NONCONFORMING);
        assertThat(Shop.evaluations(id).get(1).revision()).isEqualTo("B");
    }

    @Test
    void geometryAndLimitsFollowTheTypingAndATableIsLoaded(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "code;works-7\ntitle;Werksnorm für Räder\nsymbol;class;limit\nfHa;fein;3,5\n",
                StandardCharsets.ISO_8859_1);
        try (Browser browser = Site.shared().browser(Role.ENGINEER)) {
            browser.open("/parts/edit");
            Map.of("module", "2", "teeth", "50", "pressure_angle", "20", "face_width", "20")
                    .forEach((key, value) -> browser.type("[name='geometry." + key + "']", value));
            browser.sees("#geometry", "93.9693 mm")
                    .choose("[name='accuracy.standard']", "iso-1328-1:2013")
                    .type("[name='accuracy.class']", "5")
                    .sees("#limits", "≤ 19.0 µm");
            browser.press("Limits").type("[name='limits.fHa']", "-4 .. 6").sees("#limits", "−4.0 … 6.0");

            browser.open("/parts/tables").find("[type=file]").sendKeys(table.toString());
            await().until(() -> !browser.find("#csv").getDomProperty("value").isEmpty());
            browser.press("Load table").sees("h1", "Werksnorm für Räder").sees("#limits", "3.5");
            browser.open(StandardPages.link("iso-1328-1:1995")).find("td.unconfirmed");
            browser.type("[name=against]", "our copy")
                    .press("Confirm as engineer")
                    .sees("h2", "Confirmed by engineer")
                    .seesNo("td.unconfirmed");
            browser.press("Withdraw the confirmation").sees(".notice", "withdrawn");
        }
    }
}
