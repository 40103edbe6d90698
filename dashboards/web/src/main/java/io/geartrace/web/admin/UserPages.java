package io.geartrace.web.admin;

import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Users;
import io.geartrace.web.account.Passwords;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;

/** The admin's list of users. */
@Controller("/admin/users")
@Pages
@Allow(Role.ADMIN)
final class UserPages {
    private static final String LIST = "/admin/users";

    private final Users users;

    UserPages(Users users) {
        this.users = users;
    }

    @Get
    HttpResponse<String> list(Visit visit) {
        return visit.page("admin/users.jte", users.list());
    }

    @Post
    HttpResponse<String> add(Visit visit) {
        Fields form = visit.form();
        Role role = Role.ofPerson(form.required("role"));
        Users.User user =
                users.add(form.required("username"), role, Passwords.hash(Passwords.typedTwice(form)), visit.user());
        return visit.redirect(LIST, "Added " + user.name() + " as " + role.code() + ".");
    }

    @Get("/{name}")
    HttpResponse<String> edit(Visit visit, String name) {
        return visit.page("admin/user.jte", users.find(name).orElseThrow(() -> Replies.notFound("user", name)));
    }

    @Post("/{name}")
    HttpResponse<String> change(Visit visit, String name) {
        Users.User user = users.change(
                name, visit.form().code("role", Role.class), visit.form().flag("enabled"), visit.user());
        return visit.redirect(LIST, "Saved " + user.name() + ".");
    }

    @Post("/{name}/password")
    HttpResponse<String> setPassword(Visit visit, String name) {
        users.setPassword(name, Passwords.hash(Passwords.typedTwice(visit.form())), visit.user());
        return visit.redirect(LIST, name + " has a new password, and is logged out everywhere.");
    }
}
