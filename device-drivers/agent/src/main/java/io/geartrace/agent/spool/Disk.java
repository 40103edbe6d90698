package io.geartrace.agent.spool;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes that survive a power cut, and plain words for those that fail. */
public final class Disk {
    /** A channel copies each write into a native buffer of the same size, and keeps that buffer. */
    private static final int CHUNK = 256 * 1024;

    private Disk() {}

    /** Writes and syncs a file. A new file's name is safe only after {@link #syncFolder}. */
    static void write(Path file, ByteBuffer... parts) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            for (ByteBuffer part : parts) {
                while (part.hasRemaining()) {
                    int count = channel.write(part.slice(part.position(), Math.min(CHUNK, part.remaining())));
                    part.position(part.position() + count);
                }
            }
            channel.force(true);
        }
    }

    /** After a crash the file has its old content or its new one. */
    public static void replace(Path file, byte[] content) throws IOException {
        Path fresh = file.resolveSibling(file.getFileName() + ".new");
        write(fresh, ByteBuffer.wrap(content));
        Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Windows cannot open a folder as a file; NTFS journals names itself. */
    static void syncFolder(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    /** The cause in words; many of Java's file exceptions have only the path as their message. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return "it is not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null ? reason : failure.toString();
    }
}
