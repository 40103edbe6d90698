package io.geartrace.web.frame;

import io.geartrace.model.Json;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** An error as RFC 9457 has it. Programs get it as JSON, and people as a page. */
public record Problem(String type, String title, int status, String detail, String instance) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Fills a response, whose status is set, with the problem in the form that the caller can use. */
    static MutableHttpResponse<Object> answer(HttpRequest<?> request, MutableHttpResponse<?> response, String detail) {
        HttpStatus status = response.status();
        var problem = new Problem("about:blank", status.getReason(), status.getCode(), detail, request.getPath());
        boolean wantsPage = !request.getPath().startsWith("/api/")
                && request.getHeaders().findFirst("Accept").orElse("").contains("text/html");
        Optional<String> page = Visit.of(request)
                .filter(visit -> wantsPage)
                .flatMap(visit -> visit.page("frame/problem.jte", problem).getBody());
        Object body = page.map(html -> html.getBytes(StandardCharsets.UTF_8)).orElseGet(() -> Json.bytes(problem));
        return response.contentType(page.isPresent() ? "text/html; charset=utf-8" : MEDIA_TYPE)
                .body(body);
    }
}
