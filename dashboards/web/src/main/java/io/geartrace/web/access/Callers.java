package io.geartrace.web.access;

import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Sessions;
import io.geartrace.storage.user.Tokens;
import io.geartrace.storage.user.Users;
import io.geartrace.web.frame.Caller;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out who sent a request: by token, else by session, else as the demo's user, else by wall link. */
@Singleton
final class Callers {
    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via");

    private final Tokens tokens;
    private final Sessions sessions;
    private final WebSettings settings;

    Callers(Tokens tokens, Sessions sessions, WebSettings settings) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.settings = settings;
    }

    Optional<Caller> identify(HttpRequest<?> request) {
        Matcher bearer = BEARER.matcher(
                request.getHeaders().findFirst(HttpHeaders.AUTHORIZATION).orElse(""));
        if (bearer.matches()) {
            // A bad token is never made good by a cookie or the demo.
            return tokens.use(bearer.group(1))
                    .map(token -> new Caller(token.actor(), token.role(), Caller.Proof.TOKEN));
        }
        return Cookies.SESSION
                .of(request)
                .flatMap(sessions::find)
                .map(user -> new Caller(user.name(), user.role(), Caller.Proof.SESSION))
                .or(() -> settings.demo() && isLocal(request)
                        ? Optional.of(new Caller(Users.DEMO, Role.ADMIN, Caller.Proof.DEMO))
                        : Optional.empty())
                .or(() -> Cookies.WALL
                        .of(request)
                        .flatMap(tokens::use)
                        .map(token -> new Caller(token.actor(), Role.WALL, Caller.Proof.WALL_LINK)));
    }

    /**
     * The peer's address alone is not enough: a foreign page can point its own name at 127.0.0.1 (DNS rebinding), and a
     * proxy on this machine makes everyone look local.
     */
    private static boolean isLocal(HttpRequest<?> request) {
        return request.getRemoteAddress().getAddress().isLoopbackAddress()
                && LOOPBACK_HOST
                        .matcher(
                                request.getHeaders().findFirst(HttpHeaders.HOST).orElse(""))
                        .matches()
                && PROXY_HEADERS.stream().noneMatch(request.getHeaders()::contains);
    }
}
