package io.geartrace.app.faults;

import io.geartrace.app.embedded.AgentListener;
import io.geartrace.app.embedded.EmbeddedKafka;
import io.geartrace.app.embedded.Ports;
import java.nio.file.Path;
import java.util.Map;

/** The broker as a process of its own: folder, port for the services, port for agents behind a {@link Cable}. */
public final class BrokerMain {
    static final String BEHIND_CABLE = "127.0.0.2";
    static final String PASSWORD = "agent-secret-91b3";

    private BrokerMain() {}

    public static void main(String[] args) throws InterruptedException {
        EmbeddedKafka.start(
                Path.of(args[0]),
                Integer.parseInt(args[1]),
                new AgentListener(
                        BEHIND_CABLE,
                        Ports.LOOPBACK,
                        Integer.parseInt(args[2]),
                        null,
                        null,
                        Map.of("agent", PASSWORD)));
        System.out.println("GearTrace is ready at kafka://broker\nCtrl-C");
        Thread.currentThread().join();
    }
}
