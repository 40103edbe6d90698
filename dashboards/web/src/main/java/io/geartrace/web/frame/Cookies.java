package io.geartrace.web.frame;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.util.Optional;

/** The app's cookies. Scripts cannot read them, and other sites' posts do not carry them. */
public enum Cookies {
    SESSION("geartrace_session"),
    WALL("geartrace_wall"),
    /** Ties a form to a browser that has no session. */
    GUEST("geartrace_guest"),
    /** A line to show on the page after a redirect. */
    NOTICE("geartrace_notice");

    private final String key;

    Cookies(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    public Optional<String> of(HttpRequest<?> request) {
        return request.getCookies().findCookie(key).map(Cookie::getValue).filter(value -> !value.isEmpty());
    }

    /** Lasts until the browser is closed, unless it is given an age. */
    public Cookie set(String value, WebSettings settings) {
        return Cookie.of(key, value)
                .path("/")
                .httpOnly(true)
                .sameSite(SameSite.Lax)
                .secure(settings.secure());
    }

    public Cookie clear(WebSettings settings) {
        return set("", settings).maxAge(0);
    }
}
