package io.geartrace.agent.folder;

import io.geartrace.agent.spool.Disk;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files of a watched folder that have been spooled, so that the tester's own need never be moved or deleted. It is a
 * version line, the time of the first look, then one line of JSON per delivery of a file; a later line replaces an earlier one.
 */
final class Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);
    private static final String VERSION = "geartrace folder ledger 1";
    private static final int SLACK = 1000;

    /**
     * One state of a file.
     *
     * @param stamp a digest of its size and times
     * @param content the start of its SHA-256
     * @param used whether it went into a sound transfer, and so must not be paired with a later file
     */
    record Entry(String name, long stamp, int size, String content, boolean used) {
        Entry {
            if (Stream.of(name, content).anyMatch(Objects::isNull)) {
                throw new InputException("an entry lacks its name or its content");
            }
        }
    }

    private final Path file;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Instant firstWatched;
    /** Whether the file may end in a torn line, so that it must be written anew before it grows. */
    private boolean suspect = true;

    private int lines;

    Ledger(Path file) throws IOException {
        this.file = file;
        if (!Files.exists(file)) {
            firstWatched = Instant.now();
            save();
            return;
        }
        try (var in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            if (!VERSION.equals(in.readLine())) {
                throw new IOException(
                        file + " does not begin with '" + VERSION + "'; upgrade the agent, or delete that file");
            }
            try {
                firstWatched = Instant.parse(Objects.requireNonNullElse(in.readLine(), ""));
            } catch (DateTimeParseException e) {
                throw new IOException(file + " is damaged; delete it, and the folder's files are sent again", e);
            }
            for (String line; (line = in.readLine()) != null; ) {
                try {
                    Entry entry = Json.read(line, Entry.class);
                    entries.put(entry.name(), entry);
                } catch (InputException torn) {
                    LOG.warn("{} has a torn line; one file may be sent again", file);
                }
            }
        }
    }

    Instant firstWatched() {
        return firstWatched;
    }

    @Nullable
    Entry find(String name) {
        return entries.get(name);
    }

    /** Not synced: after a power cut the last files are sent again, and count once by their ids. */
    void record(List<Entry> delivered) throws IOException {
        delivered.forEach(entry -> entries.put(entry.name(), entry));
        if (suspect || lines > 2 * entries.size() + SLACK) {
            save();
            return;
        }
        suspect = true;
        Files.write(file, text(delivered).toByteArray(), StandardOpenOption.APPEND);
        suspect = false;
        lines += delivered.size();
    }

    /** Whether most of its files have been deleted from a folder that now holds this many. */
    boolean outgrows(int files) {
        return entries.size() > 2 * files + SLACK;
    }

    void keepOnly(Set<String> names) throws IOException {
        entries.keySet().retainAll(names);
        save();
    }

    private void save() throws IOException {
        var content = new ByteArrayOutputStream();
        content.writeBytes((VERSION + "\n" + firstWatched + "\n").getBytes(StandardCharsets.UTF_8));
        text(entries.values()).writeTo(content);
        Disk.replace(file, content.toByteArray());
        suspect = false;
        lines = entries.size();
    }

    private static ByteArrayOutputStream text(Collection<Entry> some) {
        var text = new ByteArrayOutputStream();
        for (Entry entry : some) {
            text.writeBytes(Json.bytes(entry));
            text.write('\n');
        }
        return text;
    }
}
