package io.geartrace.agent.spool;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A spool's identity, and numbers that it never gives twice. Thread-safe. */
final class Sequence {
    private static final int VERSION = 1;
    /** Numbers are reserved on disk this many at a time; a restart skips the rest of them. */
    private static final long RESERVE = 100_000;

    private record State(int version, @Nullable String identity, long reserved) {}

    private final Path file;
    private final String identity;
    private long next;
    private long reserved;

    /** {@code least} is above every number that a waiting file has, in case the state was deleted. */
    Sequence(Path folder, long least) throws IOException {
        file = folder.resolve("spool.json");
        if (Files.exists(file)) {
            State state = read(file);
            identity = Objects.requireNonNull(state.identity());
            next = Math.max(least, state.reserved());
        } else {
            identity = UUID.randomUUID().toString();
            next = least;
            Disk.replace(file, Json.bytes(new State(VERSION, identity, next)));
        }
        reserved = next;
    }

    private static State read(Path file) throws IOException {
        try {
            State state = Json.read(Files.readAllBytes(file), State.class);
            if (state.version() > VERSION) {
                throw new InputException("the spool has version " + state.version() + ", and this agent reads "
                        + VERSION + ": upgrade the agent");
            }
            if (state.identity() == null) {
                throw new InputException("it names no identity");
            }
            return state;
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    String identity() {
        return identity;
    }

    synchronized long next() throws IOException {
        if (next == reserved) {
            Disk.replace(file, Json.bytes(new State(VERSION, identity, next + RESERVE)));
            reserved = next + RESERVE;
        }
        return next++;
    }
}
