package io.geartrace.web.access;

import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Caller;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.Preferences;
import io.geartrace.web.frame.Problems;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.core.annotation.AnnotationMetadata;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.web.router.RouteAttributes;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** The one door: every request passes the rate limit, its route's role and the check against forgery, in that order. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class AccessFilter {
    private static final Set<HttpMethod> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD);

    private final Callers callers;
    private final Forgery forgery;
    private final RateLimit rate;
    private final WebSettings settings;
    private final Preferences preferences;

    AccessFilter(Callers callers, Forgery forgery, RateLimit rate, WebSettings settings, Preferences preferences) {
        this.callers = callers;
        this.forgery = forgery;
        this.rate = rate;
        this.settings = settings;
        this.preferences = preferences;
    }

    /** Gives the refusal, or nothing to let the request on. */
    @RequestFilter
    @ExecuteOn(TaskExecutors.BLOCKING)
    Optional<HttpResponse<?>> admit(HttpRequest<?> request) {
        Visit visit = Visit.begin(
                request, callers.identify(request).orElse(null), forgery.token(request), settings, preferences);
        if (!rate.admit(visit.caller().map(Caller::name).orElse("") + "@" + visit.address(), Instant.now())) {
            return Optional.of(Problems.refuse(
                            request,
                            HttpStatus.TOO_MANY_REQUESTS,
                            "more than " + RateLimit.PER_MINUTE + " requests in a minute")
                    .header(HttpHeaders.RETRY_AFTER, "60"));
        }
        // Without a route nothing can run, and the framework answers 404 or 405.
        return RouteAttributes.getRouteInfo(request)
                .flatMap(route -> refusal(request, visit, route.getAnnotationMetadata()));
    }

    private Optional<HttpResponse<?>> refusal(HttpRequest<?> request, Visit visit, AnnotationMetadata route) {
        Optional<Role> needed = route.enumValue(Allow.class, Role.class);
        if (needed.isEmpty() && !route.hasAnnotation(Open.class)) {
            return forbidden(request, "this route names no role, so nobody may use it");
        }
        if (needed.isPresent() && !visit.may(needed.get())) {
            return visit.caller().isEmpty() || visit.knownBy(Caller.Proof.WALL_LINK)
                    ? Optional.of(askWho(request, visit))
                    : forbidden(
                            request,
                            "this needs the role " + needed.get().code() + ", and yours is "
                                    + visit.caller().orElseThrow().role().code());
        }
        if (!READING.contains(request.getMethod()) && !forgery.clears(request, visit)) {
            return forbidden(
                    request, "this form is out of date or came from another site; reload the page and try again");
        }
        return Optional.empty();
    }

    private static Optional<HttpResponse<?>> forbidden(HttpRequest<?> request, String why) {
        return Optional.of(Problems.refuse(request, HttpStatus.FORBIDDEN, why));
    }

    private static HttpResponse<?> askWho(HttpRequest<?> request, Visit visit) {
        boolean navigating = request.getMethod() == HttpMethod.GET
                && request.getHeaders().findFirst(HttpHeaders.ACCEPT).orElse("").contains(MediaType.TEXT_HTML);
        if (navigating) {
            String wanted = visit.path() + visit.queryString();
            return visit.redirect(Links.to("/login", "next", wanted.equals("/") ? null : wanted));
        }
        String why = request.getHeaders().contains(HttpHeaders.AUTHORIZATION)
                ? "the token is unknown or revoked"
                : "log in, or send an API token as 'Authorization: Bearer TOKEN'";
        return Problems.refuse(request, HttpStatus.UNAUTHORIZED, why).header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
}
