package io.geartrace.app.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A script's view of a running server, or of InfluxDB. */
public record Api(URI address, String token, HttpClient http) {
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("geartrace.patience", 180));
    private static final HttpClient PLAIN =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(URI address, String token) {
        this(address, token, PLAIN);
    }

    public static Api of(URI address, Path data) {
        try {
            return new Api(
                    address, Files.readString(data.resolve("admin.token")).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public HttpResponse<byte[]> get(String path) {
        return send(request(path).GET());
    }

    public JsonNode json(String path) {
        HttpResponse<byte[]> response = get(path);
        assertThat(response.statusCode())
                .as("%s: %s", path, new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(200);
        return Json.read(response.body(), JsonNode.class);
    }

    public long total(String path) {
        return json(path).get("total").asLong();
    }

    public void awaitTotal(String path, long total) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(total(path)).as(path).isEqualTo(total));
    }

    /** With the content type that {@code curl --data-binary} gives. */
    public HttpResponse<byte[]> post(String path, byte[] body) {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Uploads a file and gives its id. */
    public String upload(byte[] file) {
        HttpResponse<byte[]> response = post("/api/v1/inspections", file);
        assertThat(response.statusCode())
                .as(new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(202);
        return Json.read(response.body(), JsonNode.class).get("id").asText();
    }

    public JsonNode awaitInspection(String id) {
        await().atMost(PATIENCE).until(() -> get("/api/v1/inspections/" + id).statusCode() == 200);
        return json("/api/v1/inspections/" + id);
    }

    /** The rows that InfluxDB answers to a query, each with its time first. */
    public static JsonNode influx(String url, String query) {
        return new Api(URI.create(url), "")
                .json("/query?db=geartrace&q=" + encode(query))
                .at("/results/0/series/0/values");
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
