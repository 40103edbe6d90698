package io.geartrace.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.ProbeRoutes;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import io.micronaut.web.router.Router;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Walks the router, so that a route added tomorrow is held to the same rules. */
class EveryRouteTest {
    /** All that may be used without a role. Adding to it is a decision, not a side effect. */
    private static final Set<String> OPEN = Set.of(
            "GET /health",
            "GET /assets/{name}",
            "GET /login",
            "POST /login",
            "GET /setup",
            "POST /setup",
            "GET /verify/{number}/{code}",
            "POST /verify",
            "GET /wall/{secret}");

    /** What a viewer may post: it concerns the viewer's own account, or computes without storing. */
    private static final Set<String> HARMLESS_POSTS =
            Set.of("POST /logout", "POST /api/v1/certificates/verification", "POST /account/password");

    private final Site site = Site.shared();

    private record Route(String method, String template, Optional<Role> role, boolean open) {
        Reply call(Client client) {
            String path = template.replaceAll("\\{[?&][^}]*}", "").replaceAll("\\{[^}]*}", "1");
            return client.send(method, path, null, new byte[0]);
        }

        boolean changes() {
            return !Set.of("GET", "HEAD").contains(method);
        }

        @Override
        public String toString() {
            return method.replace("HEAD", "GET") + " " + template;
        }
    }

    private List<Route> routes() {
        return site.bean(Router.class)
                .uriRoutes()
                .filter(route -> route.getDeclaringType() != ProbeRoutes.class)
                .map(route -> new Route(
                        route.getHttpMethodName(),
                        route.getUriMatchTemplate().toString(),
                        route.getAnnotationMetadata().enumValue(Allow.class, Role.class),
                        route.getAnnotationMetadata().hasAnnotation(Open.class)))
                .toList();
    }

    private List<Route> guarded() {
        List<Route> guarded =
                routes().stream().filter(route -> route.role().isPresent()).toList();
        assertThat(guarded).hasSizeGreaterThan(40);
        return guarded;
    }

    @Test
    void everyRouteNamesARoleOrIsKnownToBeOpen() {
        assertThat(routes())
                .filteredOn(route -> route.role().isEmpty())
                .allSatisfy(route ->
                        assertThat(route.open()).as("%s names no role", route).isTrue())
                .extracting(Route::toString)
                .isSubsetOf(OPEN);
    }

    @Test
    void aRouteWithoutARoleRefusesEvenAnAdmin() {
        assertThat(site.as(Role.ADMIN).get("/probe/undeclared").problem(403)).contains("names no role");
    }

    @Test
    void everyRouteRefusesAMissingOrUnknownToken() {
        for (Route route : guarded()) {
            assertThat(route.call(site.anonymous()).expect(401).header("WWW-Authenticate"))
                    .isEqualTo("Bearer");
            route.call(site.anonymous().with("Authorization", "Bearer gt_unknown"))
                    .expect(401);
        }
    }

    @Test
    void everyRouteRefusesEveryLowerRoleByTokenAndBySession() {
        for (Role role : Role.values()) {
            List<Client> clients =
                    role == Role.WALL ? List.of(site.as(role)) : List.of(site.as(role), site.loggedIn(role));
            guarded().stream()
                    .filter(route -> !role.includes(route.role().orElseThrow()))
                    .forEach(route ->
                            clients.forEach(client -> route.call(client).expect(403)));
        }
    }

    @Test
    void everyReadingRouteAdmitsItsOwnRoleAndDoesNotFail() {
        // The one never ends, and the other needs Kafka.
        guarded().stream()
                .filter(route -> route.method().equals("GET")
                        && !Set.of("/events", "/metrics").contains(route.template()))
                .forEach(route -> assertThat(
                                route.call(site.as(route.role().orElseThrow())).status())
                        .as("%s", route)
                        .isNotIn(401, 403, 500));
    }

    @Test
    void everyChangeNeedsTheTokenAgainstForgery() {
        Client withoutToken = site.anonymous().with("Cookie", Cookies.SESSION.key() + "=" + site.session(Role.ADMIN));
        Client crossSite = site.loggedIn(Role.ADMIN).with("Sec-Fetch-Site", "cross-site");
        for (Route route : routes().stream().filter(Route::changes).toList()) {
            assertThat(route.call(withoutToken).problem(403)).contains("another site");
            assertThat(route.call(crossSite).problem(403)).contains("another site");
        }
    }

    @Test
    void aViewerChangesNothingAndAWallLinkSeesOnlyTheBoard() {
        assertThat(guarded())
                .filteredOn(route ->
                        route.changes() && Role.VIEWER.includes(route.role().orElseThrow()))
                .extracting(Route::toString)
                .isSubsetOf(HARMLESS_POSTS);
        assertThat(guarded())
                .filteredOn(route -> route.role().orElseThrow() == Role.WALL)
                .extracting(Route::toString)
                .containsOnly("GET /wall", "GET /events", "GET /api/v1/board");
    }

    @Test
    void pagesCarryAStrictContentSecurityPolicy() {
        for (Reply reply : List.of(
                site.as(Role.VIEWER).get("/"),
                site.anonymous().get("/nothing"),
                site.anonymous().get("/"))) {
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
    }
}
