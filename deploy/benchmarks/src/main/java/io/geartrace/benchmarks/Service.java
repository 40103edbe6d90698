package io.geartrace.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code serve} with its embedded stores on free ports, once it is ready. */
final class Service implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Program program;
    private final String output;
    private final String authorization;

    Service(Path data, String... options) throws IOException, InterruptedException {
        Stream<String> usual =
                Stream.of("serve", "--data", data.toString(), "--port", "0", "--kafka-port", "0", "--influx-port", "0");
        program = new Program(
                data.resolveSibling("serve.log"),
                Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
        output = program.awaitOutput("Ctrl-C");
        authorization =
                "Bearer " + Files.readString(data.resolve("admin.token")).strip();
        for (long start = System.nanoTime(); send(address().resolve("/health")).statusCode() != 200; Thread.sleep(20)) {
            if (Figures.secondsSince(start) > 120) {
                throw new IllegalStateException("serve does not become healthy: "
                        + send(address().resolve("/health")).body());
            }
        }
    }

    URI address() {
        return URI.create(printed("ready at"));
    }

    String kafka() {
        return printed("  Kafka");
    }

    String authorization() {
        return authorization;
    }

    ProcessHandle process() {
        return program.handle();
    }

    ProcessHandle influxd() {
        return process().children().findFirst().orElseThrow();
    }

    String get(String path) throws IOException, InterruptedException {
        return body(address().resolve(path));
    }

    /** How many inspections the archive has. */
    long archived() throws IOException, InterruptedException {
        return Json.read(get("/api/v1/inspections?limit=1"), JsonNode.class)
                .path("total")
                .asLong();
    }

    /** How many inspections have gone the whole way: their results and their SPC statistics are in InfluxDB. */
    long recorded() throws IOException, InterruptedException {
        String stream = " WHERE symbol = 'fHa' AND flank = 'left'";
        return Math.min(
                count("SELECT count(value) FROM metric" + stream), count("SELECT count(phase) FROM control" + stream));
    }

    void awaitRecorded(long total) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (long done = recorded(); done < total; done = recorded()) {
            if (Figures.secondsSince(start) > 900) {
                throw new IllegalStateException("only " + done + " of " + total + " inspections arrived");
            }
            Thread.sleep(500);
        }
    }

    private long count(String query) throws IOException, InterruptedException {
        URI uri = URI.create(
                printed("  InfluxDB") + "/query?db=geartrace&q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
        String answer = http.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                .body();
        return Json.read(answer, JsonNode.class)
                .at("/results/0/series/0/values/0/1")
                .asLong();
    }

    private String printed(String label) {
        Matcher line = Pattern.compile(label + " +(\\S+)").matcher(output);
        if (!line.find()) {
            throw new IllegalStateException("serve printed no '" + label + "':\n" + output);
        }
        return line.group(1);
    }

    private String body(URI uri) throws IOException, InterruptedException {
        HttpResponse<String> response = send(uri);
        if (response.statusCode() != 200) {
            throw new IllegalStateException(uri + " answered " + response.statusCode());
        }
        return response.body();
    }

    private HttpResponse<String> send(URI uri) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(uri)
                        .header("Authorization", authorization)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        program.close();
    }
}
