package io.geartrace.agent.spool;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One agent to a spool. The operating system lifts the lock when its process dies, so none is ever left over. */
final class SpoolLock implements AutoCloseable {
    /** On Unix, closing any channel to a file lifts the whole process's lock, so a second must not be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private SpoolLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    static SpoolLock take(Path spool) throws IOException {
        Path folder = spool.toRealPath();
        if (HELD.add(folder)) {
            boolean locked = false;
            FileChannel channel = null;
            try {
                channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return new SpoolLock(folder, channel);
                }
            } finally {
                if (!locked) {
                    HELD.remove(folder);
                    if (channel != null) {
                        channel.close();
                    }
                }
            }
        }
        throw new InputException("another agent is using the spool " + spool
                + "; give each agent a spool of its own, or list all stations in one configuration");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(folder);
        }
    }
}
