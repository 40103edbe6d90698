package io.geartrace.web.health;

import io.geartrace.pipeline.health.Health;
import io.geartrace.pipeline.health.PrometheusMetrics;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Open;
import io.geartrace.web.frame.Operation;
import io.micronaut.context.BeanProvider;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Set;

/** What every process serves, whatever its roles. */
@Controller
final class HealthRoutes {
    static final Set<String> PATHS = Set.of("/health", "/metrics");

    private final BeanProvider<Health> health;
    private final BeanProvider<PrometheusMetrics> metrics;

    HealthRoutes(BeanProvider<Health> health, BeanProvider<PrometheusMetrics> metrics) {
        this.health = health;
        this.metrics = metrics;
    }

    @Get("/health")
    @Open
    @Operation(value = "Say whether data can flow", details = "200 while Kafka and the SQL database answer, else 503.")
    HttpResponse<Health.Report> health() {
        Health.Report report = health.get().report();
        return HttpResponse.<Health.Report>status(
                        report.status() == Health.State.UP ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .body(report);
    }

    @Get(value = "/metrics", produces = "text/plain;version=0.0.4;charset=utf-8")
    @Allow(Role.VIEWER)
    @Operation("Give readiness, consumer lag and spool depth to Prometheus")
    String metrics() {
        return metrics.get().scrape();
    }
}
