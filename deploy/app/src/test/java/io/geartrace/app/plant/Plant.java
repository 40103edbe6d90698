package io.geartrace.app.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.embedded.Influxd;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.app.serve.Lifetime;
import io.geartrace.app.serve.Server;
import io.geartrace.app.serve.ServerPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Assumptions;

/** {@code serve} in this process, with the real broker, influxd and SQLite on free ports. */
public final class Plant implements AutoCloseable {
    private static Plant shared;

    private final Lifetime lifetime = Lifetime.ofProcess();
    private final Path directory;
    private final Server server;

    public Plant(Path directory, ServerConfig config) {
        influxd();
        this.directory = directory;
        try {
            server = Server.start(
                    new ServerPlan(
                            new Installation(directory, config),
                            Ports.LOOPBACK,
                            0,
                            0,
                            0,
                            Set.of(ServerConfig.Role.values()),
                            false),
                    lifetime);
        } catch (RuntimeException e) {
            lifetime.close();
            throw e;
        }
    }

    /** The plant that all tests of this JVM share, so give your parts and stations names of their own. */
    public static synchronized Plant shared() {
        if (shared == null) {
            shared = new Plant(scratch("plant"), ServerConfig.EMBEDDED);
        }
        return shared;
    }

    /** A folder that outlives the test, with any logs in it. */
    public static Path scratch(String name) {
        try {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without one the test is skipped, except in CI. */
    public static Path influxd() {
        return Influxd.find().orElseGet(() -> {
            assertThat(System.getenv("CI"))
                    .as("influxd is missing, and CI may not skip")
                    .isNotEqualTo("true");
            return Assumptions.abort(Influxd.HOW_TO_INSTALL);
        });
    }

    public Server server() {
        return server;
    }

    public Path directory() {
        return directory;
    }

    public String kafka() {
        return server.kafka().bootstrap();
    }

    public Api api() {
        return Api.of(server.address(), directory);
    }

    public JsonNode influx(String query) {
        return Api.influx(server.influxUrl(), query);
    }

    public <T> T bean(Class<T> type) {
        return server.services().getBean(type);
    }

    @Override
    public void close() {
        lifetime.close();
    }
}
