package io.geartrace.agent.folder;

import io.geartrace.agent.spool.Disk;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Finds the files in a folder and below it that may hold measurements. */
public final class DataFiles {
    /** Files that are still being copied, and the reports, pictures and programs that testers keep beside their data. */
    private static final Pattern NEVER_DATA = Pattern.compile(
            ".*(~|\\.(tmp|temp|part|partial|filepart|crdownload|lock|lck|swp|bak|lnk|exe|dll|pdf|png|jpe?g|bmp|gif|tiff?|emf))"
                    + "|thumbs\\.db|desktop\\.ini");

    /** A file with something in it. */
    public record Found(Path path, long size, Instant modified) {}

    /**
     * What a folder holds.
     *
     * @param passedOver how many files were left out, as empty or by their names
     * @param unreachable what could not be listed, with the cause
     */
    public record Listing(List<Found> files, int passedOver, List<String> unreachable) {}

    private final List<PathMatcher> include;

    /** With patterns such as {@code *.mka}, only names that match one count, in either case. */
    public DataFiles(List<String> include) {
        this.include = include.stream().map(DataFiles::glob).toList();
    }

    /** Refuses a malformed pattern. */
    public static void check(List<String> include) {
        include.forEach(DataFiles::glob);
    }

    private static PathMatcher glob(String pattern) {
        if (pattern.contains("/")) {
            throw new InputException(
                    "the pattern '" + pattern + "' must be one of file names, such as *.mka, with no folder");
        }
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + pattern.toLowerCase(Locale.ROOT));
        } catch (PatternSyntaxException e) {
            throw new InputException("the pattern '" + pattern + "' is malformed: " + e.getDescription(), e);
        }
    }

    /** Lists a folder by its real path, less hidden entries and {@code without}. Links to folders are not followed. */
    public Listing list(Path folder, @Nullable Path without) throws IOException {
        Path root = folder.toRealPath();
        if (!Files.isDirectory(root)) {
            throw new NotDirectoryException(folder.toString());
        }
        var walk = new Walk(root, without);
        Files.walkFileTree(root, walk);
        return new Listing(walk.files, walk.passedOver, walk.unreachable);
    }

    /** A file's bytes, but no more than one byte beyond what a transfer may hold. */
    public static RawFile read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new RawFile(file.getFileName().toString(), in.readNBytes(Transfer.MAX_BYTES + 1));
        }
    }

    private boolean wanted(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (include.isEmpty()) {
            return !NEVER_DATA.matcher(lower).matches();
        }
        // A name that the platform's encoding cannot spell would make Path.of throw.
        Path spelled = Path.of(lower.replace('\uFFFD', '_'));
        return include.stream().anyMatch(pattern -> pattern.matches(spelled));
    }

    private static boolean hidden(Path path) {
        String name = path.getFileName().toString();
        return name.startsWith(".")
                || name.startsWith("~")
                || name.startsWith("$")
                || name.equals("lost+found")
                || name.equals("System Volume Information");
    }

    private final class Walk extends SimpleFileVisitor<Path> {
        private final Path root;
        private final @Nullable Path without;
        private final List<Found> files = new ArrayList<>();
        private final List<String> unreachable = new ArrayList<>();
        private int passedOver;

        Walk(Path root, @Nullable Path without) {
            this.root = root;
            this.without = without;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped = folder.equals(without) || (!folder.equals(root) && hidden(folder));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes own) throws IOException {
            BasicFileAttributes attributes = own.isSymbolicLink() && Files.exists(file)
                    ? Files.readAttributes(file, BasicFileAttributes.class)
                    : own;
            if (attributes.isRegularFile()
                    && attributes.size() > 0
                    && !hidden(file)
                    && wanted(file.getFileName().toString())) {
                files.add(new Found(
                        file, attributes.size(), attributes.lastModifiedTime().toInstant()));
            } else {
                passedOver++;
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (file.equals(root)) {
                throw failure;
            }
            if (!(failure instanceof NoSuchFileException) && !hidden(file)) {
                unreachable.add(root.relativize(file) + ": " + Disk.cause(failure));
            }
            return FileVisitResult.CONTINUE;
        }
    }
}
