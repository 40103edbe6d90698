package io.geartrace.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Tokens;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Site;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdminTest {
    private final Site site = Site.shared();
    private final Client admin = site.as(Role.ADMIN);

    @Test
    void anAdminAddsAndPromotesAUserAndTheTrailSaysSo() {
        try (Browser browser = site.browser(Role.ADMIN)) {
            browser.open("/admin/users")
                    .type("[name=username]", "李伟")
                    .choose("[name=role]", "viewer")
                    .type("[name=password]", "tip relief 8 µm")
                    .type("[name=again]", "tip relief 8 µm")
                    .press("Add user")
                    .sees(".notice", "Added 李伟 as viewer")
                    .press("李伟")
                    .sees("form h2", "李伟")
                    .choose("[name=role]", "engineer")
                    .press("Save")
                    .sees("tr", "李伟 Engineer")
                    .press("Audit trail")
                    .seesNo(".notice")
                    .sees("tr", "admin 李伟 user.role viewer → engineer");
        }
    }

    @Test
    void aChangeOfRoleReachesAnOpenSessionAtOnce() {
        admin.json("POST", "/api/v1/users", Map.of("name", "Moved", "role", "admin", "password", "a fine password"))
                .expect(201);
        site.session(Role.ADMIN);
        Client moved = site.anonymous()
                .with(
                        "Cookie",
                        Cookies.SESSION.key() + "=" + site.bean(Sessions.class).open("moved", "test"));
        assertThat(moved.get("/api/v1/users").expect(200).text())
                .contains("moved")
                .doesNotContain("$2a$");

        admin.json("PATCH", "/api/v1/users/moved", Map.of("role", "viewer")).expect(200);
        moved.get("/api/v1/users").expect(403);
        admin.json("PATCH", "/api/v1/users/moved", Map.of("enabled", false)).expect(200);
        moved.get("/api/v1/account").expect(401);
    }

    @Test
    void badUsersAreRefusedWithTheCause() {
        assertThat(admin.json("POST", "/api/v1/users", Map.of("name", "x")).problem(400))
                .contains("needs a name, a role and a password");
        assertThat(admin.json(
                                "POST",
                                "/api/v1/users",
                                Map.of("name", "x", "role", "wall", "password", "a fine password"))
                        .problem(422))
                .contains("not 'wall'");
        assertThat(admin.json("PATCH", "/api/v1/users/nobody", "{}").problem(404))
                .isEqualTo("there is no user 'nobody'");
    }

    @Test
    void aTokenWorksUntilItIsRevokedAndIsShownOnce() {
        JsonNode issued = admin.json("POST", "/api/v1/tokens", Map.of("name", "MES", "role", "operator"))
                .expect(201)
                .json();
        String secret = issued.path("secret").asText();
        Client script = site.anonymous().with("Authorization", "Bearer " + secret);
        assertThat(script.get("/api/v1/account").json().path("role").asText()).isEqualTo("operator");
        assertThat(admin.get("/api/v1/tokens").text()
                        + admin.get("/admin/tokens").text()
                        + admin.get("/api/v1/audit").text())
                .contains("MES")
                .doesNotContain(secret);

        admin.delete("/api/v1/tokens/" + issued.at("/token/id")).expect(200);
        assertThat(script.get("/api/v1/account").problem(401)).isEqualTo("the token is unknown or revoked");
    }

    @Test
    void aWallLinkShowsTheBoardAloneUntilItIsRevoked() {
        String link;
        try (Browser browser = site.browser(Role.ADMIN)) {
            link = browser.open("/admin/tokens")
                    .type("#new-wall-link [name=name]", "Grinding cell")
                    .press("Create link")
                    .find("#secret")
                    .getDomProperty("value");
        }
        String path = URI.create(link).getPath();
        try (Browser wall = new Browser(site.address()).expectError("401")) {
            wall.open(path + "?tiles=4").sees("h1", "Floor board");
            assertThat(wall.address()).isEqualTo("/wall?tiles=4");
            assertThat(wall.all("a[href]")).isEmpty();
            wall.open("/stations").sees("h1", "Log in").open("/wall").find("body[data-connected]");

            long id = site.bean(Tokens.class)
                    .find(path.substring("/wall/".length()))
                    .orElseThrow()
                    .id();
            admin.form("/admin/tokens/" + id + "/revoke").expect(303);
            site.announce(LiveFeed.Kind.INSPECTION);
            wall.sees("h1", "Log in");
        }
        site.anonymous().get(path).expect(403);
    }
}
