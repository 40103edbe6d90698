package io.geartrace.app.installation;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.notifier.AlarmConfig;
import io.geartrace.spc.watch.SpcConfig;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file of {@code serve --config}; docs/operations.md describes each key. A store that it does not name is embedded. */
public record ServerConfig(
        @Nullable String data,
        @Nullable String bind,
        @Nullable Integer port,
        @Nullable String publicUrl,
        @Nullable List<Role> roles,
        @Nullable Keystore https,
        @Nullable Kafka kafka,
        @Nullable Agents agents,
        @Nullable Influx influxdb,
        @Nullable Sql database,
        @Nullable SpcConfig spc,
        @Nullable AlarmConfig alarms) {

    public static final ServerConfig EMBEDDED =
            new ServerConfig(null, null, null, null, null, null, null, null, null, null, null, null);

    public ServerConfig {
        requirePath(data, "data");
    }

    public enum Role implements Coded {
        EVALUATOR,
        RECORDER,
        MONITOR,
        WEB
    }

    /** A PKCS #12 file with a key and its certificate. */
    public record Keystore(String keystore, String password) {
        public Keystore {
            requirePath(keystore, "keystore");
        }
    }

    /** An outside Kafka; {@code partitions} applies to topics that are yet to be created. */
    public record Kafka(
            String bootstrap,
            @Nullable Map<String, String> properties,
            @Nullable Integer partitions) {
        public Kafka {
            if (partitions != null && partitions < 1) {
                throw new InputException("partitions must be 1 or more");
            }
        }
    }

    /** Opens the embedded broker to agents on other PCs; {@code accounts} holds each one's password by name. */
    public record Agents(
            String host,
            @Nullable String bind,
            @Nullable Integer port,
            @Nullable Keystore tls,
            Map<String, String> accounts) {}

    public record Influx(
            String url,
            @Nullable String user,
            @Nullable String password,
            @Nullable String token) {}

    public record Sql(
            String url, @Nullable String user, @Nullable String password) {}

    private static void requirePath(@Nullable String text, String key) {
        try {
            var unused = text == null ? null : Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(key + " is not a path; in YAML, write a Windows path without double quotes", e);
        }
    }

    /** It holds secrets. */
    @Override
    public String toString() {
        return "ServerConfig";
    }
}
