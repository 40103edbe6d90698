package io.geartrace.app.serve;

import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.ServerConfig;
import java.util.Set;

/**
 * What one process is to run.
 *
 * @param bind the address of the pages and the API
 * @param demo whether a browser on this machine gets in without a log-in
 */
public record ServerPlan(
        Installation installation,
        String bind,
        int port,
        int kafkaPort,
        int influxPort,
        Set<ServerConfig.Role> roles,
        boolean demo) {
    boolean embedsKafka() {
        return installation.config().kafka() == null;
    }

    boolean usesInflux() {
        return roles.contains(ServerConfig.Role.RECORDER) || roles.contains(ServerConfig.Role.WEB);
    }

    /** The embedded stores belong together, to one process; a process beside an outside Kafka embeds InfluxDB only to record. */
    boolean embedsInflux() {
        return installation.config().influxdb() == null
                && (roles.contains(ServerConfig.Role.RECORDER) || (embedsKafka() && usesInflux()));
    }
}
