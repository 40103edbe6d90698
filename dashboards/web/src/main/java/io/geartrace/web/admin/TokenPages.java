package io.geartrace.web.admin;

import io.geartrace.model.Coded;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The admin's list of API tokens and wall links. */
@Controller("/admin/tokens")
@Pages
@Allow(Role.ADMIN)
public final class TokenPages {
    /** The list, and the token that was issued just now. */
    public record Listing(List<Tokens.Token> tokens, Tokens.@Nullable Issued issued) {}

    private final Tokens tokens;

    TokenPages(Tokens tokens) {
        this.tokens = tokens;
    }

    @Get
    HttpResponse<String> list(Visit visit) {
        return visit.page("admin/tokens.jte", new Listing(tokens.list(), null));
    }

    /** Answers with the page itself: a redirect would have to carry the secret. */
    @Post
    HttpResponse<String> issue(Visit visit) {
        Role role = Coded.parse(Role.class, visit.form().required("role"), "role");
        Tokens.Issued issued = tokens.issue(visit.form().required("name"), role, visit.user());
        return visit.page("admin/tokens.jte", new Listing(tokens.list(), issued));
    }

    @Post("/{id}/revoke")
    HttpResponse<String> revoke(Visit visit, long id) {
        Tokens.Token token = tokens.revoke(id, visit.user()).orElseThrow(() -> Replies.notFound("token", id));
        return visit.redirect("/admin/tokens", "Revoked " + token.name() + ".");
    }
}
