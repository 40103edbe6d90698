package io.geartrace.web.board;

import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.exceptions.HttpStatusException;
import java.time.Duration;

/** The floor board: with the menu at a desk, and filling the screen on a wall. */
@Controller
@Pages
final class BoardPages {
    /** The longest that browsers keep a cookie; each visit of the link renews it. */
    private static final Duration WALL_COOKIE_AGE = Duration.ofDays(400);

    private final Floor floor;
    private final Tokens tokens;
    private final WebSettings settings;

    BoardPages(Floor floor, Tokens tokens, WebSettings settings) {
        this.floor = floor;
        this.tokens = tokens;
        this.settings = settings;
    }

    @Allow(Role.VIEWER)
    @Get
    HttpResponse<String> desk(Visit visit) {
        return visit.page("board/desk.jte", floor.board(Floor.View.of(visit.query())));
    }

    @Allow(Role.WALL)
    @Get("/wall")
    HttpResponse<String> wall(Visit visit) {
        return visit.page("board/wall.jte", floor.board(Floor.View.of(visit.query())));
    }

    /** Moves the secret from the address bar, where passers-by could read it, into a cookie. */
    @Open
    @Get("/wall/{secret}")
    HttpResponse<String> wallLink(Visit visit, String secret) {
        if (tokens.use(secret).filter(token -> token.role() == Role.WALL).isEmpty()) {
            throw new HttpStatusException(
                    HttpStatus.FORBIDDEN, "this wall link is unknown or revoked; an admin can make a new one");
        }
        return visit.redirect("/wall" + visit.queryString())
                .cookie(Cookies.WALL.set(secret, settings).maxAge(WALL_COOKIE_AGE));
    }
}
