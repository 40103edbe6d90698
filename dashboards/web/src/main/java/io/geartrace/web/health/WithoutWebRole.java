package io.geartrace.web.health;

import io.geartrace.web.frame.Problems;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Optional;

/** A process without the web role answers for its health and for nothing else. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
@Requires(property = "geartrace.roles.web", value = "false")
final class WithoutWebRole {
    @RequestFilter
    Optional<HttpResponse<?>> refuse(HttpRequest<?> request) {
        return HealthRoutes.PATHS.contains(request.getPath())
                ? Optional.empty()
                : Optional.of(
                        Problems.refuse(request, HttpStatus.NOT_FOUND, "this process does not have the web role"));
    }
}
