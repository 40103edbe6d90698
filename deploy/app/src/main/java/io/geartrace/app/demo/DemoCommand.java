package io.geartrace.app.demo;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.installation.Installation;
import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.app.installation.ServerConfig;
import io.geartrace.app.serve.Lifetime;
import io.geartrace.app.serve.ServeOptions;
import io.geartrace.app.serve.Server;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.bus.Publisher;
import io.geartrace.pipeline.bus.Worker;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.part.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        sortOptions = false,
        description = {
            "Run the services with a simulated gear shop: testers on pseudo-terminals, and the agent that reads them.",
            "Its data stays in ./geartrace-demo. It opens without a log-in, on this machine only."
        })
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstallationOptions options;

    @Mixin
    private ServeOptions ports;

    @Option(names = "--pace", paramLabel = "SECONDS", description = "Time between two simulated gears (default: 1.5).")
    private double pace = 1.5;

    @Override
    public Integer call() throws InterruptedException, IOException {
        if (!(pace >= 0 && pace <= 3600)) {
            throw new InputException("--pace must lie between 0 and 3600 seconds");
        }
        if (System.getenv("GEARTRACE_LOG") == null) {
            // A line for every gear would scroll the address away.
            ((Logger) LoggerFactory.getLogger("io.geartrace.agent")).setLevel(Level.WARN);
        }
        Installation installation = options.installation("geartrace-demo");
        List<Shop.Cell> cells = Shop.cells(firstStart(installation));
        Lifetime.runUntilStopped(lifetime -> {
            Server server = Server.start(
                    ports.plan(installation, Ports.LOOPBACK, List.of(ServerConfig.Role.values()), true), lifetime);
            Testers testers = Testers.connect(
                    cells, Duration.ofMillis(Math.round(pace * 1000)), server, installation.directory(), lifetime);
            server.describe(spec.commandLine().getOut());
            Archive archive = server.services().getBean(Archive.class);
            if (cells.stream().anyMatch(cell -> Testers.archived(archive, cell) < Shop.HISTORY)) {
                new History(
                                server.services().getBean(Publisher.class),
                                server.services().getBean(Parts.class))
                        .send(cells);
            }
            lifetime.keep(Worker.start("simulated testers", testers));
            lifetime.keep(Worker.start("tool room", new ToolRoom(server, installation.directory())));
        });
        return 0;
    }

    /** The history ends at the first start, whose time a file keeps. That file also tells a demo's folder from a plant's. */
    private static Instant firstStart(Installation installation) throws IOException {
        Path marker = installation.directory().resolve("demo-started");
        if (!Files.exists(marker)) {
            if (installation.exists()) {
                throw new InputException(
                        installation.directory()
                                + " belongs to a real installation, which simulated gears must not enter; choose another folder with --data");
            }
            installation.create();
            Files.writeString(
                    marker,
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.SYNC);
        }
        return Instant.parse(Files.readString(marker).strip());
    }
}
