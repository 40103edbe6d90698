package io.geartrace.web.frame;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.geartrace.charts.display.Display;
import io.geartrace.storage.user.Role;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One request as routes and templates see it: who asks, what was sent, and the ways to answer. A route gets it by
 * declaring a parameter of this type.
 */
public final class Visit {
    private static final String ATTRIBUTE = Visit.class.getName();
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final int LONGEST_NOTICE = 400;

    private final HttpRequest<?> request;
    private final @Nullable Caller caller;
    private final String csrfToken;
    private final WebSettings settings;
    private final Preferences preferences;
    private final Instant begunAt = Instant.now();
    private Fields form = Fields.NONE;
    private @Nullable Fields query;
    private @Nullable Format format;
    private boolean noticeShown;

    private Visit(
            HttpRequest<?> request,
            @Nullable Caller caller,
            String csrfToken,
            WebSettings settings,
            Preferences preferences) {
        this.request = request;
        this.caller = caller;
        this.csrfToken = csrfToken;
        this.settings = settings;
        this.preferences = preferences;
    }

    /** Called once for each request, when its caller is known. */
    public static Visit begin(
            HttpRequest<?> request,
            @Nullable Caller caller,
            String csrfToken,
            WebSettings settings,
            Preferences preferences) {
        var visit = new Visit(request, caller, csrfToken, settings, preferences);
        request.setAttribute(ATTRIBUTE, visit);
        return visit;
    }

    static Optional<Visit> of(HttpRequest<?> request) {
        return request.getAttribute(ATTRIBUTE, Visit.class);
    }

    /** Absent only on an {@link Open} route. */
    public Optional<Caller> caller() {
        return Optional.ofNullable(caller);
    }

    /** The caller's name for the audit trail. */
    public String user() {
        return caller().orElseThrow().name();
    }

    public boolean may(Role role) {
        return caller != null && caller.role().includes(role);
    }

    public boolean knownBy(Caller.Proof proof) {
        return caller != null && caller.proof() == proof;
    }

    /** No later than anything that the route reads. */
    public Instant begunAt() {
        return begunAt;
    }

    public String csrfToken() {
        return csrfToken;
    }

    /** The network address of the peer. Forwarding headers are anyone's to write, so they are not believed. */
    public String address() {
        return request.getRemoteAddress().getAddress().getHostAddress();
    }

    public String path() {
        return request.getPath();
    }

    /** With its question mark, still encoded; empty if there is none. */
    public String queryString() {
        String encoded = request.getUri().getRawQuery();
        return encoded == null ? "" : "?" + encoded;
    }

    public Fields query() {
        if (query == null) {
            query = Fields.ofQuery(request.getUri().getRawQuery());
        }
        return query;
    }

    /** The fields of a URL-encoded form that a browser posted. */
    public Fields form() {
        return form;
    }

    /** Called with a form once it has passed the check against forgery. */
    public void accept(Fields postedForm) {
        form = postedForm;
    }

    public Paging paging() {
        return Paging.of(query());
    }

    /** This page's address with one query parameter changed, or removed by null. The list starts again at its top. */
    public String with(String name, @Nullable Object value) {
        List<@Nullable Object> pairs = new ArrayList<>();
        query().asMap().forEach((key, values) -> {
            if (!key.equals(name) && !key.equals("offset")) {
                values.stream().filter(kept -> !kept.isEmpty()).forEach(kept -> Collections.addAll(pairs, key, kept));
            }
        });
        pairs.add(name);
        pairs.add(value);
        return Links.to(path(), pairs.toArray());
    }

    /** A full address, for links that leave the app. */
    public String absolute(String path) {
        URI publicUrl = settings.publicUrl();
        return publicUrl != null
                ? publicUrl.resolve(path).toString()
                : (settings.https() ? "https://" : "http://")
                        + request.getHeaders().get(HttpHeaders.HOST)
                        + path;
    }

    /** Measured values in the plant's units, as charts and reports show them too. */
    public Display display() {
        return format().display();
    }

    /** Times, counts and codes as pages show them. */
    public Format format() {
        if (format == null) {
            format = new Format(preferences.get());
        }
        return format;
    }

    /** Whether htmx sent the request. */
    boolean htmx() {
        return request.getHeaders().contains("HX-Request");
    }

    /** Renders a template, whole page or fragment, whose parameters are {@code visit} and {@code model}. */
    public MutableHttpResponse<String> page(String template, Object model) {
        var html = new StringOutput();
        TEMPLATES.render(template, Map.of("visit", this, "model", model), html);
        MutableHttpResponse<String> response = HttpResponse.ok(html.toString()).contentType("text/html; charset=utf-8");
        return noticeShown ? response.cookie(Cookies.NOTICE.clear(settings)) : response;
    }

    /** Renders a template whose only parameter is {@code visit}. */
    public MutableHttpResponse<String> page(String template) {
        return page(template, this);
    }

    /** Sends the browser on after a form. */
    public MutableHttpResponse<String> redirect(String path) {
        return htmx()
                ? HttpResponse.<String>noContent().header("HX-Redirect", path)
                : HttpResponse.seeOther(URI.create(path));
    }

    /** Sends the browser on, and tells the user there what was done. */
    public MutableHttpResponse<String> redirect(String path, String notice) {
        String brief = notice.length() > LONGEST_NOTICE ? notice.substring(0, LONGEST_NOTICE) + "…" : notice;
        String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(brief.getBytes(StandardCharsets.UTF_8));
        return redirect(path).cookie(Cookies.NOTICE.set(encoded, settings).maxAge(30));
    }

    /** What the last redirect left to say. It is shown once. */
    public Optional<String> takeNotice() {
        Optional<String> encoded =
                request.getHeaders().contains("X-Live-Refresh") ? Optional.empty() : Cookies.NOTICE.of(request);
        noticeShown = encoded.isPresent();
        try {
            return encoded.map(text -> new String(Base64.getUrlDecoder().decode(text), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }
}
