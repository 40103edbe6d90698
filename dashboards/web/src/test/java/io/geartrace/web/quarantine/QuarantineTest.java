package io.geartrace.web.quarantine;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuarantineTest {
    private final Site site = Site.shared();
    private final Client engineer = site.as(Role.ENGINEER);

    private String hold(String name, byte[] bytes, ReadSettings settings) {
        Transfer transfer = Transfer.of("P26", Instant.now(), Origin.LIVE, List.of(new RawFile(name, bytes)), settings);
        assertThat(site.feed(transfer)).isEmpty();
        return transfer.id();
    }

    @Test
    void garbageIsListedWithItsCauseAndComesBackUnchanged() {
        byte[] garbage = new byte[300];
        new Random(7).nextBytes(garbage);
        String id = hold("齿轮 \"a\".bin", garbage, ReadSettings.NONE);

        assertThat(engineer.get("/api/v1/quarantine").json().findValuesAsText("id"))
                .contains(id);
        Reply raw = engineer.get("/api/v1/quarantine/" + id + "/raw").expect(200);
        assertThat(raw.bytes()).isEqualTo(garbage);
        assertThat(raw.header("Content-Disposition")).endsWith("filename*=UTF-8''%E9%BD%BF%E8%BD%AE%20%22a%22.bin");
        engineer.get("/api/v1/quarantine/" + id + "/raw?file=2").expect(404);
        assertThat(engineer.get("/quarantine/" + id).text())
                .contains(HexFormat.ofDelimiter(" ").formatHex(garbage, 0, 16));

        assertThat(engineer.post("/api/v1/quarantine/" + id + "/retry")
                        .expect(200)
                        .json()
                        .path("state")
                        .asText())
                .isEqualTo("held");
        assertThat(engineer.post("/api/v1/quarantine/" + id + "/dismiss")
                        .expect(200)
                        .json()
                        .path("state")
                        .asText())
                .isEqualTo("dismissed");
        assertThat(engineer.get("/api/v1/quarantine").json().findValuesAsText("id"))
                .doesNotContain(id);
        assertThat(engineer.get("/api/v1/quarantine?state=dismissed").json().findValuesAsText("id"))
                .contains(id);
        engineer.post("/api/v1/quarantine/unknown/retry").expect(404);
    }

    @Test
    void anEngineerMendsAStationsSettingAndRetries() {
        byte[] sheet = SimulatedGear.good(new Design("RETRIED", 2, 30, 20, 0, 20, 7), 1)
                .measuredBy(Plan.STANDARD.withPoints(160))
                .traceSheet();
        String id = hold("sheet.csv", sheet, new ReadSettings(null, "no-such-page", null, null, null, Header.EMPTY));
        try (Browser browser = site.browser(Role.ENGINEER).expectError("422")) {
            browser.open("/quarantine")
                    .click("a[href='/quarantine/" + id + "']")
                    .sees(".notice", "no-such-page")
                    .sees(".listing", "part,RETRIED")
                    .press("Retry")
                    .sees(".refusal", "still cannot be read")
                    .type("[name=encoding]", "utf-8")
                    .press("Retry")
                    .sees(".notice", "now in the archive")
                    .sees("a", "Open the inspection");
        }
        assertThat(site.bean(Archive.class).find(id).orElseThrow().evaluation().part())
                .isEqualTo("RETRIED");
    }

    @Test
    void theExcerptShowsTheBlamedLineAndTheEnd() {
        String text = IntStream.rangeClosed(1, 1000)
                .mapToObj(n -> n == 500 ? "µ\u0003" : "row " + n)
                .collect(Collectors.joining("\r\n"));
        Excerpt excerpt =
                Excerpt.of(new RawFile("", text.getBytes(StandardCharsets.ISO_8859_1)), "line 500: not a number");
        assertThat(excerpt.lines())
                .filteredOn(Excerpt.Line::blamed)
                .extracting(Excerpt.Line::text)
                .containsExactly("µ␃");
        assertThat(excerpt.lines())
                .filteredOn(Excerpt.Line::afterGap)
                .extracting(Excerpt.Line::place)
                .containsExactly("494", "995");
    }
}
