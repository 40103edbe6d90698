package io.geartrace.app.importing;

import io.geartrace.agent.folder.DataFiles;
import io.geartrace.agent.spool.Disk;
import io.geartrace.formats.Formats;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Sends a folder's files, oldest first, a few at a time. */
final class FolderImport {
    /** Enough to hide the wait for Kafka's disk, and few enough to leave the server to the live stations. */
    private static final int SENDERS = 4;

    private final Path root;
    private final String station;
    private final ReadSettings settings;
    private final Uploader uploader;
    private final Journal journal;
    private final Progress progress;

    FolderImport(
            Path root, String station, ReadSettings settings, Uploader uploader, Journal journal, Progress progress) {
        this.root = root;
        this.station = station;
        this.settings = settings;
        this.uploader = uploader;
        this.journal = journal;
        this.progress = progress;
    }

    void run(List<DataFiles.Found> files) throws InterruptedException {
        Map<Path, Instant> times = new LinkedHashMap<>();
        files.stream()
                .sorted(Comparator.comparing(DataFiles.Found::modified).thenComparing(DataFiles.Found::path))
                .forEach(file -> times.put(file.path(), file.modified()));
        var queue = new ConcurrentLinkedQueue<>(Formats.bundle(List.copyOf(times.keySet())));

        Callable<Void> sender = () -> {
            try {
                for (List<Path> bundle; (bundle = queue.poll()) != null; ) {
                    Path first = bundle.get(0);
                    progress.count(
                            root.relativize(first).toString(),
                            bundle.size(),
                            send(bundle, Objects.requireNonNull(times.get(first))));
                }
                return null;
            } finally {
                // One sender's failure ends the others too.
                queue.clear();
            }
        };
        ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
        try {
            for (Future<Void> done : senders.invokeAll(Collections.nCopies(SENDERS, sender))) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputException mistake ? mistake : new IllegalStateException(e);
        } finally {
            senders.shutdownNow();
        }
    }

    private Outcome send(List<Path> bundle, Instant modified) throws InterruptedException {
        List<RawFile> files = new ArrayList<>();
        try {
            for (Path path : bundle) {
                files.add(DataFiles.read(path));
            }
        } catch (IOException e) {
            return new Outcome.Refused(Disk.cause(e));
        }
        if (files.stream().mapToLong(file -> file.bytes().length).sum() > Transfer.MAX_BYTES) {
            return new Outcome.Refused("larger than the " + Transfer.MAX_BYTES + " bytes that are read");
        }
        Transfer transfer = Transfer.of(station, Instant.now(), Origin.IMPORT, files, datedBy(modified));
        if (journal.has(transfer.id())) {
            return new Outcome.Known();
        }
        Outcome outcome = uploader.send(transfer);
        if (outcome instanceof Outcome.Refused) {
            return outcome;
        }
        // Two copies of a file may be on their way at once.
        return journal.add(transfer.id()) ? outcome : new Outcome.Known();
    }

    /** An old file that names no time was measured nearer to its last change than to today. */
    private ReadSettings datedBy(Instant modified) {
        Header dated =
                settings.defaults().orElse(new Header(null, null, modified, null, null, null, null, null, false));
        return new ReadSettings(
                settings.zone(), settings.encoding(), settings.dateOrder(), settings.mapping(), null, dated);
    }
}
