package io.geartrace.app.serve;

import io.geartrace.app.embedded.AgentListener;
import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.EmbeddedKafka;
import io.geartrace.app.embedded.Influxd;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.bus.KafkaSettings;
import io.geartrace.pipeline.bus.TopicSetup;
import io.geartrace.storage.Database;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.series.Series;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The three stores of a running server, embedded or outside.
 *
 * @param series absent where this process needs no InfluxDB, or there is none to be had
 */
record Stores(
        Database database,
        KafkaSettings kafka,
        @Nullable Series series,
        @Nullable String influxUrl) {
    private static final Logger LOG = LoggerFactory.getLogger(Stores.class);
    private static final int AGENTS_PORT = 9093;
    private static final int EMBEDDED_PARTITIONS = 4;
    private static final int PLANT_PARTITIONS = 12;

    /** Checks every port first, then starts the stores side by side. */
    static Stores start(ServerPlan plan, Lifetime lifetime) {
        Installation installation = plan.installation();
        ServerConfig config = installation.config();
        int influxPort =
                plan.embedsInflux() ? Ports.claim(Ports.LOOPBACK, plan.influxPort(), "InfluxDB", "--influx-port") : 0;
        int kafkaPort = plan.embedsKafka() ? Ports.claim(Ports.LOOPBACK, plan.kafkaPort(), "Kafka", "--kafka-port") : 0;
        AgentListener agents = agentListener(plan);

        Optional<EmbeddedInflux> influxd = plan.embedsInflux()
                ? Influxd.find()
                        .map(program -> lifetime.keep(
                                EmbeddedInflux.start(program, installation.influxDirectory(), influxPort)))
                : Optional.empty();
        CompletableFuture<Database> opening =
                CompletableFuture.supplyAsync(() -> lifetime.keep(Database.open(installation.database())));

        ServerConfig.Kafka outside = config.kafka();
        KafkaSettings kafka = outside == null
                ? lifetime.keep(EmbeddedKafka.start(installation.kafkaDirectory(), kafkaPort, agents))
                        .settings()
                : new KafkaSettings(outside.bootstrap(), Objects.requireNonNullElse(outside.properties(), Map.of()));
        TopicSetup.ensure(
                kafka,
                outside == null
                        ? EMBEDDED_PARTITIONS
                        : Objects.requireNonNullElse(outside.partitions(), PLANT_PARTITIONS));
        Database database = await(opening);

        if (plan.embedsInflux() && influxd.isEmpty()) {
            LOG.warn(Influxd.HOW_TO_INSTALL);
        } else if (influxd.isPresent() && !influxd.get().awaitReady()) {
            LOG.warn(
                    "influxd did not start, and history waits for it; see {}",
                    influxd.get().log());
        }
        Optional<Series> series = influxd.map(child -> new Series(child.url(), null, null, null))
                .or(() -> plan.usesInflux() ? installation.outsideInflux() : Optional.empty())
                .map(lifetime::keep);
        return new Stores(
                database,
                kafka.withGeneration(new EvaluationLog(database).generation()),
                series.orElse(null),
                influxd.map(EmbeddedInflux::url).orElse(null));
    }

    private static @Nullable AgentListener agentListener(ServerPlan plan) {
        ServerConfig.Agents agents = plan.installation().config().agents();
        if (agents == null) {
            return null;
        }
        if (!plan.embedsKafka()) {
            throw new InputException(
                    "'agents' opens the embedded broker; with an outside Kafka, give the agents accounts there instead");
        }
        if (agents.accounts().isEmpty()
                || agents.accounts().containsKey("ANONYMOUS")
                || agents.accounts().containsValue("")) {
            throw new InputException(
                    "agents.accounts needs at least one name with a password, and no name may be ANONYMOUS");
        }
        String bind = Objects.requireNonNullElse(agents.bind(), "0.0.0.0");
        int port = Ports.claim(
                bind, Objects.requireNonNullElse(agents.port(), AGENTS_PORT), "Kafka, for agents", "agents.port");
        ServerConfig.Keystore tls = agents.tls();
        return new AgentListener(
                bind,
                agents.host(),
                port,
                tls == null ? null : Keystores.checked(tls),
                tls == null ? null : tls.password(),
                agents.accounts());
    }

    private static Database await(CompletableFuture<Database> opening) {
        try {
            return opening.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException mistake ? mistake : e;
        }
    }
}
