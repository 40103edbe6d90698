package io.geartrace.app.importing;

import io.geartrace.agent.spool.Disk;
import io.geartrace.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ids of transfers that a server has taken, one to a line after a version line. It only saves time: without it, the
 * server recognises each file by its content. Thread-safe.
 */
final class Journal implements AutoCloseable {
    private static final String VERSION = "geartrace import journal 1";

    private final Path file;
    private final Set<String> ids = ConcurrentHashMap.newKeySet();
    private final OutputStream out;

    /** With {@code afresh}, or from a file of another version, it starts empty. */
    Journal(Path file, boolean afresh) {
        this.file = file;
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            List<String> lines =
                    afresh || !Files.exists(file) ? List.of() : Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            if (!lines.isEmpty() && lines.get(0).equals(VERSION)) {
                ids.addAll(lines.subList(1, lines.size()));
            } else {
                Files.writeString(file, VERSION);
            }
            out = Files.newOutputStream(file, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    boolean has(String id) {
        return ids.contains(id);
    }

    /** Says whether the id is new. The line end comes first, so that a line torn by a crash spoils no later one. */
    synchronized boolean add(String id) {
        try {
            out.write(("\n" + id).getBytes(StandardCharsets.US_ASCII));
            return ids.add(id);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private InputException unusable(IOException e) {
        return new InputException(
                "the journal " + file + " cannot be written (" + Disk.cause(e) + "); choose another with --journal", e);
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw unusable(e);
        }
    }
}
