package io.geartrace.web.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.model.message.Evaluated;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.quarantine.Quarantine;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import io.geartrace.web.harness.Site;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntakeApiTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Site SITE = Site.shared();
    private static final String TOKEN =
            SITE.bean(Tokens.class).issue("intake", Role.OPERATOR, "test").secret();

    private static HttpResponse<String> post(String query, String type, byte[] body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(SITE.address().resolve("/api/v1/inspections" + query))
                .header("Authorization", "Bearer " + TOKEN);
        return HTTP.send(
                (type.isEmpty() ? request : request.header("Content-Type", type))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static byte[] sheet(String part) {
        return SimulatedGear.good(new Design(part, 2, 30, 20, 0, 20, 7), 1)
                .measuredBy(Plan.STANDARD.withTeeth(1))
                .traceSheet();
    }

    private static Evaluated archived(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return SITE.bean(Archive.class)
                .find(Json.read(response.body(), Intake.Receipt.class).id())
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "application/octet-stream",
                "application/x-www-form-urlencoded",
                "text/plain; charset=iso-8859-1",
                "text/csv",
                "application/json"
            })
    void theBodyIsTheFileWhateverItsContentType(String type) throws Exception {
        byte[] file = sheet("intake ä&%+ " + type.length());
        String id = archived(post("", type, file)).evaluation().id();
        assertThat(SITE.bean(Archive.class)
                        .sources(id)
                        .get(0)
                        .transfer()
                        .files()
                        .get(0)
                        .bytes())
                .isEqualTo(file);
        assertThat(post("", type, new byte[0]))
                .satisfies(
                        empty -> assertThat(empty.statusCode()).as(empty.body()).isEqualTo(422));
    }

    @Test
    void anImportIsMarkedAsSuch() throws Exception {
        Evaluated evaluated = archived(post("?origin=import&station=old", "text/csv", sheet("intake-import")));
        assertThat(evaluated.origin()).isEqualTo(Origin.IMPORT);
        assertThat(evaluated.station()).isEqualTo("old");
    }

    @Test
    void anUnreadableUploadIsRefusedAndKept() throws Exception {
        byte[] junk = "intake junk".getBytes(StandardCharsets.UTF_8);
        assertThat(post("?name=junk.txt", "text/plain", junk).statusCode()).isEqualTo(422);
        assertThat(SITE.bean(Quarantine.class).files(Sha256.id(Sha256.of(junk))))
                .containsExactly(new RawFile("junk.txt", junk));
    }

    @Test
    void mistakesInTheRequestAreNamed() throws Exception {
        assertThat(post("?zone=Mars", "text/csv", sheet("intake-zone")).body()).contains("400", "Mars");
        assertThat(post("", "multipart/form-data; boundary=x", "--x--".getBytes(StandardCharsets.UTF_8))
                        .statusCode())
                .isBetween(400, 415);
        assertThat(post("", "text/csv", new byte[Transfer.MAX_BYTES + 1]).body())
                .contains("at most 16777216");
    }
}
