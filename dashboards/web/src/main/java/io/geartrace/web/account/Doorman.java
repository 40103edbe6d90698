package io.geartrace.web.account;

import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.user.LoginThrottle;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Users;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import jakarta.inject.Singleton;

/** Checks passwords, under the throttle and into the audit trail, and hands out sessions. */
@Singleton
final class Doorman {
    private static final int LONGEST_NAME = 64;

    private final Users users;
    private final Sessions sessions;
    private final LoginThrottle throttle;
    private final AuditTrail audit;
    private final WebSettings settings;

    Doorman(Users users, Sessions sessions, LoginThrottle throttle, AuditTrail audit, WebSettings settings) {
        this.users = users;
        this.sessions = sessions;
        this.throttle = throttle;
        this.audit = audit;
        this.settings = settings;
    }

    /** Throws a 429 after too many wrong passwords. */
    boolean knows(Visit visit, String typedName, String password) {
        String name = typedName.substring(0, Math.min(typedName.length(), LONGEST_NAME + 1));
        if (!throttle.admit(name, visit.address())) {
            throw new HttpStatusException(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "too many wrong passwords; wait " + LoginThrottle.WINDOW.toMinutes()
                            + " minutes, or ask an admin for a new password");
        }
        if (Passwords.matches(password, users.passwordHash(name).orElse(null))) {
            throttle.succeeded(name, visit.address());
            return true;
        }
        // An unknown name may be a password typed into the wrong field.
        audit.record(
                "(not logged in)",
                "user.wrong-password",
                users.find(name).map(Users.User::name).orElse("(unknown name)"),
                "from " + visit.address());
        return false;
    }

    /** Adds a new session to an answer. */
    MutableHttpResponse<String> letIn(Visit visit, String name, MutableHttpResponse<String> answer) {
        return answer.cookie(Cookies.SESSION.set(sessions.open(name, visit.address()), settings));
    }

    MutableHttpResponse<String> letOut(String sessionSecret, MutableHttpResponse<String> answer) {
        sessions.close(sessionSecret);
        return answer.cookie(Cookies.SESSION.clear(settings));
    }
}
