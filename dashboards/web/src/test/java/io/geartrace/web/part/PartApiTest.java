package io.geartrace.web.part;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Links;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartApiTest {
    private final Client engineer = Site.shared().as(Role.ENGINEER);

    private Reply post(String path, String text) {
        // As curl --data-binary sends it.
        return engineer.send(
                "POST", "/api/v1" + path, "application/x-www-form-urlencoded", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRevisionNeverChanges() {
        String first = "part: API-1\nrevision: A\nlimits: {Fa: 9}  # 100% + more\n";

        post("/parts", first).expect(201);
        post("/parts", first).expect(200);
        assertThat(post("/parts", first.replace('9', '8')).problem(409)).contains("cannot change");
        engineer.json("POST", "/api/v1/parts", "{\"part\": \"API-1\", \"revision\": \"B\", \"limits\": {\"Fa\": 8}}")
                .expect(201);

        assertThat(engineer.get("/api/v1/parts/API-1").json().get("revision").asText())
                .isEqualTo("B");
        assertThat(engineer.get("/api/v1/parts/API-1/revisions/A")
                        .json()
                        .get("source")
                        .asText())
                .isEqualTo(first);
        assertThat(engineer.get("/api/v1/parts/API-1/changes?from=A").json().get("items"))
                .hasToString("[{\"key\":\"limits.Fa\",\"before\":\"9\",\"after\":\"8\"}]");
    }

    @Test
    void aSpecificationThatCouldNotJudgeIsRefused() {
        assertThat(post("/parts", "part: API-2\nlimts: {}").problem(422)).contains("line 2", "did you mean 'limits'");
        assertThat(post("/parts", "part: API-2\naccuracy: {standard: 'iso-1328-1:2013', class: 12}")
                        .problem(422))
                .contains("no class '12'");
        engineer.get("/api/v1/parts/API-2").problem(404);
    }

    @Test
    void historyIsJudgedAgainAndTheEarlierEvaluationsStay() {
        String early = Shop.inspect("API-3", 1);
        String late = Shop.inspect("API-3", 2);
        String tight =
                engineer.get("/api/v1/part-drafts/" + late).json().get("source").asText() + "limits: {Fp: 0.5}\n";

        JsonNode preview = post("/part-previews", tight).expect(200).json();
        assertThat(preview.at("/trials/0/verdict").asText()).isEqualTo("nonconforming");
        assertThat(Shop.evaluations(late)).hasSize(1);
        post("/parts", tight).expect(201);
        JsonNode done = engineer.post("/api/v1/parts/API-3/reevaluate?from=2026-03-02T06:15:00Z")
                .expect(200)
                .json();

        assertThat(done.get("verdictsChanged").asInt()).isEqualTo(1);
        assertThat(Shop.evaluations(early)).hasSize(1);
        assertThat(Shop.evaluations(late))
                .extracting(Evaluation::verdict)
                .containsExactly(Verdict.CONFORMING, Verdict.NONCONFORMING);
    }

    @Test
    void awkwardNamesStayText() {
        for (String awkward : Stream.concat(Site.AWKWARD_NAMES.stream(), Stream.of("a/b 50%.json"))
                .toList()) {
            String name = awkward + " (specified)";
            engineer.form("/parts", "as_form", "true", "source", "", "part", name, "revision", name)
                    .expect(303);

            assertThat(engineer.get("/api/v1/parts/" + Links.encode(name) + "/revisions/" + Links.encode(name))
                            .expect(200)
                            .json()
                            .get("part")
                            .asText())
                    .isEqualTo(name);
            for (String page : List.of(
                    "/parts",
                    PartPages.link(name),
                    Links.to("/parts/edit", "part", name),
                    Links.to("/parts/compare", "part", name, "from", name))) {
                assertThat(engineer.get(page).expect(200).text())
                        .contains("(specified)")
                        .doesNotContain("<script> (");
            }
        }
    }

    @Test
    void aPlantTableJudgesAndCannotBeWithdrawnFromUnderItsPart() {
        post("/standards", "code,works-12\ntitle,Works standard 12\nsymbol,class,limit\nFa,fine,0.2\nFa,rough,50\n")
                .expect(201);
        post("/parts", "part: API-4\naccuracy: {standard: works-12, class: fine}")
                .expect(201);

        Evaluation judged = Shop.evaluations(Shop.inspect("API-4", 1)).get(0);

        assertThat(judged.verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(judged.achievedClass()).isEqualTo("rough");
        assertThat(engineer.delete("/api/v1/standards/works-12/table").problem(422))
                .contains("part API-4");
        assertThat(post("/standards", "code,works-12\nsymbol,class,limit\nFa,rough,50\n")
                        .problem(422))
                .contains("no class 'fine'");
        assertThat(engineer.get("/api/v1/standards/works-12/limits?class=fine&module=2&teeth=30&face_width=20")
                        .json()
                        .at("/limits/Fa")
                        .asDouble())
                .isEqualTo(0.2);
    }

    @Test
    void aReportOutlivesTheTableThatJudgedIt() {
        post("/standards", "code,works-13\nsymbol,class,limit\nFa,fine,0.2\n").expect(201);
        post("/parts", "part: API-GONE\nrevision: A\naccuracy: {standard: works-13, class: fine}")
                .expect(201);
        String id = Shop.evaluations(Shop.inspect("API-GONE", 1)).get(0).id();
        post("/parts", "part: API-GONE\nrevision: B").expect(201);
        engineer.delete("/api/v1/standards/works-13/table").expect(204);

        assertThat(engineer.get("/inspections/" + id).expect(200).text())
                .contains("NONCONFORMING", "The curves cannot be drawn today", "Total profile deviation", "≤ 0.2");
        engineer.get("/api/v1/inspections/" + id + "/report.pdf").expect(200);
    }

    @Test
    void aConfirmationNamesItsUserUntilItIsWithdrawn() {
        String limits = "/api/v1/standards/agma-2015-1/limits?class=A7&module=2&teeth=30&face_width=20";
        post("/parts", "part: API-5\naccuracy: {standard: agma-2015-1, class: A9}")
                .expect(201);
        engineer.json("PUT", "/api/v1/standards/agma-2015-1/confirmation", Map.of("against", " "))
                .problem(422);

        String user = engineer.json("PUT", "/api/v1/standards/agma-2015-1/confirmation", Map.of("against", "our copy"))
                .expect(200)
                .json()
                .at("/confirmation/user")
                .asText();
        Evaluation judged = Shop.evaluations(Shop.inspect("API-5", 1)).get(0);
        engineer.delete("/api/v1/standards/agma-2015-1/confirmation").expect(204);

        assertThat(judged.find("Fp", Flank.LEFT, null).orElseThrow().limitSource())
                .contains("confirmed by " + user);
        assertThat(judged.warnings()).noneMatch(warning -> warning.contains("unconfirmed"));
        assertThat(engineer.get(limits).json().at("/provenance/Fp").asText()).isEqualTo("unconfirmed");
    }

    @ParameterizedTest
    @CsvSource({"A, B", "09, 10", "Z, Z.1", "Rev 2 / Rev 3, Rev 4"})
    void theEditorProposesTheNextFreeRevision(String taken, String next) {
        assertThat(PartEditor.nextRevision(List.of(taken.split(" / ")))).isEqualTo(next);
    }
}
