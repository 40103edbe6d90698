package io.geartrace.web.account;

import io.geartrace.model.InputException;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Users;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Caller;
import io.geartrace.web.frame.Cookies;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;

/** A user's own account. */
@Controller
@Allow(Role.VIEWER)
@Pages
final class AccountPages {
    private final Users users;
    private final Doorman doorman;

    AccountPages(Users users, Doorman doorman) {
        this.users = users;
        this.doorman = doorman;
    }

    @Get("/account")
    HttpResponse<String> account(Visit visit) {
        return visit.page("account/account.jte");
    }

    @Post("/account/password")
    HttpResponse<String> changePassword(Visit visit) {
        if (!visit.knownBy(Caller.Proof.SESSION)) {
            throw new InputException("only a user who is logged in has a password");
        }
        String hash = Passwords.hash(Passwords.typedTwice(visit.form()));
        if (!doorman.knows(visit, visit.user(), visit.form().verbatim("current"))) {
            throw new InputException("the present password is wrong");
        }
        users.setPassword(visit.user(), hash, visit.user());
        return doorman.letIn(
                visit,
                visit.user(),
                visit.redirect("/account", "Your password is changed, and your other sessions have ended."));
    }

    @Post("/logout")
    HttpResponse<String> logOut(Visit visit, HttpRequest<?> request) {
        return Cookies.SESSION
                .of(request)
                .map(secret -> doorman.letOut(secret, visit.redirect("/login")))
                .orElseGet(() -> visit.redirect("/"));
    }
}
