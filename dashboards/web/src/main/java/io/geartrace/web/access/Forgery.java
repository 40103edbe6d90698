package io.geartrace.web.access;

import io.geartrace.storage.user.Secrets;
import io.geartrace.web.frame.Caller;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.body.CloseableAvailableByteBody;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * Guards against cross-site request forgery twice over: the browser must not say that another site sent the request, and
 * the request must carry a token that follows from a cookie which no other site can read.
 */
@Singleton
final class Forgery {
    private static final String FIELD = "csrf";
    private static final String HEADER = "X-CSRF-Token";
    private static final String NEW_GUEST = Forgery.class.getName();

    private final WebSettings settings;

    Forgery(WebSettings settings) {
        this.settings = settings;
    }

    /** The token for this browser's forms. */
    String token(HttpRequest<?> request) {
        String secret = Cookies.SESSION
                .of(request)
                .or(() -> Cookies.GUEST.of(request))
                .orElseGet(() -> {
                    String guest = Secrets.create();
                    request.setAttribute(NEW_GUEST, guest);
                    return guest;
                });
        return Secrets.hash(FIELD + secret);
    }

    /** Gives a new browser the cookie that its page's token follows from. */
    void remember(HttpRequest<?> request, MutableHttpResponse<?> page) {
        request.getAttribute(NEW_GUEST, String.class)
                .ifPresent(guest -> page.cookie(Cookies.GUEST.set(guest, settings)));
    }

    /** Whether a request that changes something may go on. A form that may is handed to the visit. */
    boolean clears(HttpRequest<?> request, Visit visit) {
        // No browser adds a bearer token by itself.
        boolean needsToken = !visit.knownBy(Caller.Proof.TOKEN);
        if (needsToken && isCrossSite(request)) {
            return false;
        }
        if (request.getPath().startsWith("/api/")) {
            // Every browser names the origin of a post, so a post without one is a script's, and the demo lets it in.
            boolean demoScript =
                    visit.knownBy(Caller.Proof.DEMO) && !request.getHeaders().contains(HttpHeaders.ORIGIN);
            return !needsToken || demoScript || matches(request.getHeaders().get(HEADER), visit);
        }
        Fields form = form(request);
        if (needsToken && !matches(request.getHeaders().get(HEADER), visit) && !matches(form.text(FIELD), visit)) {
            return false;
        }
        visit.accept(form);
        return true;
    }

    private boolean isCrossSite(HttpRequest<?> request) {
        String site = request.getHeaders().get("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin");
        }
        // Over plain HTTP to another machine, browsers send the origin alone.
        String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
        if (origin == null) {
            return false;
        }
        String authority = origin.replaceFirst("^https?://", "");
        URI publicUrl = settings.publicUrl();
        return !authority.equalsIgnoreCase(request.getHeaders().get(HttpHeaders.HOST))
                && !(publicUrl != null && authority.equalsIgnoreCase(publicUrl.getRawAuthority()));
    }

    private static boolean matches(@Nullable String sent, Visit visit) {
        return sent != null
                && MessageDigest.isEqual(
                        sent.getBytes(StandardCharsets.UTF_8), visit.csrfToken().getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a copy of the body, so that the route can still bind it. */
    private static Fields form(HttpRequest<?> request) {
        if (request.getContentType()
                        .filter(MediaType.APPLICATION_FORM_URLENCODED_TYPE::equals)
                        .isEmpty()
                || !(request instanceof ServerHttpRequest<?> received)) {
            return Fields.NONE;
        }
        try (CloseableAvailableByteBody body = received.byteBody()
                .split(ByteBody.SplitBackpressureMode.FASTEST)
                .buffer()
                .join()) {
            return Fields.ofForm(body.toString(StandardCharsets.UTF_8));
        }
    }
}
