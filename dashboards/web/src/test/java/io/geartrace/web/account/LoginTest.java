package io.geartrace.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Users;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Client;
import io.geartrace.web.harness.Reply;
import io.geartrace.web.harness.Site;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class LoginTest {
    private static final String PASSWORD = "root fillet 42 µm";
    private static final String HASH = Passwords.hash(PASSWORD);

    private final Site site = Site.shared();
    private final Users users = site.bean(Users.class);

    /** Posts the form as a browser without scripts would: with the page's cookie and hidden field. */
    private Reply logIn(String name, String password, String next) {
        Reply page = site.anonymous().get("/login").expect(200);
        return site.anonymous()
                .with("Cookie", page.cookie())
                .form("/login", "csrf", page.csrfToken(), "username", name, "password", password, "next", next);
    }

    @Test
    void byKeyboardAloneAUserLogsInAndLandsOnThePageAskedFor() {
        users.add("grete", Role.OPERATOR, HASH, "test");
        try (Browser browser = new Browser(site.address())) {
            browser.open("/quarantine?state=dismissed").find("[name=username]:focus");
            new Actions(browser.driver())
                    .sendKeys("Grete", Keys.TAB, PASSWORD, Keys.ENTER)
                    .perform();
            browser.sees("h1", "Quarantine");
            assertThat(browser.address()).isEqualTo("/quarantine?state=dismissed");
            new Actions(browser.driver()).sendKeys(Keys.TAB, Keys.ENTER).perform();
            assertThat(browser.driver().switchTo().activeElement().getTagName()).isEqualTo("main");
        }
    }

    @Test
    void fiveWrongPasswordsLockEvenTheRightOneUntilAnAdminSetsANewOne() {
        users.add("forgetful", Role.VIEWER, HASH, "test");
        for (int i = 0; i < 5; i++) {
            assertThat(logIn("Forgetful", "wrong", "/").expect(422).text())
                    .contains("The name or the password is wrong");
        }
        assertThat(logIn("forgetful", PASSWORD, "/").problem(429)).contains("wait 15 minutes");
        assertThat(site.bean(AuditTrail.class).list("forgetful", 50, 0).items())
                .filteredOn(entry -> entry.action().equals("user.wrong-password"))
                .hasSize(5);

        site.as(Role.ADMIN)
                .json("PATCH", "/api/v1/users/forgetful", Map.of("password", "a new password"))
                .expect(200);
        logIn("forgetful", "a new password", "/").expect(303);
    }

    @Test
    void anUnknownOrDisabledUserGetsTheSameAnswerAsAWrongPassword() {
        users.add("gone", Role.VIEWER, HASH, "test");
        users.change("gone", null, false, "test");
        assertThat(logIn("gone", PASSWORD, "/").expect(422).text()).contains("The name or the password is wrong");
        assertThat(logIn("nobody", "x".repeat(500), "/").expect(422).text())
                .contains("The name or the password is wrong");
    }

    @Test
    void logInNeverLeadsToAnotherSite() {
        users.add("wanderer", Role.VIEWER, HASH, "test");
        for (String next : List.of("//other.example", "https://other.example", "/\\other.example", "/%")) {
            assertThat(logIn("wanderer", PASSWORD, next).expect(303).header("Location"))
                    .isEqualTo("/");
        }
    }

    @Test
    void aNewPasswordEndsTheOtherSessions() {
        users.add("careful", Role.VIEWER, HASH, "test");
        Client here =
                site.anonymous().with("Cookie", logIn("careful", PASSWORD, "/").cookie());
        Client elsewhere =
                site.anonymous().with("Cookie", logIn("careful", PASSWORD, "/").cookie());
        String csrf = here.get("/account").csrfToken();

        assertThat(here.form(
                                "/account/password",
                                "csrf",
                                csrf,
                                "current",
                                "wrong",
                                "password",
                                "another password",
                                "again",
                                "another password")
                        .problem(422))
                .contains("present password");
        elsewhere.get("/account").expect(200);
        here.form(
                        "/account/password",
                        "csrf",
                        csrf,
                        "current",
                        PASSWORD,
                        "password",
                        "another password",
                        "again",
                        "another password")
                .expect(303);
        elsewhere.get("/account").expect(401);
    }

    @Test
    void weakPasswordsAreRefusedAndHashesAreSalted() {
        for (String weak : List.of("short", "aaaaaaaaaaaa", "齿轮七号".repeat(7))) {
            assertThatThrownBy(() -> Passwords.hash(weak)).isInstanceOf(InputException.class);
        }
        assertThat(Passwords.hash(PASSWORD)).startsWith("$2a$11$").isNotEqualTo(HASH);
    }
}
