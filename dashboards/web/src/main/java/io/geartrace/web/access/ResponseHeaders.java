package io.geartrace.web.access;

import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;

/** The headers that tell a browser what a page may do. It is the outermost filter, so that refusals get them too. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ResponseHeaders {
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
            + " frame-ancestors 'none'";

    private final Forgery forgery;

    ResponseHeaders(Forgery forgery) {
        this.forgery = forgery;
    }

    @ResponseFilter
    void protect(HttpRequest<?> request, MutableHttpResponse<?> response) {
        String type = response.getHeaders().findFirst(HttpHeaders.CONTENT_TYPE).orElse("");
        // A browser's PDF viewer does not start under this policy.
        if (!type.startsWith(MediaType.APPLICATION_PDF)) {
            response.header("Content-Security-Policy", CONTENT_POLICY);
        }
        response.header("X-Content-Type-Options", "nosniff").header("Referrer-Policy", "same-origin");
        if (!response.getHeaders().contains(HttpHeaders.CACHE_CONTROL)) {
            response.header(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        if (type.startsWith(MediaType.TEXT_HTML)) {
            forgery.remember(request, response);
        }
    }
}
