package io.geartrace.agent.spool;

import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Envelope;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Transfers on their way to Kafka, one file each, oldest first. Stations {@link #add} from any thread, and when that
 * returns the transfer survives a crash or a power cut. One forwarder takes the {@link #oldest} and {@link #remove}s them
 * once Kafka has them. When the disk is full or the limit is reached, {@code add} fails and nothing is dropped.
 */
public final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final Pattern NAME = Pattern.compile("(\\d{16})\\.gts");

    /** A waiting parcel. */
    public record Entry(long sequence, Parcel parcel) {}

    private final Path folder;
    private final long limit;
    private final SpoolLock lock;
    private final Sequence sequence;

    // Guarded by this: file sizes by sequence number, and their sum.
    private final NavigableMap<Long, Long> waiting = new TreeMap<>();
    private final Map<Long, Long> aside = new HashMap<>();
    private long bytes;

    private Spool(Path folder, long limit, SpoolLock lock) throws IOException {
        this.folder = folder;
        this.limit = limit;
        this.lock = lock;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(file.getFileName().toString());
                if (name.matches()) {
                    long size = Files.size(file);
                    waiting.put(Long.parseLong(name.group(1)), size);
                    bytes += size;
                }
            }
        }
        sequence = new Sequence(folder, waiting.isEmpty() ? 1 : waiting.lastKey() + 1);
    }

    /** Opens a spool that may hold {@code limit} bytes, making it if need be. */
    public static Spool open(Path folder, long limit) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                Disk.syncFolder(Objects.requireNonNull(folder.toAbsolutePath().getParent()));
            }
            SpoolLock lock = SpoolLock.take(folder);
            try {
                return new Spool(folder, limit, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException("the spool " + folder + " cannot be used: " + Disk.cause(e), e);
        }
    }

    public Path folder() {
        return folder;
    }

    /**
     * An id for a delivery that its content does not identify. The time is part of it because a PC that is restored from
     * a disk image repeats both the spool's identity and its numbers.
     */
    public String uniqueId(String station, Instant at) throws IOException {
        return Sha256.id(station, sequence.identity(), Long.toString(sequence.next()), at.toString());
    }

    public void add(Parcel parcel) throws IOException {
        ByteBuffer[] parts = parcel.encode();
        long size = Stream.of(parts).mapToLong(ByteBuffer::remaining).sum();
        synchronized (this) {
            // An empty spool takes a transfer of any size, which could otherwise never pass.
            if (bytes > 0 && bytes + size > limit) {
                throw new IOException("it has reached its limit of " + limit + " bytes");
            }
        }
        long number = sequence.next();
        try {
            Disk.write(file(number), parts);
            Disk.syncFolder(folder);
        } catch (IOException e) {
            delete(number);
            throw e;
        }
        synchronized (this) {
            waiting.put(number, size);
            bytes += size;
            notifyAll();
        }
    }

    /** The first entries, within a count and (but for the first) a size. Waits at most the given time for one. */
    public List<Entry> oldest(int mostEntries, long mostBytes, Duration timeout) throws InterruptedException {
        List<Long> numbers = new ArrayList<>();
        synchronized (this) {
            long deadline = System.nanoTime() + timeout.toNanos();
            while (waiting.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
            long total = 0;
            for (Map.Entry<Long, Long> entry : waiting.entrySet()) {
                total += entry.getValue();
                if (!numbers.isEmpty() && (numbers.size() == mostEntries || total > mostBytes)) {
                    break;
                }
                numbers.add(entry.getKey());
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (long number : numbers) {
            try {
                byte[] content = Files.readAllBytes(file(number));
                entries.add(new Entry(number, Parcel.decode(content).orElseGet(() -> damaged(number, content))));
            } catch (NoSuchFileException e) {
                LOG.error("{} was deleted before it was sent", file(number));
                remove(number);
            } catch (IOException e) {
                LOG.error("{} cannot be read: {}", file(number), Disk.cause(e));
                setAside(number);
            }
        }
        return entries;
    }

    /** A torn or damaged file goes to the quarantine like any other faulty transfer. */
    private Parcel damaged(long number, byte[] content) {
        Path file = file(number);
        LOG.warn("{} is torn or damaged; it goes to the quarantine", file);
        byte[] kept = Arrays.copyOf(content, Math.min(content.length, Transfer.MAX_BYTES));
        var transfer = new Transfer(
                Sha256.id(sequence.identity(), Long.toString(number), Sha256.of(content)),
                "spool " + folder.toAbsolutePath().normalize(),
                Instant.now(),
                Origin.LIVE,
                List.of(new RawFile(file.getFileName().toString(), kept)),
                ReadSettings.NONE,
                "a spool file is torn or damaged. If the agent or its PC stopped while writing it, the tester got no"
                        + " acknowledgement; send that measurement again");
        return new Parcel(Inspection.UNKNOWN_PART, Envelope.seal(transfer));
    }

    /** The removal is not synced: a file that comes back after a power cut is sent again, and counts once. */
    public void remove(long number) {
        delete(number);
        synchronized (this) {
            bytes -= Objects.requireNonNullElse(waiting.remove(number), 0L);
        }
    }

    /** Keeps an entry on disk but out of the others' way, until {@link #takeBack} or the next start. */
    public synchronized void setAside(long number) {
        Long size = waiting.remove(number);
        if (size != null) {
            aside.put(number, size);
        }
    }

    public synchronized void takeBack() {
        waiting.putAll(aside);
        aside.clear();
    }

    /** The number of transfers that Kafka does not have yet. */
    public synchronized int depth() {
        return waiting.size() + aside.size();
    }

    private void delete(long number) {
        try {
            Files.deleteIfExists(file(number));
        } catch (IOException e) {
            LOG.warn("{} cannot be deleted: {}", file(number), Disk.cause(e));
        }
    }

    private Path file(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%016d.gts", number));
    }

    @Override
    public void close() {
        lock.close();
    }
}
