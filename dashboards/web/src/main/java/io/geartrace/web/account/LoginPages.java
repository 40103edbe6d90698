package io.geartrace.web.account;

import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import io.geartrace.storage.user.Users;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in: log-in, and the first run, in which the holder of {@code admin.token} becomes the first admin. */
@Controller
@Pages
public final class LoginPages {
    /** A form as it is shown, or shown again. */
    public record Attempt(
            String name, String next, @Nullable String refusal) {}

    /** A path of this app. Browsers read a second slash or a backslash as the start of another host. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\w\\-.~%!$&'()*+,;=:@/?]*");

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final Database database;
    private final Users users;
    private final Tokens tokens;
    private final Doorman doorman;

    LoginPages(Database database, Users users, Tokens tokens, Doorman doorman) {
        this.database = database;
        this.users = users;
        this.tokens = tokens;
        this.doorman = doorman;
    }

    @Open
    @Get("/login")
    HttpResponse<String> loginForm(Visit visit) {
        return users.list().isEmpty()
                ? visit.redirect("/setup")
                : visit.page("account/login.jte", new Attempt("", next(visit.query()), null));
    }

    @Open
    @Post("/login")
    HttpResponse<String> logIn(Visit visit) {
        Fields form = visit.form();
        String name = form.verbatim("username");
        if (doorman.knows(visit, name, form.verbatim("password"))) {
            return doorman.letIn(visit, name, visit.redirect(next(form)));
        }
        return visit.page("account/login.jte", new Attempt(name, next(form), "The name or the password is wrong."))
                .status(HttpStatus.UNPROCESSABLE_ENTITY);
    }

    @Open
    @Get("/setup")
    HttpResponse<String> setupForm(Visit visit) {
        return users.admins() > 0 ? visit.redirect("/login") : visit.page("account/setup.jte");
    }

    @Open
    @Post("/setup")
    HttpResponse<String> setUp(Visit visit) {
        Fields form = visit.form();
        Tokens.Token token = tokens.use(form.required("token"))
                .filter(found -> found.role() == Role.ADMIN)
                .orElseThrow(() -> new InputException("that is not the token in admin.token"));
        String hash = Passwords.hash(Passwords.typedTwice(form));
        Users.User admin = database.write(sql -> {
            if (users.admins() > 0) {
                throw new InputException("there is an admin already; log in");
            }
            return users.add(form.required("username"), Role.ADMIN, hash, token.actor());
        });
        return doorman.letIn(
                visit, admin.name(), visit.redirect("/admin/users", "You are the admin. Add your colleagues here."));
    }

    private static String next(Fields fields) {
        String next = fields.verbatim("next");
        return LOCAL.matcher(next).matches() && !BROKEN_ESCAPE.matcher(next).find() ? next : "/";
    }
}
