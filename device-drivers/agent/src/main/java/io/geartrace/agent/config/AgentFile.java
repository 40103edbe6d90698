package io.geartrace.agent.config;

import io.geartrace.agent.forward.Broker;
import io.geartrace.formats.config.ConfigFile;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.transfer.GaugeSetup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The agent's YAML file; docs/agent.md describes each key. Relative paths start at the file's own folder. */
public final class AgentFile {
    private record Root(
            @Nullable Kafka kafka,
            @Nullable String spool,
            @Nullable Long spoolLimitMb,
            @Nullable String zone,
            List<Entry> stations) {}

    private record Kafka(
            String bootstrap,
            @Nullable String user,
            @Nullable String password,
            @Nullable String trust,
            @Nullable Map<String, String> properties) {}

    private record Entry(
            String name,
            @Nullable String serial,
            @Nullable String tcp,
            @Nullable String watch,
            @Nullable String protocol,
            @Nullable Integer baud,
            @Nullable String frame,
            @Nullable String flow,
            @Nullable String end,
            @Nullable String silence,
            @Nullable String poll,
            @Nullable List<String> include,
            @Nullable String quietAfter,
            @Nullable String zone,
            @Nullable String encoding,
            @Nullable String dateOrder,
            @Nullable String mapping,
            @Nullable String part,
            @Nullable String machine,
            @Nullable String tool,
            @Nullable String tester,
            @Nullable List<Channel> channels) {}

    private record Channel(
            @Nullable Integer channel,
            @Nullable String part,
            String symbol,
            @Nullable Flank flank,
            @Nullable String unit,
            @Nullable Double lower,
            @Nullable Double upper,
            @Nullable Double master) {}

    private final Path folder;

    private AgentFile(Path file) {
        folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Servers and a spool that are given here stand in for the file's. */
    public static AgentConfig read(Path file, @Nullable String servers, @Nullable Path spool) {
        Root root = ConfigFile.read(file, Root.class);
        try {
            return new AgentFile(file).config(root, servers, spool);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private AgentConfig config(Root root, @Nullable String servers, @Nullable Path spool) {
        Path spoolFolder = spool != null ? spool : path(root.spool());
        if (spoolFolder == null) {
            throw new InputException("'spool' is missing");
        }
        Long limit = root.spoolLimitMb();
        if (limit != null && (limit < 1 || limit > Integer.MAX_VALUE)) {
            throw new InputException("spool_limit_mb must be a number of megabytes, at least 1");
        }
        return new AgentConfig(
                broker(root.kafka(), servers),
                spoolFolder,
                limit == null ? AgentConfig.SPOOL_LIMIT : limit * 1_000_000,
                root.stations().stream()
                        .map(entry -> station(entry, root.zone()))
                        .toList());
    }

    private Broker broker(@Nullable Kafka kafka, @Nullable String servers) {
        if (kafka == null) {
            if (servers == null) {
                throw new InputException("'kafka.bootstrap' is missing");
            }
            return new Broker(servers, Map.of());
        }
        Map<String, String> properties = new HashMap<>();
        Path trust = path(kafka.trust());
        if (trust != null) {
            if (!Files.isReadable(trust)) {
                throw new InputException("kafka.trust: " + trust + " cannot be read");
            }
            properties.putAll(Map.of(
                    "security.protocol",
                    "SSL",
                    "ssl.truststore.type",
                    "PEM",
                    "ssl.truststore.location",
                    trust.toString()));
        }
        if (kafka.user() != null && kafka.password() != null) {
            properties.put("security.protocol", trust == null ? "SASL_PLAINTEXT" : "SASL_SSL");
            properties.put("sasl.mechanism", "SCRAM-SHA-512");
            properties.put(
                    "sasl.jaas.config",
                    "org.apache.kafka.common.security.scram.ScramLoginModule required username=" + quoted(kafka.user())
                            + " password=" + quoted(kafka.password()) + ";");
        } else if (kafka.user() != null || kafka.password() != null) {
            throw new InputException("kafka.user and kafka.password go together");
        }
        properties.putAll(Objects.requireNonNullElse(kafka.properties(), Map.of()));
        return new Broker(Objects.requireNonNullElse(servers, kafka.bootstrap()), properties);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private StationConfig station(Entry entry, @Nullable String commonZone) {
        try {
            var options = new StationOptions();
            options.name = entry.name();
            options.watch = path(entry.watch());
            options.include = Objects.requireNonNullElse(entry.include(), List.of());
            options.quietAfter = entry.quietAfter();
            options.channels = Stream.ofNullable(entry.channels())
                    .flatMap(List::stream)
                    .map(channel -> channel(channel, entry.part()))
                    .toList();
            WireOptions wire = options.wire;
            wire.serial = entry.serial();
            wire.tcp = entry.tcp();
            wire.protocol = entry.protocol();
            wire.baud = entry.baud();
            wire.frame = entry.frame();
            wire.flow = entry.flow();
            wire.end = entry.end();
            wire.silence = entry.silence();
            wire.poll = entry.poll();
            ReadOptions read = options.read;
            read.files.zone = entry.zone() != null ? entry.zone() : commonZone;
            read.files.encoding = entry.encoding();
            read.files.dateOrder = entry.dateOrder();
            read.files.mapping = path(entry.mapping());
            read.part = entry.part();
            read.machine = entry.machine();
            read.tool = entry.tool();
            read.tester = entry.tester();
            return options.station();
        } catch (InputException e) {
            throw e.in("station '" + entry.name() + "'");
        }
    }

    private static GaugeSetup.Channel channel(Channel channel, @Nullable String stationPart) {
        int number = Objects.requireNonNullElse(channel.channel(), 1);
        String part = channel.part() != null ? channel.part() : stationPart;
        if (part == null) {
            throw new InputException("channel " + number + " needs a 'part', its own or the station's");
        }
        if (Stream.of(channel.lower(), channel.upper(), channel.master())
                .anyMatch(value -> value != null && !Double.isFinite(value))) {
            throw new InputException("channel " + number + ": limits and master must be finite numbers");
        }
        return new GaugeSetup.Channel(
                number,
                part,
                channel.symbol(),
                channel.flank(),
                channel.unit(),
                new Limits(channel.lower(), channel.upper()),
                channel.master());
    }

    private @Nullable Path path(@Nullable String text) {
        try {
            return text == null ? null : folder.resolve(text);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "'" + text + "' is not a path; in YAML, write a Windows path without double quotes", e);
        }
    }
}
