package io.geartrace.web.frame;

import io.geartrace.model.Limits;
import io.geartrace.model.Sha256;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.user.Role;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Routes that exist in tests alone, to try the frame. */
@Controller
public class ProbeRoutes {
    public record Sample(
            Verdict verdict, Instant at, @Nullable String absent, List<String> none, Limits limits) {}

    @Get("/probe/undeclared")
    String undeclared() {
        return "reached";
    }

    @Allow(Role.VIEWER)
    @Get("/probe/fault")
    String fault() {
        throw new IllegalStateException("a secret of the server");
    }

    @Allow(Role.VIEWER)
    @Get("/probe/query/{name}")
    List<String> query(String name, @QueryValue @Nullable String part, Paging paging) {
        return List.of(name, String.valueOf(part), paging.limit() + "+" + paging.offset());
    }

    @Allow(Role.VIEWER)
    @Post("/probe/json")
    Sample json(@Body Sample sample) {
        return sample;
    }

    @Allow(Role.VIEWER)
    @Post("/probe/form")
    @Consumes(MediaType.ALL)
    HttpResponse<String> form(Visit visit) {
        return visit.redirect(
                "/account", visit.form().required("name") + " " + visit.form().number("size"));
    }

    @Allow(Role.VIEWER)
    @Post("/probe/bytes")
    @Consumes(MediaType.ALL)
    String bytes(@Body byte[] body) {
        return Sha256.of(body);
    }
}
