package io.geartrace.agent.config;

import io.geartrace.agent.framing.Framing;
import io.geartrace.agent.line.Endpoint;
import java.nio.file.Path;
import java.util.List;

/** Where a station's data comes from. */
public sealed interface Source {
    /** For people: "/dev/ttyUSB0 9600 8N1, xmodem". */
    String describe();

    /** A serial port or a serial device server. */
    record Wire(Endpoint endpoint, Framing framing) implements Source {
        @Override
        public String describe() {
            return endpoint.describe() + ", " + framing.code();
        }
    }

    /** A watched folder; {@code include} holds patterns of file names, or nothing for all. */
    record Folder(Path path, List<String> include) implements Source {
        public Folder {
            include = List.copyOf(include);
        }

        @Override
        public String describe() {
            return "folder " + path;
        }
    }
}
