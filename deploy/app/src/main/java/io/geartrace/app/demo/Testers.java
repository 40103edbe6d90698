package io.geartrace.app.demo;

import io.geartrace.agent.Agent;
import io.geartrace.agent.config.AgentConfig;
import io.geartrace.agent.config.StationConfig;
import io.geartrace.app.serve.Lifetime;
import io.geartrace.app.serve.Server;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.bus.Worker;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import io.geartrace.storage.archive.Archive;
import io.geartrace.storage.archive.InspectionQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The simulated testers, each on a pseudo-terminal of its own, and the real agent that reads them. */
final class Testers implements Worker.Step {
    /** Gears of all cells between two hobs. */
    private static final int GEARS_PER_HOB = 40;

    private final List<Shop.Cell> cells;
    private final Duration pace;
    private final Archive archive;
    private final Map<String, PseudoTerminal> lines = new HashMap<>();
    private final Map<String, Integer> made = new HashMap<>();
    private int turn;

    private Testers(List<Shop.Cell> cells, Duration pace, Archive archive) {
        this.cells = cells;
        this.pace = pace;
        this.archive = archive;
    }

    /** Opens the lines and starts the agent. The result sends one inspection each time that it is run. */
    static Testers connect(List<Shop.Cell> cells, Duration pace, Server server, Path directory, Lifetime lifetime)
            throws IOException {
        var testers = new Testers(cells, pace, server.services().getBean(Archive.class));
        List<StationConfig> stations = new ArrayList<>();
        for (Shop.Cell cell : cells) {
            stations.add(testers.station(cell.tester(), cell.sender(), lifetime));
        }
        stations.add(testers.station(Shop.HOB_TESTER, Sender.XMODEM_1K, lifetime));
        lifetime.keep(Agent.start(AgentConfig.of(
                server.kafka().bootstrap(), directory.resolve("spool"), stations.toArray(StationConfig[]::new))));
        return testers;
    }

    private StationConfig station(String name, Sender sender, Lifetime lifetime) throws IOException {
        PseudoTerminal line = lifetime.keep(PseudoTerminal.open());
        lines.put(name, line);
        return StationConfig.serial(name, line.path(), sender == Sender.TEXT ? "text" : "xmodem");
    }

    @Override
    public void run() throws InterruptedException {
        Shop.Cell cell = cells.get(turn % cells.size());
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        int number = made.getOrDefault(cell.tester(), Math.max(Shop.HISTORY, archived(archive, cell))) + 1;
        made.put(cell.tester(), number);
        send(
                cell.tester(),
                cell.sender(),
                Shop.gear(cell, number).measuredAt(now).traceSheet());
        if (++turn % GEARS_PER_HOB == 1) {
            send(
                    Shop.HOB_TESTER,
                    Sender.XMODEM_1K,
                    Shop.hob(cell, number, number / Shop.GEARS_PER_SHARPENING % Shop.HOB_LIFE)
                            .measuredAt(now)
                            .sheet());
        }
        Thread.sleep(pace.toMillis());
    }

    /** How many of a cell's gears the archive has, from this start of the demo and earlier ones. */
    static int archived(Archive archive, Shop.Cell cell) {
        return (int) archive.search(
                        new InspectionQuery(
                                cell.run().design().part(),
                                null,
                                null,
                                cell.run().machine(),
                                null,
                                null,
                                null,
                                null,
                                null),
                        0,
                        0)
                .total();
    }

    private void send(String tester, Sender sender, byte[] file) {
        try {
            sender.send(Objects.requireNonNull(lines.get(tester)), file);
        } catch (IOException e) {
            throw new InputException(tester + " cannot send: " + e.getMessage(), e);
        }
    }
}
