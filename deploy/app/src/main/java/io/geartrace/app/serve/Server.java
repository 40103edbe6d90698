package io.geartrace.app.serve;

import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.pipeline.bus.Bus;
import io.geartrace.pipeline.bus.KafkaPublisher;
import io.geartrace.pipeline.bus.KafkaSettings;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.bus.Offsets;
import io.geartrace.pipeline.health.Health;
import io.geartrace.pipeline.health.PrometheusMetrics;
import io.geartrace.pipeline.notifier.AlarmConfig;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.web.access.AdminToken;
import io.geartrace.web.frame.WebSettings;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A running GearTrace: its stores, and the Micronaut services of its roles.
 *
 * @param address where its pages are
 * @param influxUrl of the embedded InfluxDB, if it runs one
 */
public record Server(
        URI address, KafkaSettings kafka, @Nullable String influxUrl, Path adminToken, ApplicationContext services) {

    /** Returns once data can flow. All that it starts ends with the lifetime, also when it fails halfway. */
    public static Server start(ServerPlan plan, Lifetime lifetime) {
        Installation installation = plan.installation();
        ServerConfig config = installation.config();
        SpcConfig spc = Objects.requireNonNullElse(config.spc(), SpcConfig.DEFAULT);
        // Mistakes in the configuration are found before anything starts.
        var unused = spc.settings();
        var web = new WebSettings(
                installation.directory(), plan.demo(), installation.publicUrl().orElse(null), config.https() != null);

        installation.create();
        if (plan.embedsKafka() || plan.embedsInflux()) {
            lifetime.keep(installation.lock());
            EmbeddedInflux.stopLeftOver(installation.influxDirectory());
        }
        Map<String, Object> properties =
                properties(plan, Ports.claim(plan.bind(), plan.port(), "pages and API", "--port"));
        Stores stores = Stores.start(plan, lifetime);
        Path adminToken = AdminToken.provide(stores.database(), installation.directory());

        var log = new EvaluationLog(stores.database());
        Offsets offsets = lifetime.keep(new Offsets(stores.kafka()));
        KafkaPublisher publisher = lifetime.keep(new KafkaPublisher(stores.kafka()));
        Bus bus = lifetime.keep(new Bus(stores.kafka(), log));
        Health health = Health.watch(bus, log, offsets, stores.series());
        List<Object> beans = new ArrayList<>(List.of(
                stores.database(),
                publisher,
                bus,
                offsets,
                health,
                web,
                spc,
                alarms(installation),
                new PrometheusMetrics(stores.database(), health, bus, offsets, stores.series())));
        if (stores.series() != null) {
            beans.add(stores.series());
        } else {
            properties.put("geartrace.roles.recorder", false);
        }

        ApplicationContext services = lifetime.keep(ApplicationContext.builder()
                .deduceEnvironment(false)
                .environmentPropertySource(false)
                .banner(false)
                .properties(properties)
                .singletons(beans.toArray())
                .start());
        // The workers stop first, while the services that they call are whole.
        lifetime.keep(bus);
        if (plan.roles().contains(ServerConfig.Role.WEB)) {
            bus.feed(services.getBean(LiveFeed.class));
        }
        EmbeddedServer http = services.getBean(EmbeddedServer.class).start();
        String host = plan.bind().equals("0.0.0.0") || plan.bind().equals("::") ? Ports.LOOPBACK : plan.bind();
        URI address = URI.create(
                http.getScheme() + "://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + http.getPort());
        return new Server(address, stores.kafka(), stores.influxUrl(), adminToken, services);
    }

    private static AlarmConfig alarms(Installation installation) {
        AlarmConfig alarms = Objects.requireNonNullElse(installation.config().alarms(), AlarmConfig.NONE);
        return installation
                .publicUrl()
                .map(url -> alarms.orAddress(url.toString()))
                .orElse(alarms);
    }

    private static Map<String, Object> properties(ServerPlan plan, int port) {
        Map<String, Object> properties =
                new HashMap<>(Map.of("micronaut.server.host", plan.bind(), "micronaut.server.port", port));
        for (ServerConfig.Role role : ServerConfig.Role.values()) {
            properties.put("geartrace.roles." + role.code(), plan.roles().contains(role));
        }
        ServerConfig.Keystore https = plan.installation().config().https();
        if (https != null) {
            properties.putAll(Map.of(
                    "micronaut.server.ssl.enabled",
                    true,
                    "micronaut.server.ssl.port",
                    port,
                    "micronaut.server.ssl.key-store.type",
                    "PKCS12",
                    "micronaut.server.ssl.key-store.path",
                    "file:" + Keystores.checked(https),
                    "micronaut.server.ssl.key-store.password",
                    https.password()));
        }
        return properties;
    }

    /** What a person needs in order to go on. */
    public void describe(PrintWriter out) {
        out.println("GearTrace is ready at " + address);
        out.println("  Kafka      " + kafka.bootstrap());
        if (influxUrl != null) {
            out.println("  InfluxDB   " + influxUrl);
        }
        out.println("  API token  " + adminToken);
        out.println("Ctrl-C stops it.");
        out.flush();
    }
}
