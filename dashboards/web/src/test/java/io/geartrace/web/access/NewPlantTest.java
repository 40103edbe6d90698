package io.geartrace.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Menu;
import io.geartrace.web.frame.WebSettings;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Two web processes on one new database: an ordinary one, and one in demo mode behind HTTPS. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NewPlantTest {
    private Path directory;
    private Site plant;
    private Site demo;

    @BeforeAll
    void start(@TempDir Path data) {
        directory = data;
        plant = new Site(new WebSettings(data, false, null, false));
        demo = new Site(new WebSettings(data, true, URI.create("https://gears.example"), false));
    }

    @AfterAll
    void stop() {
        plant.close();
        demo.close();
    }

    @Test
    void theFirstAdminComesInByTheTokenFileAndIsKnownToEveryProcess() throws IOException {
        Path file = AdminToken.provide(plant.database(), directory);
        String token = Files.readString(file).strip();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(AdminToken.provide(demo.database(), directory)).content().isEqualToIgnoringNewLines(token);

        String session;
        try (Browser browser = new Browser(plant.address()).expectError("422")) {
            browser.open("/")
                    .sees("h1", "Welcome")
                    .type("[name=token]", "gt_guess")
                    .type("[name=username]", "Ada")
                    .type("[name=password]", "involute helicoid")
                    .type("[name=again]", "involute helicoid", Keys.ENTER)
                    .sees(".refusal", "not the token")
                    .type("[name=token]", token, Keys.ENTER)
                    .sees(".notice", "You are the admin");
            browser.open("/setup").sees("h1", "Log in");
            session = browser.driver()
                    .manage()
                    .getCookieNamed(Cookies.SESSION.key())
                    .getValue();
            assertThat(withSession(demo, session)
                            .get("/api/v1/account")
                            .json()
                            .path("name")
                            .asText())
                    .isEqualTo("ada");
            browser.open("/account").press("Log out").sees("h1", "Log in");
        }
        withSession(plant, session).get("/api/v1/account").expect(401);
        assertThat(plant.anonymous()
                        .with("Authorization", "Bearer " + token)
                        .form(
                                "/setup",
                                "token",
                                token,
                                "username",
                                "second",
                                "password",
                                "involute helicoid",
                                "again",
                                "involute helicoid")
                        .problem(422))
                .contains("an admin already");
    }

    @Test
    void everyEmptyPageSaysWhatToDoNext() {
        for (Menu entry : Menu.values()) {
            assertThat(demo.anonymous().get(entry.path()).expect(200).text())
                    .as(entry.path())
                    .contains("class=\"empty\"");
        }
    }

    @Test
    void theDemoOpensOnLoopbackAlone() throws IOException {
        assertThat(demo.anonymous()
                        .get("/api/v1/account")
                        .expect(200)
                        .json()
                        .path("proof")
                        .asText())
                .isEqualTo("demo");
        plant.anonymous().get("/api/v1/account").expect(401);
        demo.anonymous()
                .with("X-Forwarded-For", "someone")
                .get("/api/v1/account")
                .expect(401);
        demo.anonymous()
                .with("Authorization", "Bearer gt_revoked")
                .get("/api/v1/account")
                .expect(401);
        assertThat(statusForHost("localhost:80")).contains("200");
        assertThat(statusForHost("rebound.example")).contains("401");
        assertThat(statusForHost("localhost.rebound.example")).contains("401");
    }

    @Test
    void theDemoTakesAScriptsPostButNotAnotherSites() {
        String body = "{\"name\": \"x\", \"role\": \"viewer\"}";
        demo.anonymous().json("POST", "/api/v1/tokens", body).expect(201);
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
            demo.anonymous()
                    .with("Origin", origin)
                    .json("POST", "/api/v1/tokens", body)
                    .expect(403);
        }
        demo.anonymous().form("/admin/tokens", "name", "x", "role", "admin").expect(403);
    }

    @Test
    void behindHttpsCookiesAreSecureAndLinksArePublic() {
        Reply page = demo.as(Role.ADMIN)
                .form("/admin/tokens", "name", "Cell 1", "role", "wall")
                .expect(200);
        assertThat(page.text()).contains("https://gears.example/wall/gt_");
        assertThat(page.header("Set-Cookie"))
                .containsIgnoringCase("Secure")
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax");
    }

    @Test
    void settingsReachEveryProcess() {
        plant.as(Role.ADMIN)
                .form("/admin/settings", "units", "inch", "zone", "America/Detroit")
                .expect(303);
        assertThat(demo.anonymous().get("/api/v1/settings").text())
                .isEqualTo("{\"units\":\"inch\",\"paper\":\"a4\",\"zone\":\"America/Detroit\"}");
        assertThat(demo.anonymous().get("/admin/audit").text())
                .containsPattern("\\d E[SD]T<")
                .contains("the default → inch");
        assertThat(plant.as(Role.ADMIN)
                        .json("PATCH", "/api/v1/settings", "{\"zone\": \"Mars\"}")
                        .problem(422))
                .contains("'Mars' is unknown");
    }

    @Test
    void theWallSaysWhenItsServerIsGone() {
        var third = new Site(new WebSettings(directory, true, null, false));
        try (Browser browser = new Browser(third.address()).expectError("net::ERR_")) {
            try (third) {
                browser.open("/wall").find("body[data-connected]");
                browser.seesNo("#offline");
            }
            browser.sees("#offline", "Connection lost at");
            assertThat(browser.find("#board").getCssValue("filter")).contains("grayscale");
        }
    }

    private static Client withSession(Site site, String secret) {
        return site.anonymous().with("Cookie", Cookies.SESSION.key() + "=" + secret);
    }

    /** Java's HTTP client will not send a Host of our choice. The connection is to this test's own server. */
    private String statusForHost(String host) throws IOException {
        try (var socket = new Socket(demo.address().getHost(), demo.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/v1/account HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        }
    }
}
