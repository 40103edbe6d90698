package io.geartrace.agent.forward;

import io.geartrace.agent.line.TcpEndpoint;
import io.geartrace.agent.spool.Disk;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.message.Topics;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Where Kafka is, and how to talk to it.
 *
 * @param servers HOST:PORT, or several with commas between
 * @param properties Kafka's own client properties, such as those of TLS and SASL; they may hold secrets
 */
public record Broker(String servers, Map<String, String> properties) {
    /** What "nothing is lost, and a part's results stay in order" rests on. */
    private static final Set<String> FIXED = Set.of(
            "bootstrap.servers",
            "acks",
            "enable.idempotence",
            "transactional.id",
            "key.serializer",
            "value.serializer");

    public Broker {
        properties = Map.copyOf(properties);
        for (String server : servers.split(",", -1)) {
            TcpEndpoint.parse(server, "kafka");
        }
        for (String name : properties.keySet()) {
            if (FIXED.contains(name)) {
                throw new InputException("the Kafka property '" + name + "' is the agent's own to set");
            }
            if (!ProducerConfig.configNames().contains(name)) {
                throw new InputException("'" + name + "' is not a property of Kafka's producer");
            }
        }
    }

    /** Reads a file of client properties, as Kafka's own tools take with --command-config. */
    public static Map<String, String> readProperties(Path file) {
        var read = new Properties();
        try {
            read.load(
                    new StringReader(Text.decode(Files.readAllBytes(file), null).content()));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + Disk.cause(e), e);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + " has a stray backslash; write paths with / or \\\\", e);
        }
        // Such a file often names the servers too; the agent's own setting holds.
        read.remove("bootstrap.servers");
        return read.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, read::getProperty));
    }

    /** Empty while no server's name can be resolved, which a network that is down causes too. */
    Optional<Producer<String, byte[]>> connect() {
        var all = new Properties();
        all.put("client.id", "geartrace-agent-" + UUID.randomUUID());
        all.put("linger.ms", "5");
        all.put("batch.size", String.valueOf(256 * 1024));
        all.put("max.block.ms", "2000");
        all.put("max.request.size", String.valueOf(Topics.MAX_MESSAGE_BYTES));
        all.put("buffer.memory", String.valueOf(Topics.MAX_MESSAGE_BYTES + Forwarder.BATCH_BYTES));
        all.put("enable.metrics.push", "false");
        all.put("metric.reporters", "");
        all.putAll(properties);
        all.put("bootstrap.servers", servers);
        all.put("acks", "all");
        all.put("enable.idempotence", "true");
        try {
            return Optional.of(new KafkaProducer<>(all, new StringSerializer(), new ByteArraySerializer()));
        } catch (KafkaException e) {
            if (e.getCause() instanceof ConfigException cause
                    && String.valueOf(cause.getMessage()).contains("No resolvable bootstrap")) {
                return Optional.empty();
            }
            // The cause is left off: its message may quote a password.
            throw new InputException("the Kafka properties cannot be used: " + explain(e));
        }
    }

    /** A failure's messages, without secrets. */
    String explain(Throwable failure) {
        List<String> messages = new ArrayList<>();
        for (Throwable cause = failure; cause != null && messages.size() < 4; cause = cause.getCause()) {
            if (!(cause instanceof ExecutionException)) {
                messages.add(Objects.requireNonNullElse(
                        cause.getMessage(), cause.getClass().getSimpleName()));
            }
        }
        String text = String.join(": ", messages);
        // A JAAS parser's complaint quotes pieces of the line, which no replacement could be sure to find.
        if (properties.containsKey("sasl.jaas.config") && text.matches("(?is).*(jaas|loginmodule).*")) {
            return "sasl.jaas.config is malformed; it reads like: "
                    + "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"…\" password=\"…\";";
        }
        for (Map.Entry<String, String> property : properties.entrySet()) {
            if (property.getKey().matches(".*(password|secret|jaas\\.config|\\.key)")
                    && !property.getValue().isEmpty()) {
                text = text.replace(property.getValue(), "[hidden]");
            }
        }
        return text;
    }

    @Override
    public String toString() {
        return servers + " " + new TreeSet<>(properties.keySet());
    }
}
