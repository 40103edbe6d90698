package io.geartrace.web.harness;

import io.geartrace.model.Json;
import io.geartrace.web.frame.Links;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends requests with fixed headers. It follows no redirect. */
public record Client(URI site, Map<String, String> headers) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(site, more);
    }

    public Reply get(String path) {
        return send("GET", path, null, new byte[0]);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null, new byte[0]);
    }

    public Reply post(String path) {
        return send("POST", path, null, new byte[0]);
    }

    /** Sends JSON: a string as it is, anything else serialised. */
    public Reply json(String method, String path, Object body) {
        return send(
                method,
                path,
                "application/json",
                body instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : Json.bytes(body));
    }

    /** Posts a form, given as name, value, name, value. */
    public Reply form(String path, Object... fields) {
        return send(
                "POST",
                path,
                "application/x-www-form-urlencoded",
                Links.to("", fields).replaceFirst("^\\?", "").getBytes(StandardCharsets.UTF_8));
    }

    public Reply send(String method, String path, @Nullable String contentType, byte[] body) {
        var request = HttpRequest.newBuilder(site.resolve(path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
