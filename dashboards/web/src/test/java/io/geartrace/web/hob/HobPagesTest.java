package io.geartrace.web.hob;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.pipeline.hob.Verification;
import io.geartrace.pipeline.hob.VerifyingKey;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Label;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HobPagesTest {
    private static final Instant START = Instant.parse("2026-02-02T06:00:00Z");
    private static final HobDesign DESIGN = HobDesign.ofModule("HOB-PAGES", Design.SPUR.module());

    private final Site site = Site.shared();

    private String inspect(String name, int sharpenings) {
        site.feed(SimulatedHob.inService(DESIGN, name, sharpenings, 1)
                .measuredAt(START.plus(Duration.ofDays(sharpenings)))
                .sheet());
        return record(name).at("/tool/inspection").asText();
    }

    private void cut(String tool, int day, int gear) {
        site.feed(SimulatedGear.good(Design.SPUR, gear)
                .labelled(new Label(
                        tool + gear, START.plus(Duration.ofDays(day)).plusSeconds(60L * gear), "hob-pages", tool, "L1"))
                .traceSheet());
    }

    private JsonNode record(String name) {
        return site.as(Role.VIEWER)
                .get(Links.to("/api/v1/tools/record", "name", name))
                .expect(200)
                .json();
    }

    private JsonNode issue(Map<String, String> order) {
        return site.as(Role.ENGINEER)
                .json("POST", "/api/v1/certificates", order)
                .expect(201)
                .json()
                .get("certificate");
    }

    @Test
    void aCertificateIsIssuedAndDownloaded(@TempDir Path downloads) throws IOException {
        IntStream.range(0, 6).forEach(sharpenings -> inspect("T-browser", sharpenings));
        cut("T-browser", 5, 1);
        Path pictures = Files.createDirectories(Path.of("target", "pictures"));

        try (Browser browser = site.browser(Role.ENGINEER)) {
            browser.open("/tools")
                    .screenshot(pictures.resolve("tools.png"))
                    .press("T-browser")
                    .sees("#prediction", "the hob explains");
            browser.type("[name=stock]", "0,2")
                    .press("Log a sharpening")
                    .sees("main", "has been sharpened since its last inspection");
            browser.screenshot(pictures.resolve("tool.png")).press("Certify the last inspection");
            browser.choose("[name=class]", "din-3968 AA").sees("#preview", "NONCONFORMING");
            browser.choose("[name=class]", "din-3968 B")
                    .sees("#preview", "DIN 3968 class B")
                    .screenshot(pictures.resolve("certificate-draft.png"));
            browser.choose("[name=part]", Design.SPUR.part())
                    .press("Issue the certificate")
                    .sees("main", "is issued");
            browser.screenshot(pictures.resolve("certificate.png"));
            Path pdf = browser.download("#download", downloads);
            Files.copy(pdf, pictures.resolve("certificate.pdf"), StandardCopyOption.REPLACE_EXISTING);

            browser.press("Verification page").sees("main", "B (din-3968)");
            browser.type("[name=file]", pdf.toString())
                    .press("Check the file")
                    .sees("#verification", "is unchanged and valid");
            browser.screenshot(pictures.resolve("verification.png"));
            byte[] changed = Files.readAllBytes(pdf);
            changed[changed.length / 2]++;
            browser.open("/certificates")
                    .type(
                            "[name=file]",
                            Files.write(downloads.resolve("changed.pdf"), changed)
                                    .toString());
            browser.press("Check the file")
                    .sees("#verification", "was changed after it was signed")
                    .screenshot(pictures.resolve("certificates.png"));
            browser.size(820, 1180).open("/tools/show?name=T-browser").screenshot(pictures.resolve("tool-tablet.png"));
            browser.press("Certify the last inspection")
                    .sees("[name=supersedes]", "HC-")
                    .screenshot(pictures.resolve("certificate-draft-tablet.png"));
        }
    }

    @Test
    void theCodeOpensTheVerificationPageWithoutALogIn() {
        String inspection = inspect("T-open", 0);
        JsonNode first = issue(Map.of("inspection", inspection));
        String number = first.get("number").asText();
        String page = "/verify/" + number + "/" + first.get("code").asText();

        assertThat(site.anonymous().get(page).expect(200).text()).contains("Valid.", "T-open", "BEGIN PUBLIC KEY");
        site.anonymous().get("/verify/" + number + "/0").expect(404);
        String successor = issue(Map.of(
                        "inspection", inspection, "class", "B", "decide", "line-of-action", "supersedes", number))
                .get("number")
                .asText();
        assertThat(site.anonymous().get(page).text())
                .contains("Superseded", successor)
                .doesNotContain("Valid.");
    }

    @Test
    void scriptsIssueVerifyAndWithdraw() {
        Client engineer = site.as(Role.ENGINEER);
        String path = "/api/v1/certificates/"
                + issue(Map.of("inspection", inspect("T-api", 0))).get("number").asText();
        byte[] pdf = engineer.get(path + "/certificate.pdf").expect(200).bytes();
        Supplier<String> outcome =
                () -> engineer.send("POST", "/api/v1/certificates/verification", "application/pdf", pdf)
                        .expect(200)
                        .json()
                        .get("outcome")
                        .asText();

        assertThat(outcome.get()).isEqualTo("valid");
        assertThat(Verification.of(
                                pdf,
                                VerifyingKey.parse(
                                        engineer.get(path + "/key.pem").text()))
                        .outcome()
                        .good())
                .isTrue();
        assertThat(engineer.json("POST", path + "/withdrawal", Map.of("reason", " "))
                        .problem(422))
                .contains("give the reason");
        engineer.json("POST", path + "/withdrawal", Map.of("reason", "dropped")).expect(200);

        assertThat(outcome.get()).isEqualTo("withdrawn");
        assertThat(engineer.get("/api/v1/certificates?tool=T-api")
                        .json()
                        .at("/items/0/status")
                        .asText())
                .isEqualTo("withdrawn");
        assertThat(engineer.get(path + "/certificate.pdf").bytes()).isEqualTo(pdf);
        engineer.json("POST", "/api/v1/certificates", Map.of("inspection", "none"))
                .problem(404);
    }

    @Test
    void aPredictionIsComparedWithTheGearsCutBeforeTheNextInspection() {
        String first = inspect("T-span", 0);
        cut("T-span", 0, 1);
        String second = inspect("T-span", 1);
        cut("T-span", 1, 2);
        cut("T-span", 1, 3);
        String third = inspect("T-span", 2);
        Function<String, JsonNode> overlays = inspection -> site.as(Role.VIEWER)
                .get(Links.to("/api/v1/tools/prediction", "inspection", inspection, "part", Design.SPUR.part()))
                .expect(200)
                .json()
                .get("overlays");

        assertThat(overlays.apply(second).at("/0/traces").asInt())
                .isPositive()
                .isEqualTo(2 * overlays.apply(first).at("/0/traces").asInt());
        assertThat(overlays.apply(third)).isEmpty();
        assertThat(record("T-span").at("/gears/0/gears").asInt()).isEqualTo(3);
        assertThat(record("T-span").at("/inspections/0/sharpenings").asInt()).isEqualTo(2);
    }

    @Test
    void aHobsNameStaysText() {
        for (String name : Site.AWKWARD_NAMES) {
            String inspection = inspect(name, 0);
            site.as(Role.OPERATOR)
                    .json("POST", "/api/v1/tools/sharpenings", Map.of("name", name, "note", name))
                    .expect(201);
            String number =
                    issue(Map.of("inspection", inspection)).get("number").asText();

            assertThat(record(name).at("/certificates/0/certificate/tool").asText())
                    .isEqualTo(name);
            for (String page : List.of(
                    "/tools",
                    Links.to("/tools/show", "name", name),
                    "/certificates/" + number,
                    "/certificates/new?inspection=" + inspection)) {
                assertThat(site.as(Role.VIEWER).get(page).expect(200).text()).doesNotContain("<script>");
            }
        }
    }
}
