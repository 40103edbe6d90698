package io.geartrace.web.admin;

import io.geartrace.model.InputException;
import io.geartrace.storage.Page;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;

/** API tokens and wall links, for an admin's scripts. */
@Controller("/api/v1/tokens")
@Allow(Role.ADMIN)
final class TokensApi {
    record NewToken(String name, Role role) {
        NewToken {
            if (name == null || role == null) {
                throw new InputException("a new token needs a name and a role");
            }
        }
    }

    private final Tokens tokens;

    TokensApi(Tokens tokens) {
        this.tokens = tokens;
    }

    @Get
    @Operation("List tokens, without their secrets")
    Page<Tokens.Token> list(Paging paging) {
        return paging.slice(tokens.list());
    }

    @Post
    @Operation(
            value = "Issue a token",
            status = 201,
            details = "The secret is in this answer alone. With the role wall, /wall/SECRET is a wall link.")
    HttpResponse<Tokens.Issued> issue(Visit visit, @Body NewToken token) {
        return HttpResponse.created(tokens.issue(token.name(), token.role(), visit.user()));
    }

    @Delete("/{id}")
    @Operation("Revoke a token")
    Tokens.Token revoke(Visit visit, long id) {
        return tokens.revoke(id, visit.user()).orElseThrow(() -> Replies.notFound("token", id));
    }
}
