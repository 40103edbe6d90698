package io.geartrace.web.access;

import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Tokens;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The file {@code admin.token}: the way in on the first day, for scripts and for the person who becomes admin. */
public final class AdminToken {
    public static final String FILE = "admin.token";

    private AdminToken() {}

    /**
     * Writes the file unless it holds a token of this database. A revoked token stays revoked until the file is deleted.
     *
     * @return the file
     */
    public static Path provide(Database database, Path directory) {
        Path file = directory.resolve(FILE);
        var tokens = new Tokens(database);
        database.update(sql -> {
            try {
                if (!Files.exists(file)
                        || tokens.find(Files.readString(file, StandardCharsets.ISO_8859_1)
                                        .strip())
                                .isEmpty()) {
                    write(file, tokens.issue(FILE, Role.ADMIN, "first start").secret());
                }
            } catch (IOException e) {
                throw new InputException("cannot write " + file + ": " + e, e);
            }
        });
        return file;
    }

    /** The file is private from the moment that it exists, and appears whole. */
    private static void write(Path file, String secret) throws IOException {
        Path directory = Files.createDirectories(file.toAbsolutePath().getParent());
        Path draft = file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createTempFile(
                        directory,
                        FILE,
                        null,
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : Files.createTempFile(directory, FILE, null);
        Files.writeString(draft, secret + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
