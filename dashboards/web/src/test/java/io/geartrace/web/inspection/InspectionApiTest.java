package io.geartrace.web.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.formats.Formats;
import io.geartrace.model.Flank;
import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.TestData;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionApiTest {
    private static final String API = "/api/v1/inspections";
    private static final String PART = "API-1";
    private static final List<String> IDS = new ArrayList<>();

    private final Client viewer = Site.shared().as(Role.VIEWER);

    @BeforeAll
    static void measureFourGearsOfWhichTheLastFails() {
        IntStream.range(0, 3)
                .forEach(n -> IDS.add(Gears.archive(Gears.gear(PART, n).traceSheet())));
        IDS.add(Gears.archive(Gears.gear(PART, 3).with(new Fault.Helix(0.08)).traceSheet()));
    }

    @ParameterizedTest
    @CsvSource({
        "'', S3 S2 S1 S0, 4",
        "limit=2&offset=1, S2 S1, 4",
        "serial=S1, S1, 1",
        "lot=lot-1, S3 S1, 2",
        "machine=hobber-0, S2 S0, 2",
        "tool=hob-1, S3 S1, 2",
        "verdict=nonconforming, S3, 1",
        "kind=hob, '', 0",
        "from=2026-03-03&to=2026-03-04, S2 S1, 2",
        "from=2026-03-03T12:00:00Z&to=2026-03-04T13:00:00+01:00, S1, 1"
    })
    void searchesNewestFirst(String filter, String serials, int total) {
        JsonNode found =
                viewer.get(API + "?part=" + PART + "&" + filter).expect(200).json();

        assertThat(String.join(" ", found.path("items").findValuesAsText("serial")))
                .isEqualTo(serials);
        assertThat(found.path("total").asInt()).isEqualTo(total);
    }

    @Test
    void mistakesAreNamed() {
        assertThat(viewer.get(API + "?from=yesterday").problem(400)).contains("from 'yesterday'");
        assertThat(viewer.get(API + "?verdict=good").problem(400)).contains("conforming");
        assertThat(viewer.get(API + "/" + IDS.get(0) + "/report.pdf?magnification=0")
                        .problem(400))
                .contains("magnification");
        assertThat(viewer.get(API + "/" + IDS.get(0) + "/raw?file=2").problem(404))
                .contains("file");
        assertThat(viewer.get(API + "/" + IDS.get(0) + "?evaluation=9").problem(404))
                .contains("evaluation");
        for (String resource : List.of("", "/raw", "/files", "/report.pdf", "/traces", "/evaluations")) {
            assertThat(viewer.get(API + "/none" + resource).problem(404)).contains("inspection 'none'");
        }
    }

    @Test
    void aRealWheelComesBackWithItsTestersValuesItsBytesAndItsReport() throws IOException {
        byte[] raw = TestData.bytes("klingelnberg/wheel.mka");
        String path = API + "/" + Gears.archive(raw);

        Evaluation evaluation = Json.read(viewer.get(path).expect(200).bytes(), Evaluation.class);
        assertThat(evaluation.find("fHa", Flank.LEFT, 44).orElseThrow().value()).isCloseTo(13.7, within(0.1));
        assertThat(viewer.get(path + "/raw").expect(200).bytes()).isEqualTo(raw);
        assertThat(viewer.get(path + "/files").json().at("/items/0/sha256").asText())
                .isEqualTo(Sha256.of(raw));
        JsonNode traces = viewer.get(path + "/traces").expect(200).json();
        assertThat(traces.at("/items/0/positions")).hasSize(480);
        assertThat(traces.at("/items/0/deviations")).hasSize(480).anyMatch(JsonNode::isNull);
        Reply report = viewer.get(path + "/report.pdf?units=inch&paper=letter&magnification=250")
                .expect(200);
        assertThat(report.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(Gears.pdfText(report.bytes()))
                .contains("25.4 /in", "250:1", Sha256.of(raw))
                .doesNotContain("drawn anew");
    }

    @Test
    void anEarlierEvaluationKeepsItsVerdictAndIsMarkedSuperseded() throws IOException {
        String path = API + "/" + Gears.archive(Gears.gear("API-2", 0).traceSheet());
        Site.shared()
                .bean(Parts.class)
                .add("API-2", "B", "{part: API-2, revision: B, limits: {Fp: {upper: 0.1}}}", "test");
        Site.shared().bean(Evaluator.class).reevaluate("API-2", null, "test");

        assertThat(viewer.get(path + "/evaluations").json().path("total").asInt())
                .isEqualTo(2);
        assertThat(viewer.get(path).json().path("verdict").asText()).isEqualTo("nonconforming");
        assertThat(viewer.get(path + "?evaluation=1").json().path("verdict").asText())
                .isEqualTo("conforming");
        assertThat(Gears.pdfText(viewer.get(path + "/report.pdf?evaluation=1").bytes()))
                .contains("Superseded")
                .doesNotContain("NONCONFORMING", "drawn anew");
    }

    @Test
    void theRecordIsReportedWhenItsBytesCanNoLongerBeRead() throws IOException {
        String id =
                Gears.archive(Gears.gear("API-3", 0).with(new Fault.Helix(0.08)).traceSheet());
        byte[] unreadable = Envelope.seal(Transfer.of(
                "lab", Instant.now(), Origin.LIVE, List.of(new RawFile("", new byte[] {'?'})), ReadSettings.NONE));
        Site.shared()
                .database()
                .update(sql -> sql.execute("UPDATE transfers SET envelope = ? WHERE id = ?", unreadable, id));

        assertThat(Gears.pdfText(
                        viewer.get(API + "/" + id + "/report.pdf").expect(200).bytes()))
                .contains("NONCONFORMING", "Helix slope deviation", "cannot be read today");
        viewer.get("/inspections/" + id).expect(200);
    }

    @Test
    void exportsASearchOrChosenInspections() {
        String csv = viewer.get(API + "/export?part=" + PART + "&lot=lot-1")
                .expect(200)
                .text();
        assertThat(csv).startsWith("\uFEFFid,part,");
        assertThat(csv.lines().skip(1).map(line -> line.split(",", 2)[0]).distinct())
                .containsExactly(IDS.get(1), IDS.get(3));

        byte[] dfq = viewer.get(API + "/export?format=dfq&id=" + IDS.get(2) + "&id=" + IDS.get(0))
                .expect(200)
                .bytes();
        assertThat(Formats.read(dfq, ReadSettings.NONE))
                .extracting(inspection -> inspection.header().serial())
                .containsExactly("S0", "S2");
        assertThat(viewer.get(API + "/export?part=none&format=dfq").problem(422))
                .contains("nothing to export");
    }

    @Test
    void filesThatBelongTogetherAreReadTogether() {
        List<UploadApi.Upload> files = List.of(
                upload("run_chr.txt", TestData.bytes("zeiss/run12_chr.txt")),
                upload("笔记.txt", "hello".getBytes(StandardCharsets.UTF_8)),
                upload("run_hdr.txt", TestData.bytes("zeiss/run12_hdr.txt")));

        JsonNode outcomes = Site.shared()
                .as(Role.OPERATOR)
                .json("POST", API + "/batch", new UploadApi.Batch(files))
                .expect(200)
                .json();

        assertThat(outcomes.at("/items/0/files")).hasSize(2);
        assertThat(outcomes.at("/items/0/receipt/inspections").asInt()).isEqualTo(1);
        assertThat(outcomes.at("/items/1/refusal").asText()).contains("format");
        assertThat(Site.shared()
                        .as(Role.OPERATOR)
                        .json("POST", API + "/batch", "{\"files\": [{\"name\": \"a\", \"content\": \"*\"}]}")
                        .problem(422))
                .contains("Base64");
    }

    private static UploadApi.Upload upload(String name, byte[] bytes) {
        return new UploadApi.Upload(name, Base64.getEncoder().encodeToString(bytes));
    }
}
