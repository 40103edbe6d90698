package io.geartrace.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.geartrace.app.embedded.EmbeddedInflux;
import io.geartrace.app.embedded.Ports;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Child;
import io.geartrace.app.plant.Plant;
import io.geartrace.app.serve.Lifetime;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.testsupport.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A plant on loopback in which every part is a process of its own, and the faults that can befall it. */
final class Rig implements AutoCloseable {
    enum Blow {
        AGENT,
        EVALUATOR,
        MONITOR,
        BROKER,
        INFLUXD,
        POSTGRESQL,
        /** The link stays cut until the spool has reached its quota and the agent holds the tester back. */
        LINK_AND_SPOOL
    }

    private final Lifetime lifetime = new Lifetime();
    private final Path folder = Plant.scratch("faults");
    private final List<Child> children = new ArrayList<>();
    private final Map<Blow, Child> victims = new EnumMap<>(Blow.class);
    private Postgres postgres;
    private Cable cable;
    private EmbeddedInflux influxd;
    private PseudoTerminal line;
    private Api api;

    /** With {@code twins}, a second evaluator and monitor share the work, so that each kill is a rebalance too. */
    void start(boolean twins) throws IOException {
        influxd = lifetime.keep(EmbeddedInflux.start(Plant.influxd(), folder.resolve("influxdb"), Ports.free()));
        cable = lifetime.keep(new Cable());
        int kafkaPort = Ports.free();
        Child broker = keep(new Child(
                folder.resolve("broker.log"),
                Map.of(),
                BrokerMain.class,
                folder.resolve("kafka"),
                kafkaPort,
                cable.port()));
        victims.put(Blow.BROKER, broker);
        postgres = lifetime.keep(new Postgres());
        Files.writeString(
                folder.resolve("server.yaml"),
                String.format(
                        Locale.ROOT,
                        """
                kafka: {bootstrap: "127.0.0.1:%d", partitions: 4}
                influxdb: {url: "%s"}
                database: {url: "%s", user: %s, password: %s}
                """,
                        kafkaPort,
                        influxd.url(),
                        postgres.newDatabase(),
                        Postgres.USER,
                        Postgres.PASSWORD));
        line = lifetime.keep(PseudoTerminal.open());
        Files.writeString(
                folder.resolve("agent.yaml"),
                String.format(Locale.ROOT, """
                kafka: {bootstrap: "127.0.0.1:%d", user: agent, password: %s}
                spool: spool
                spool_limit_mb: 1
                stations: [{name: tester, serial: "%s", protocol: xmodem}]
                """, cable.port(), BrokerMain.PASSWORD, line.path()));
        broker.awaitReady();

        Child web = serve("web", twins ? "web,recorder,evaluator,monitor" : "web,recorder");
        victims.put(Blow.EVALUATOR, serve("evaluator", "evaluator"));
        victims.put(Blow.MONITOR, serve("monitor", "monitor"));
        api = Api.of(web.awaitReady(), folder.resolve("data"));
        victims.get(Blow.EVALUATOR).awaitReady();
        assertThat(Api.of(victims.get(Blow.MONITOR).awaitReady(), folder.resolve("data")))
                .satisfies(monitor -> {
                    assertThat(monitor.get("/health").statusCode()).isEqualTo(200);
                    assertThat(monitor.get("/api/v1/inspections").statusCode()).isEqualTo(404);
                });
        victims.put(
                Blow.AGENT,
                keep(Child.of(folder.resolve("agent.log"), "agent", "--config", folder.resolve("agent.yaml"))));
    }

    private Child serve(String name, String roles) {
        return keep(Child.of(
                folder.resolve(name + ".log"),
                "serve",
                "--config",
                folder.resolve("server.yaml"),
                "--data",
                folder.resolve("data"),
                "--port",
                Ports.free(),
                "--roles",
                roles));
    }

    private Child keep(Child child) {
        children.add(child);
        return lifetime.keep(child);
    }

    PseudoTerminal line() {
        return line;
    }

    Api api() {
        return api;
    }

    String influxUrl() {
        return influxd.url();
    }

    String logs() {
        return children.stream().map(Child::wholeOutput).collect(Collectors.joining());
    }

    private int health() {
        return new Api(api.address(), "").get("/health").statusCode();
    }

    /** Deals the blow, and returns when the victim is on its way back. */
    void strike(Blow blow) throws IOException {
        switch (blow) {
            case AGENT, EVALUATOR, MONITOR, BROKER -> {
                Child victim = victims.get(blow);
                victim.kill();
                victim.start();
                if (blow != Blow.AGENT) {
                    victim.awaitReady();
                }
            }
            case INFLUXD ->
                ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("influxdb/influxd.pid"))))
                        .orElseThrow()
                        .destroyForcibly();
            case POSTGRESQL -> {
                postgres.kill();
                await().atMost(Api.PATIENCE).until(() -> health() == 503);
                postgres.start();
                await().atMost(Api.PATIENCE).until(() -> health() == 200);
            }
            case LINK_AND_SPOOL -> {
                Child agent = victims.get(Blow.AGENT);
                int before = agent.output().length();
                cable.cut();
                await().atMost(Api.PATIENCE.multipliedBy(2))
                        .until(() -> agent.output().indexOf("takes no more", before) >= 0);
                cable.mend();
            }
        }
    }

    @Override
    public void close() {
        lifetime.close();
    }
}
