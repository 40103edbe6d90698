package io.geartrace.agent.config;

import io.geartrace.agent.forward.Broker;
import io.geartrace.agent.line.SerialEndpoint;
import io.geartrace.model.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that one agent does.
 *
 * @param spoolLimit the most bytes that may wait in the spool
 */
public record AgentConfig(Broker kafka, Path spool, long spoolLimit, List<StationConfig> stations) {
    /** Some 50,000 inspections, which is most of a year for one tester. */
    public static final long SPOOL_LIMIT = 2_000_000_000L;

    public AgentConfig {
        stations = List.copyOf(stations);
        if (stations.isEmpty()) {
            throw new InputException("an agent needs at least one station");
        }
        Set<String> names = new HashSet<>();
        Map<String, String> users = new HashMap<>();
        for (StationConfig station : stations) {
            if (!names.add(station.name())) {
                throw new InputException("two stations are called '" + station.name() + "'");
            }
            String place =
                    station.source() instanceof Source.Wire wire && wire.endpoint() instanceof SerialEndpoint serial
                            ? serial.port()
                            : station.source().describe()
                                    + (station.source() instanceof Source.Folder folder ? folder.include() : "");
            String other = users.put(place, station.name());
            if (other != null) {
                throw new InputException(
                        "the stations '" + other + "' and '" + station.name() + "' have the same source");
            }
        }
    }

    /** For a broker at HOST:PORT that asks for neither TLS nor a password. */
    public static AgentConfig of(String kafka, Path spool, StationConfig... stations) {
        return new AgentConfig(new Broker(kafka, Map.of()), spool, SPOOL_LIMIT, List.of(stations));
    }
}
