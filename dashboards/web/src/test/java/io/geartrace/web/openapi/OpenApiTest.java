package io.geartrace.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Site;
import io.micronaut.http.HttpMethod;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    private final Site site = Site.shared();
    private final JsonNode document =
            site.as(Role.VIEWER).get("/api/v1/openapi.json").expect(200).json();

    @Test
    void everyApiRouteIsDescribed() {
        List<UriRouteInfo<?, ?>> routes = site.bean(Router.class)
                .uriRoutes()
                .filter(route -> Operations.path(route).startsWith("/api/") && route.getHttpMethod() != HttpMethod.HEAD)
                .toList();
        assertThat(routes)
                .hasSizeGreaterThan(15)
                .allSatisfy(route -> assertThat(document.path("paths")
                                .path(Operations.path(route))
                                .path(route.getHttpMethodName().toLowerCase(Locale.ROOT))
                                .path("summary")
                                .asText())
                        .as("@Operation on %s", route)
                        .isNotEmpty());
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void swaggersParserFindsNoFault() {
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(document.toString(), null, new ParseOptions());
        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths()).containsKeys("/health", "/api/v1/inspections");
    }

    @Test
    void everyReferenceResolves() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }

    @Test
    void schemasFollowTheJson() {
        JsonNode issue = document.at("/paths/~1api~1v1~1tokens/post");
        assertThat(issue.path("x-role").asText()).isEqualTo("admin");
        assertThat(issue.at("/responses/201/content/application~1json/schema/$ref")
                        .asText())
                .endsWith("/TokenIssued");
        JsonNode inspection = document.at("/components/schemas/InspectionSummary");
        assertThat(inspection.at("/properties/class/type").asText()).isEqualTo("string");
        assertThat(inspection.at("/properties/measuredAt/format").asText()).isEqualTo("date-time");
        assertThat(inspection.at("/properties/verdict/enum").toString()).contains("\"not-judged\"");
        assertThat(inspection.path("required").toString()).contains("\"part\"").doesNotContain("\"serial\"");
        assertThat(document.at("/paths/~1api~1v1~1quarantine/get/parameters").findValuesAsText("name"))
                .containsExactly("state", "limit", "offset");
    }

    @Test
    void thePageShowsRoutesAndSchemas() {
        try (Browser browser = site.browser(Role.VIEWER)) {
            browser.open("/docs/api")
                    .click("#routes-stations summary")
                    .sees("#routes-stations dd", "how many items to skip")
                    .sees("#schema-StationHealth", "lastTransferAt?");
        }
    }
}
