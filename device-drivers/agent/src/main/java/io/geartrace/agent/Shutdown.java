package io.geartrace.agent;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes the agents that still run when the process ends, and does so before jSerialComm takes their ports away. */
final class Shutdown {
    private static final Logger LOG = LoggerFactory.getLogger(Shutdown.class);
    private static final Set<Agent> RUNNING = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean SERIAL_HOOK = new AtomicBoolean();

    static {
        Runtime.getRuntime().addShutdownHook(hook());
    }

    private Shutdown() {}

    static void add(Agent agent, boolean serial) {
        RUNNING.add(agent);
        try {
            if (serial && !SERIAL_HOOK.getAndSet(true)) {
                SerialPort.addShutdownHook(hook());
            }
        } catch (LinkageError e) {
            LOG.debug("The serial driver cannot be loaded; its stations say so", e);
        }
    }

    static void remove(Agent agent) {
        RUNNING.remove(agent);
    }

    /** All are told first, so that none waits for another to stop. */
    private static Thread hook() {
        return new Thread(
                () -> {
                    RUNNING.forEach(Agent::stopStations);
                    RUNNING.forEach(Agent::close);
                },
                "agent-stop");
    }
}
