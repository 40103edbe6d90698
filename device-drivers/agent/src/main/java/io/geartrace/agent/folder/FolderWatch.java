package io.geartrace.agent.folder;

import io.geartrace.agent.spool.Disk;
import io.geartrace.formats.Formats;
import io.geartrace.model.Sha256;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes new and rewritten files from a folder without changing anything in it. It looks again and again, as network
 * shares send no reliable notice. A file is taken once it has stayed the same for the settling time; one that looks
 * unfinished or lacks its partner gets five times as long, and then goes on as it is.
 */
public final class FolderWatch {
    private static final int PATIENCE = 5;
    /** Files from this long before a folder was first watched are history, and raise no alarm. */
    private static final Duration HISTORY = Duration.ofDays(1);

    private static final class Pending {
        final long stamp;
        final Duration since;
        final Origin origin;
        boolean doubted;

        Pending(long stamp, Duration since, Origin origin) {
            this.stamp = stamp;
            this.since = since;
            this.origin = origin;
        }
    }

    private final Path folder;
    private final DataFiles dataFiles;
    private final Path spool;
    private final Duration settle;
    private final Outlet outlet;
    private final Ledger ledger;
    private final Map<Path, Pending> pending = new HashMap<>();
    private boolean firstLook = true;

    /** The ledger is kept in the spool's folder, under a name that follows from the folder and the patterns. */
    public FolderWatch(Path folder, List<String> include, Path spool, Duration settle, Outlet outlet)
            throws IOException {
        this.folder = folder;
        this.dataFiles = new DataFiles(include);
        this.spool = spool.toRealPath();
        this.settle = settle;
        this.outlet = outlet;
        String id = Sha256.id(folder.toAbsolutePath().normalize().toString(), include.toString());
        ledger = new Ledger(spool.resolve("folder-" + id + ".ledger"));
    }

    /**
     * Looks once, and delivers what is ready.
     *
     * @param now the time on a steady clock; the share's own clock may be hours off
     * @return the files and folders that cannot be read, with their causes
     * @throws IOException if the folder itself cannot be reached
     */
    public List<String> scan(Duration now, BooleanSupplier stopped) throws IOException {
        Path root = folder.toRealPath();
        DataFiles.Listing listing = dataFiles.list(root, spool);
        List<String> troubles = new ArrayList<>(listing.unreachable());
        Map<Path, DataFiles.Found> found = notice(root, listing.files(), now);
        // A share that is not mounted looks like an empty folder.
        if (!found.isEmpty() && troubles.isEmpty() && ledger.outgrows(found.size())) {
            ledger.keepOnly(
                    found.keySet().stream().map(path -> name(root, path)).collect(Collectors.toSet()));
        }
        if (pending.isEmpty()) {
            return troubles;
        }
        List<List<Path>> ready = Formats.bundle(List.copyOf(found.keySet())).stream()
                .filter(paths -> isReady(paths, now))
                .sorted(Comparator.comparing(
                        paths -> Objects.requireNonNull(found.get(paths.get(0))).modified()))
                .toList();
        for (List<Path> paths : ready) {
            if (stopped.getAsBoolean()) {
                break;
            }
            boolean overdue = waiting(paths).allMatch(file -> hasWaited(file, now, settle.multipliedBy(PATIENCE)));
            Optional<Bundle> bundle;
            try {
                bundle = read(root, paths, found);
            } catch (IOException e) {
                // Windows refuses a file that its writer still has open.
                if (overdue && !(e instanceof NoSuchFileException)) {
                    troubles.add(name(root, paths.get(0)) + ": " + Disk.cause(e));
                }
                continue;
            }
            if (bundle.isPresent()) {
                deliver(paths, bundle.get(), overdue);
            }
        }
        return troubles;
    }

    private Map<Path, DataFiles.Found> notice(Path root, List<DataFiles.Found> files, Duration now) {
        Map<Path, DataFiles.Found> found = new TreeMap<>();
        for (DataFiles.Found file : files) {
            found.put(file.path(), file);
            long stamp = stamp(file.size(), file.modified());
            Ledger.Entry known = ledger.find(name(root, file.path()));
            Pending before = pending.get(file.path());
            if (known != null && known.stamp() == stamp) {
                pending.remove(file.path());
            } else if (before == null || before.stamp != stamp) {
                // A file that appears later is live whatever its date, which a tester's wrong clock may have set.
                boolean old = firstLook && file.modified().plus(HISTORY).isBefore(ledger.firstWatched());
                pending.put(file.path(), new Pending(stamp, now, old ? Origin.IMPORT : Origin.LIVE));
            }
        }
        pending.keySet().retainAll(found.keySet());
        firstLook = false;
        return found;
    }

    private boolean isReady(List<Path> paths, Duration now) {
        Duration wait = waiting(paths).allMatch(file -> file.doubted) ? settle.multipliedBy(PATIENCE) : settle;
        return waiting(paths).findAny().isPresent() && waiting(paths).allMatch(file -> hasWaited(file, now, wait));
    }

    /** Empty if a file changed since it was listed. */
    private Optional<Bundle> read(Path root, List<Path> paths, Map<Path, DataFiles.Found> found) throws IOException {
        var bundle = new Bundle();
        for (Path path : paths) {
            RawFile file = DataFiles.read(path);
            BasicFileAttributes after = Files.readAttributes(path, BasicFileAttributes.class);
            DataFiles.Found listed = Objects.requireNonNull(found.get(path));
            long stamp = stamp(listed.size(), listed.modified());
            if (stamp != stamp(after.size(), after.lastModifiedTime().toInstant())) {
                return Optional.empty();
            }
            bundle.add(name(root, path), stamp, file, ledger.find(name(root, path)));
        }
        return Optional.of(bundle);
    }

    private void deliver(List<Path> paths, Bundle bundle, boolean overdue) throws IOException {
        boolean sound = false;
        if (bundle.changed()) {
            List<RawFile> files = bundle.files();
            String fault = bundle.fault();
            Optional<String> part = fault == null ? outlet.partOf(files) : Optional.empty();
            sound = part.isPresent() && !Formats.lacksPartner(paths);
            if (!overdue && (!sound || bundle.endsWithinALine())) {
                waiting(paths).forEach(file -> file.doubted = true);
                return;
            }
            Origin origin = waiting(paths).allMatch(file -> file.origin == Origin.IMPORT) ? Origin.IMPORT : Origin.LIVE;
            outlet.store(files, origin, part.orElse(Inspection.UNKNOWN_PART), fault);
        }
        paths.forEach(pending::remove);
        ledger.record(bundle.entries(sound));
    }

    private Stream<Pending> waiting(List<Path> paths) {
        return paths.stream().map(pending::get).filter(Objects::nonNull);
    }

    private static boolean hasWaited(Pending file, Duration now, Duration time) {
        return now.minus(file.since).compareTo(time) >= 0;
    }

    private static String name(Path root, Path file) {
        return root.relativize(file).toString();
    }

    private static long stamp(long size, Instant modified) {
        return (modified.getEpochSecond() * 1_000_000_007L + modified.getNano()) * 0x9E3779B97F4A7C15L + size;
    }
}
