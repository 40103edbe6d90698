package io.geartrace.agent.setup;

import com.fazecast.jSerialComm.SerialPort;
import io.geartrace.agent.line.SerialEndpoint;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists serial ports without opening them. */
@Command(name = "ports", description = "List this machine's serial ports.")
public final class PortsCommand implements Runnable {
    /** Linux numbers USB adapters as they appear, and keeps a name that stays the same in this folder. */
    private static final Path LASTING_NAMES = Path.of("/dev/serial/by-id");

    /** A port as the system describes it; the USB ids are -1 for a port of another kind. */
    record Port(String path, String description, int vendor, int product) {}

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        List<Port> ports = Stream.of(systemPorts())
                .map(port -> new Port(
                        port.getSystemPortPath().replace("\\\\.\\", ""),
                        port.getDescriptivePortName(),
                        port.getVendorID(),
                        port.getProductID()))
                .sorted(Comparator.comparing(Port::path))
                .toList();
        describe(ports, LASTING_NAMES).forEach(spec.commandLine().getOut()::println);
    }

    private static SerialPort[] systemPorts() {
        try {
            return SerialPort.getCommPorts();
        } catch (LinkageError e) {
            throw new InputException(SerialEndpoint.NO_DRIVER, e);
        }
    }

    static List<String> describe(List<Port> ports, Path lastingNames) {
        if (ports.isEmpty()) {
            return List.of("No serial port was found. Is the USB adapter plugged in, and its driver installed?");
        }
        Map<Path, Path> names = linksIn(lastingNames);
        List<String> lines = new ArrayList<>();
        for (Port port : ports) {
            String usb = port.vendor() > 0
                    ? String.format(Locale.ROOT, " (USB %04x:%04x)", port.vendor(), port.product())
                    : "";
            lines.add(String.format(Locale.ROOT, "%-14s %s%s", port.path(), port.description(), usb));
            Path device = Path.of(port.path());
            if (names.containsKey(device)) {
                lines.add("    use this name, which outlasts unplugging: " + names.get(device));
            }
            if (device.isAbsolute() && Files.exists(device) && !Files.isWritable(device)) {
                lines.add("    this user may not open it; add the user to its group (often dialout)");
            }
        }
        return lines;
    }

    private static Map<Path, Path> linksIn(Path folder) {
        Map<Path, Path> links = new HashMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path link : entries.toList()) {
                links.put(link.toRealPath(), link);
            }
            return links;
        } catch (IOException noAdapter) {
            return links;
        }
    }
}
