package io.geartrace.agent;

import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.AgentFile;
import io.geartrace.agent.config.StationOptions;
import io.geartrace.agent.forward.Broker;
import io.geartrace.agent.setup.ListenCommand;
import io.geartrace.agent.setup.PortsCommand;
import io.geartrace.model.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one station from the command line, or many from a file, until the process is told to stop. */
@Command(
        name = "agent",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Receive from testers and gauges, and send on to GearTrace through a spool on disk.",
        subcommands = {PortsCommand.class, ListenCommand.class})
public final class AgentCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "YAML file with any number of stations, instead of the options below.")
    private @Nullable Path config;

    @Option(names = "--check", description = "Check the settings, list the stations, and stop.")
    private boolean check;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "GearTrace's Kafka broker.")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-properties",
            paramLabel = "FILE",
            description = "Kafka client properties, for TLS and SASL.")
    private @Nullable Path kafkaProperties;

    @Option(
            names = "--spool",
            paramLabel = "DIR",
            description = "Folder on a local disk where transfers wait for Kafka.")
    private @Nullable Path spool;

    @Mixin
    private StationOptions station;

    @Override
    public Integer call() throws InterruptedException {
        AgentConfig settings = config != null ? fromFile(config) : fromOptions();
        if (check) {
            settings.stations()
                    .forEach(each -> spec.commandLine()
                            .getOut()
                            .println(each.name() + ": " + each.source().describe()));
            return 0;
        }
        Agent agent = Agent.start(settings);
        try (agent) {
            Thread.currentThread().join();
        }
        return 0;
    }

    private AgentConfig fromFile(Path file) {
        List<String> overruled = spec.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(name ->
                        !Set.of("--config", "--check", "--kafka", "--spool").contains(name))
                .toList();
        if (!overruled.isEmpty()) {
            throw new InputException(overruled.get(0) + " cannot go with --config; put it in " + file);
        }
        return AgentFile.read(file, kafka, spool);
    }

    private AgentConfig fromOptions() {
        if (kafka == null || spool == null) {
            throw new InputException(
                    "the agent needs --kafka HOST:PORT, --spool DIR and one of --serial, --tcp and --watch; or --config FILE");
        }
        Map<String, String> properties = kafkaProperties == null ? Map.of() : Broker.readProperties(kafkaProperties);
        return new AgentConfig(
                new Broker(kafka, properties), spool, AgentConfig.SPOOL_LIMIT, List.of(station.station()));
    }
}
