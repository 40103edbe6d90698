package io.geartrace.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.model.Json;
import io.geartrace.web.frame.Problem;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The server's answer. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(bytes(), JsonNode.class);
    }

    /** Empty if absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** The first cookie that it sets, as a browser would send it back. */
    public String cookie() {
        return header("Set-Cookie").replaceFirst(";.*", "");
    }

    /** The page's token against forgery. */
    public String csrfToken() {
        return Pattern.compile("name=\"csrf\" content=\"(\\w+)")
                .matcher(text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Fails, showing the body, unless the status is this one. */
    public Reply expect(int status) {
        assertThat(status())
                .as(() -> response.request() + " answered " + text())
                .isEqualTo(status);
        return this;
    }

    /** Fails unless this is a problem document of this status, and gives its detail. */
    public String problem(int status) {
        expect(status);
        assertThat(header("Content-Type")).isEqualTo(Problem.MEDIA_TYPE);
        assertThat(json().path("status").asInt()).isEqualTo(status);
        return json().path("detail").asText();
    }
}
