package io.geartrace.app.cli;

import io.geartrace.model.InputException;
import io.geartrace.model.transfer.Transfer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes the files that a user names. Every fault names its file. */
public final class UserFiles {
    private UserFiles() {}

    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Transfer.MAX_BYTES + 1);
            if (bytes.length > Transfer.MAX_BYTES) {
                throw new InputException(
                        file + ": larger than " + (Transfer.MAX_BYTES >> 20) + " MB, which no tester's file is");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + cause(e), e);
        }
    }

    public static <T> T read(Path file, Function<byte[], T> reader) {
        byte[] bytes = bytes(file);
        try {
            return reader.apply(bytes);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    public static void write(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + cause(e), e);
        }
    }

    /** A file itself, or the wanted files in and below a folder, by name and without hidden ones. */
    public static List<Path> expand(Path path, Predicate<String> wanted) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && !hidden(path.relativize(file))
                            && wanted.test(file.getFileName().toString().toLowerCase(Locale.ROOT)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(path + ": this folder holds no file to read");
            }
            return files;
        } catch (IOException e) {
            throw new InputException(path + ": cannot be searched: " + cause(e), e);
        } catch (UncheckedIOException e) {
            throw new InputException(path + ": cannot be searched: " + e.getMessage(), e);
        }
    }

    public static String cause(IOException e) {
        return e instanceof NoSuchFileException
                ? "no such file or folder"
                : e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    private static boolean hidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }
}
