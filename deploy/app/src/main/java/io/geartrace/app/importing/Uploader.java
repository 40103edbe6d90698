package io.geartrace.app.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import javax.net.ssl.SSLException;

/** Posts transfers to a running GearTrace. Thread-safe. */
final class Uploader {
    private static final int TRIES = 6;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI server;
    private final String token;
    private final Duration firstPause;
    private volatile boolean reached;

    /** The pause doubles with each try at a server that has gone away. */
    Uploader(URI server, String token, Duration firstPause) {
        this.server = server;
        this.token = token;
        this.firstPause = firstPause;
    }

    /** What became of a transfer. A server that stays away or refuses the token is an {@link InputException}. */
    Outcome send(Transfer transfer) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(server + "/api/v1/inspections?origin=import"))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/vnd.geartrace.envelope")
                .timeout(Duration.ofMinutes(2))
                .POST(HttpRequest.BodyPublishers.ofByteArray(Envelope.seal(transfer)))
                .build();
        for (int attempt = 1; ; attempt++) {
            String trouble;
            try {
                HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
                reached = true;
                if (!Set.of(429, 502, 503, 504).contains(response.statusCode())) {
                    return outcome(response);
                }
                trouble = "cannot take data: " + detail(response);
            } catch (SSLException e) {
                throw new InputException(
                        "no secure connection to " + server + " (" + e.getMessage()
                                + "); if its certificate is the plant's own, see docs/import.md",
                        e);
            } catch (IOException e) {
                if (!reached) {
                    throw new InputException(
                            "no GearTrace answers at " + server + "; start it with 'geartrace serve', or give --url",
                            e);
                }
                trouble = "has stopped answering";
            }
            if (attempt == TRIES) {
                throw new InputException(
                        server + " " + trouble + "; run the import again later, and it goes on from here");
            }
            Thread.sleep(firstPause.toMillis() << (attempt - 1));
        }
    }

    private Outcome outcome(HttpResponse<byte[]> response) {
        JsonNode body = body(response);
        return switch (response.statusCode()) {
            case 202 ->
                body.path("duplicate").asBoolean()
                        ? new Outcome.Known()
                        : new Outcome.Sent(body.path("inspections").asInt());
            case 413, 422, 500 -> new Outcome.Refused(detail(response));
            case 401, 403 -> throw new InputException(server + " does not accept the token: " + detail(response));
            default ->
                throw new InputException(
                        server + " does not answer as GearTrace does (" + detail(response) + "); check --url");
        };
    }

    private static String detail(HttpResponse<byte[]> response) {
        return body(response).path("detail").asText("HTTP status " + response.statusCode());
    }

    /** A proxy's error page is not JSON. */
    private static JsonNode body(HttpResponse<byte[]> response) {
        try {
            return Json.read(response.body(), JsonNode.class);
        } catch (InputException notJson) {
            return MissingNode.getInstance();
        }
    }
}
