package io.geartrace.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The OpenAPI description as a page that needs no script and no internet. */
@Controller("/docs/api")
@Pages
public final class ReferencePage {
    /** An OpenAPI operation with its place. */
    public record Route(String method, String path, JsonNode operation) {}

    /** Routes by subject, and object schemas by name. */
    public record Reference(Map<String, List<Route>> subjects, JsonNode schemas) {}

    private final OpenApi openApi;

    ReferencePage(OpenApi openApi) {
        this.openApi = openApi;
    }

    @Allow(Role.VIEWER)
    @Get
    HttpResponse<String> reference(Visit visit) {
        JsonNode document = openApi.document();
        Map<String, List<Route>> subjects = document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method ->
                                new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .collect(Collectors.groupingBy(
                        route -> route.operation().at("/tags/0").asText(), TreeMap::new, Collectors.toList()));
        return visit.page("openapi/reference.jte", new Reference(subjects, document.at("/components/schemas")));
    }
}
