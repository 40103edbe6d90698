package io.geartrace.app.serve;

import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.ServerConfig;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ports of {@code serve} and {@code demo}. 0 takes any free one. */
public final class ServeOptions {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Port of the pages and the API (default: 8080; 0: any free one).")
    private @Nullable Integer port;

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            description = "Port of the embedded Kafka broker (default: 9092).")
    private int kafkaPort = 9092;

    @Option(names = "--influx-port", paramLabel = "N", description = "Port of the embedded InfluxDB (default: 8086).")
    private int influxPort = 8086;

    /** The options over the configuration over the defaults. */
    public ServerPlan plan(
            Installation installation, @Nullable String bind, @Nullable List<ServerConfig.Role> roles, boolean demo) {
        ServerConfig config = installation.config();
        return new ServerPlan(
                installation,
                Objects.requireNonNullElse(bind, Objects.requireNonNullElse(config.bind(), Ports.LOOPBACK)),
                Objects.requireNonNullElse(port, Objects.requireNonNullElse(config.port(), Installation.DEFAULT_PORT)),
                kafkaPort,
                influxPort,
                Set.copyOf(Objects.requireNonNullElse(
                        roles, Objects.requireNonNullElse(config.roles(), List.of(ServerConfig.Role.values())))),
                demo);
    }
}
