package io.geartrace.web.admin;

import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Users;
import io.geartrace.web.account.Passwords;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import org.jspecify.annotations.Nullable;

/** Users, for an admin's scripts. */
@Controller("/api/v1/users")
@Allow(Role.ADMIN)
final class UsersApi {
    record NewUser(String name, Role role, String password) {
        NewUser {
            if (name == null || role == null || password == null) {
                throw new InputException("a new user needs a name, a role and a password");
            }
        }
    }

    record UserChange(
            @Nullable Role role,
            @Nullable Boolean enabled,
            @Nullable String password) {}

    private final Database database;
    private final Users users;

    UsersApi(Database database, Users users) {
        this.database = database;
        this.users = users;
    }

    @Get
    @Operation("List users")
    Page<Users.User> list(Paging paging) {
        return paging.slice(users.list());
    }

    @Post
    @Operation(value = "Add a user", status = 201)
    HttpResponse<Users.User> add(Visit visit, @Body NewUser user) {
        return HttpResponse.created(users.add(user.name(), user.role(), Passwords.hash(user.password()), visit.user()));
    }

    @Patch("/{name}")
    @Operation(
            value = "Change a user's role or password, or disable the user",
            details = "Absent fields stay as they are. Disabling, or a new password, ends the user's sessions.")
    Users.User change(Visit visit, String name, @Body UserChange change) {
        if (users.find(name).isEmpty()) {
            throw Replies.notFound("user", name);
        }
        String hash = change.password() == null ? null : Passwords.hash(change.password());
        return database.write(sql -> {
            if (hash != null) {
                users.setPassword(name, hash, visit.user());
            }
            return users.change(name, change.role(), change.enabled(), visit.user());
        });
    }
}
