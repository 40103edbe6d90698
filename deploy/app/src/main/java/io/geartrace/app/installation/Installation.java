package io.geartrace.app.installation;

import io.geartrace.model.InputException;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.series.Series;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** A data folder and its configuration: where everything of one GearTrace lies. */
public record Installation(Path directory, ServerConfig config) {
    public static final int DEFAULT_PORT = 8080;

    public Path kafkaDirectory() {
        return directory.resolve("kafka");
    }

    public Path influxDirectory() {
        return directory.resolve("influxdb");
    }

    public DatabaseAddress database() {
        ServerConfig.Sql outside = config.database();
        return outside == null
                ? DatabaseAddress.sqlite(sqliteFile())
                : new DatabaseAddress(outside.url(), outside.user(), outside.password());
    }

    /** Whether there is a database to open, without making one. */
    public boolean exists() {
        return config.database() != null || Files.exists(sqliteFile());
    }

    private Path sqliteFile() {
        return directory.resolve("geartrace.db");
    }

    /** The outside InfluxDB, if the configuration names one. */
    public Optional<Series> outsideInflux() {
        return Optional.ofNullable(config.influxdb()).map(influx -> {
            String form = "influxdb.url must look like http://HOST:8086; a user and password have keys of their own";
            if (!influx.url().matches("https?://[^\\s@]+")) {
                throw new InputException(form);
            }
            try {
                return new Series(influx.url(), influx.user(), influx.password(), influx.token());
            } catch (IllegalArgumentException e) {
                throw new InputException(form, e);
            }
        });
    }

    public Optional<URI> publicUrl() {
        return Optional.ofNullable(config.publicUrl()).map(url -> {
            String form = "public_url must look like https://HOST:PORT, with no path";
            if (!url.matches("https?://[\\w.:\\[\\]-]+/?")) {
                throw new InputException(form);
            }
            try {
                return new URI(url.replaceFirst("/$", ""));
            } catch (URISyntaxException e) {
                throw new InputException(form, e);
            }
        });
    }

    /** Makes the folder if need be, for its owner alone, as it holds tokens and keys. */
    public void create() {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
                if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot create the data folder " + directory + "; choose another with --data", e);
        }
        if (!Files.isWritable(directory)) {
            throw new InputException("cannot write to the data folder " + directory + "; choose another with --data");
        }
    }

    /** Keeps other processes from the embedded stores until the result is closed. The system frees it when a process dies. */
    public FileChannel lock() {
        try {
            FileChannel file =
                    FileChannel.open(directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(file)) {
                file.close();
                throw new InputException("another GearTrace is running on " + directory
                        + "; stop it, or choose another folder with --data");
            }
            return file;
        } catch (IOException e) {
            throw new InputException("cannot lock " + directory + ": " + e.getMessage(), e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
