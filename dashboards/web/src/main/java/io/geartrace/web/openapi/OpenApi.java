package io.geartrace.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.geartrace.model.Software;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import java.util.Comparator;
import java.util.Locale;

/** The OpenAPI 3.1 description of every route that has an {@link Operation}, made from the router itself. */
@Controller("/api/v1/openapi.json")
final class OpenApi {
    private final Router router;
    private final ObjectMapper mapper;

    OpenApi(Router router, ObjectMapper mapper) {
        this.router = router;
        this.mapper = mapper;
    }

    @Allow(Role.VIEWER)
    @Get
    @Operation("Get this description as OpenAPI 3.1")
    JsonNode document() {
        var schemas = new Schemas(mapper);
        var operations = new Operations(mapper, schemas);
        ObjectNode document = mapper.createObjectNode().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", "GearTrace")
                .put("version", Software.VERSION)
                .put(
                        "description",
                        "Lengths are mm, deviations µm and times UTC. A field that does not apply is absent."
                                + " x-role names the least role that may use a route.");
        document.putArray("security").addObject().putArray("token");
        ObjectNode paths = document.putObject("paths");
        router.uriRoutes()
                .filter(route -> route.getHttpMethod() != HttpMethod.HEAD)
                .sorted(Comparator.<UriRouteInfo<?, ?>, String>comparing(Operations::path)
                        .thenComparing(route -> route.getHttpMethod()))
                .forEach(route -> {
                    Operation operation =
                            route.getTargetMethod().getTargetMethod().getAnnotation(Operation.class);
                    if (operation != null) {
                        merge(
                                paths.withObjectProperty(Operations.path(route)),
                                route.getHttpMethodName().toLowerCase(Locale.ROOT),
                                operations.describe(route, operation));
                    }
                });
        ObjectNode components = document.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        components.putObject("schemas").setAll(schemas.named());
        return document;
    }

    /** Routes that differ only in the media type that they take are one operation. */
    private static void merge(ObjectNode path, String method, ObjectNode operation) {
        if (!path.has(method)) {
            path.set(method, operation);
        } else if (operation.at("/requestBody/content") instanceof ObjectNode more) {
            path.withObject("/" + method + "/requestBody/content").setAll(more);
        }
    }
}
