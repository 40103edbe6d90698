package io.geartrace.app.embedded;

import io.geartrace.model.InputException;
import io.geartrace.pipeline.bus.KafkaSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.jspecify.annotations.Nullable;

/** The real Kafka broker, with its controller, in this process. The listener without a log-in is on loopback only. */
public final class EmbeddedKafka implements AutoCloseable {
    private final KafkaRaftServer server;
    private final KafkaSettings settings;

    private EmbeddedKafka(KafkaRaftServer server, int port) {
        this.server = server;
        settings = new KafkaSettings(Ports.LOOPBACK + ":" + port, Map.of());
    }

    public static EmbeddedKafka start(Path directory, int port, @Nullable AgentListener agents) {
        Properties properties = properties(directory, port);
        if (!Files.exists(directory.resolve("meta.properties"))) {
            format(directory, properties);
        }
        if (agents != null) {
            admit(agents, properties);
        }
        KafkaRaftServer server;
        try {
            server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
            server.startup();
        } catch (RuntimeException e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new InputException(
                    "the embedded Kafka broker cannot start in " + directory + ": " + root.getMessage(), e);
        }
        var kafka = new EmbeddedKafka(server, port);
        if (agents != null) {
            AgentAccounts.apply(kafka.settings, agents.passwords());
        }
        return kafka;
    }

    public KafkaSettings settings() {
        return settings;
    }

    private static Properties properties(Path directory, int port) {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        String local = "LOCAL://" + Ports.LOOPBACK + ":" + port;
        var broker = new Properties();
        broker.put("process.roles", "broker,controller");
        broker.put("node.id", "1");
        broker.put("log.dirs", directory.toAbsolutePath().toString());
        broker.put("controller.quorum.voters", "1@" + controller);
        broker.put("controller.listener.names", "CONTROLLER");
        broker.put("inter.broker.listener.name", "LOCAL");
        broker.put("listeners", local + ",CONTROLLER://" + controller);
        broker.put("advertised.listeners", local);
        broker.put("listener.security.protocol.map", "LOCAL:PLAINTEXT,CONTROLLER:PLAINTEXT");
        broker.put("auto.create.topics.enable", "false");
        // A lone broker has no replica to fall back on: an acknowledgement must mean that the disk has the message.
        broker.put("log.flush.interval.messages", "1");
        broker.put("offsets.topic.replication.factor", "1");
        broker.put("offsets.topic.num.partitions", "1");
        broker.put("group.initial.rebalance.delay.ms", "0");
        // After kill -9 the broker cannot register again until its old session has run out.
        broker.put("broker.session.timeout.ms", "4000");
        broker.put("broker.heartbeat.interval.ms", "400");

        // Sized for one plant's traffic rather than for a cluster; the cleaner's buffer alone is 128 MB by default.
        broker.put("log.cleaner.dedupe.buffer.size", "4194304");
        broker.put("log.segment.bytes", "134217728");
        broker.put("num.network.threads", "2");
        broker.put("num.io.threads", "4");
        broker.put("background.threads", "2");
        broker.put("group.coordinator.threads", "1");
        broker.put("metric.reporters", "");
        return broker;
    }

    private static void admit(AgentListener agents, Properties broker) {
        broker.put("listeners", broker.getProperty("listeners") + ",AGENTS://" + agents.bind() + ":" + agents.port());
        broker.put("advertised.listeners", broker.getProperty("advertised.listeners") + ",AGENTS://" + agents);
        broker.put(
                "listener.security.protocol.map",
                broker.getProperty("listener.security.protocol.map")
                        + (agents.keystore() == null ? ",AGENTS:SASL_PLAINTEXT" : ",AGENTS:SASL_SSL"));
        broker.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
        broker.put(
                "listener.name.agents.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        broker.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        // Only the loopback listeners admit a client with no name.
        broker.put("super.users", "User:ANONYMOUS");
        if (agents.keystore() != null) {
            broker.put("ssl.keystore.type", "PKCS12");
            broker.put("ssl.keystore.location", agents.keystore().toString());
            broker.put("ssl.keystore.password", Objects.requireNonNullElse(agents.keystorePassword(), ""));
        }
    }

    private static void format(Path directory, Properties properties) {
        try {
            Path file = Files.createTempFile("geartrace-kafka", ".properties");
            try (var quiet = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    properties.store(out, null);
                }
                // One word, since a random id may begin with a hyphen.
                StorageTool.execute(
                        new String[] {"format", "--config", file.toString(), "--cluster-id=" + Uuid.randomUuid()},
                        quiet);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException("cannot prepare Kafka's folder " + directory + ": " + e, e);
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
