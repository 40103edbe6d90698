package io.geartrace.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Json;
import io.geartrace.model.Limits;
import io.geartrace.model.Sha256;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrameTest {
    private final Site site = Site.shared();
    private final Client viewer = site.as(Role.VIEWER);

    @Test
    void jsonIsTheDialectOfTheModel() {
        var sample = new ProbeRoutes.Sample(
                Verdict.NOT_JUDGED, Instant.parse("2026-03-02T07:15:40Z"), null, List.of(), Limits.atMost(7));
        assertThat(viewer.json("POST", "/probe/json", sample).expect(200).text())
                .isEqualTo(Json.text(sample));
    }

    @Test
    void badJsonIsRefusedWithItsCause() {
        assertThat(viewer.json("POST", "/probe/json", "{\"verdict\": \"fine\"}").problem(400))
                .contains("verdict must be one of", "not-judged");
        assertThat(viewer.json("POST", "/probe/json", "{\"limits\": {\"lower\": 2, \"upper\": 1}}")
                        .problem(400))
                .isEqualTo("the lower limit 2.0 is above the upper limit 1.0");
        assertThat(viewer.json("POST", "/probe/json", "{oops").problem(400)).contains("JSON");
    }

    @Test
    void everyErrorIsAProblemDocument() {
        assertThat(viewer.get("/api/v1/nothing").problem(404)).isEqualTo("there is nothing at this address");
        assertThat(viewer.delete("/api/v1/account").problem(405)).contains("DELETE");
        assertThat(viewer.get("/probe/query/x?limit=many").problem(400))
                .isEqualTo("limit 'many' is not a whole number");
        assertThat(viewer.get("/probe/query/x?offset=-1").problem(400)).contains("offset");
        assertThat(viewer.form("/probe/form", "name", "a", "size", "NaN").problem(422))
                .isEqualTo("size 'NaN' is not a number");
        assertThat(viewer.get("/probe/fault").problem(500)).doesNotContain("secret");
    }

    @Test
    void aBrowserGetsAnErrorPage() {
        viewer.with("Accept", "text/html").get("/account").expect(200);
        Reply reply = viewer.with("Accept", "text/html,*/*")
                .get("/probe/query/x?limit=%3Cb%3E")
                .expect(400);
        assertThat(reply.header("Content-Type")).startsWith("text/html");
        assertThat(reply.text()).contains("limit '&lt;b&gt;' is not a whole number");
    }

    @Test
    void awkwardNamesSurviveLinks() {
        for (String name : Stream.concat(Site.AWKWARD_NAMES.stream(), Stream.of("10/20 50%+a;b#c?.d"))
                .toList()) {
            Reply reply = viewer.get(Links.to("/probe/query/" + Links.encode(name), "part", name, "limit", 5000))
                    .expect(200);
            assertThat(Json.read(reply.bytes(), String[].class)).containsExactly(name, name, "1000+0");
        }
        assertThat(viewer.get("/probe/query/x").text()).isEqualTo("[\"x\",\"null\",\"50+0\"]");
    }

    @Test
    void aRouteCanStillBindTheBodyOfAForm() {
        byte[] large = ("a=" + "b".repeat(3_000_000)).getBytes(StandardCharsets.UTF_8);
        assertThat(viewer.send("POST", "/probe/bytes", "application/x-www-form-urlencoded", large)
                        .expect(200)
                        .text())
                .isEqualTo(Sha256.of(large));
    }

    @Test
    void assetsAreCachedByContent() {
        Reply htmx = site.anonymous().get("/assets/htmx.js").expect(200);
        assertThat(htmx.header("Content-Type")).startsWith("text/javascript");
        site.anonymous()
                .with("If-None-Match", htmx.header("ETag"))
                .get("/assets/htmx.js")
                .expect(304);
        site.anonymous().get("/assets/..%2Fapplication.properties").expect(404);
    }

    @Test
    void aFormShowsItsRefusalInPlace() {
        try (Browser browser = site.browser(Role.VIEWER).expectError("422")) {
            browser.open("/account")
                    .type("[name=current]", "x")
                    .type("[name=password]", "first of two")
                    .type("[name=again]", "second of two")
                    .press("Change password")
                    .sees("form .refusal", "the two passwords differ");
            assertThat(browser.find("[name=current]").getDomProperty("value")).isEqualTo("x");
        }
    }
}
