package io.geartrace.storage.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.zaxxer.hikari.HikariDataSource;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.storage.DatabaseAddress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/**
 * Loads a backup into an empty database of either kind: the backup's schema is built, filled in one transaction and then
 * migrated like any other. A failure leaves the database empty.
 */
public final class Restore implements AutoCloseable {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final int BATCH = 100;

    private final ZipFile zip;
    private final Manifest manifest;

    private Restore(ZipFile zip) throws IOException {
        this.zip = zip;
        // ZipFile itself never looks at the checksums.
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " fails its checksum");
                }
            }
        }
        try (InputStream in = open(Manifest.ENTRY)) {
            manifest = Json.read(in.readAllBytes(), Manifest.class);
        }
        if (manifest.version() != Manifest.VERSION) {
            throw new InputException("the backup was made by GearTrace " + manifest.software()
                    + ", which is later than this one: upgrade first");
        }
        if (manifest.createdAt() == null || !String.valueOf(manifest.schema()).matches("\\d{1,9}")) {
            throw new IOException(Manifest.ENTRY + " lacks its time or its schema");
        }
    }

    /** Opens a backup and checks that it is whole. */
    public static Restore from(Path backup) {
        try {
            var zip = new ZipFile(backup.toFile());
            try {
                return new Restore(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(
                    backup
                            + (Files.exists(backup)
                                    ? " is damaged, or is not a GearTrace backup: " + e.getMessage()
                                    : " does not exist"),
                    e);
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** A file of the data folder, if the backup has it. */
    public Optional<byte[]> file(String name) throws IOException {
        if (zip.getEntry(Manifest.FILES + name) == null) {
            return Optional.empty();
        }
        try (InputStream in = open(Manifest.FILES + name)) {
            return Optional.of(in.readAllBytes());
        }
    }

    public Map<String, Long> into(DatabaseAddress address) {
        return into(address, () -> {});
    }

    /** Gives the number of rows of each table. {@code first} runs once the database is known to be fit, and may call it off. */
    public Map<String, Long> into(DatabaseAddress address, Runnable first) {
        try (HikariDataSource pool = address.connect()) {
            Flyway flyway = address.migrations(pool)
                    .target(manifest.schema())
                    .cleanDisabled(false)
                    .load();
            if (flyway.info().current() != null) {
                throw new InputException("the database " + address
                        + " is in use already; restore into an empty one, so that nothing is overwritten."
                        + " If a restore was cut off, remove what it left");
            }
            if (Stream.of(flyway.info().all())
                    .noneMatch(known -> known.getVersion().getVersion().equals(manifest.schema()))) {
                throw new InputException("the backup has schema " + manifest.schema() + " of GearTrace "
                        + manifest.software() + ", which is later than this one: upgrade first");
            }
            first.run();
            flyway.migrate();
            Map<String, Long> rows;
            try (Connection connection = pool.getConnection()) {
                rows = fill(connection, address.sqlite());
            } catch (IOException | SQLException | NumberFormatException e) {
                flyway.clean();
                throw new InputException("cannot restore " + zip.getName() + ": " + e.getMessage(), e);
            }
            address.migrations(pool).load().migrate();
            return rows;
        } catch (FlywayException e) {
            throw new InputException("cannot prepare the database " + address + ": " + e.getMessage(), e);
        }
    }

    private Map<String, Long> fill(Connection connection, boolean sqlite) throws SQLException, IOException {
        Map<String, Long> rows = new TreeMap<>();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            for (String table : Tables.inOrder(connection)) {
                // Migrations put first rows into some tables.
                statement.execute("DELETE FROM \"" + table + "\"");
                List<Tables.Column> columns = Tables.columns(connection, table);
                rows.put(table, load(connection, table, columns));
                if (!sqlite && columns.get(0).type() == Tables.Type.INTEGER) {
                    // Generated keys go on after the restored ones; without a sequence this does nothing.
                    String key = columns.get(0).name();
                    statement.execute("SELECT setval(pg_get_serial_sequence('" + table + "', '" + key + "'), MAX(\""
                            + key + "\")) FROM \"" + table + "\"");
                }
            }
            statement.execute(
                    "UPDATE generation SET generation = " + Instant.now().toEpochMilli());
        }
        connection.commit();
        return rows;
    }

    private long load(Connection connection, String table, List<Tables.Column> columns)
            throws SQLException, IOException {
        String insert = "INSERT INTO \"" + table + "\" (" + Tables.quoted(columns) + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1) + ")";
        long count = 0;
        try (JsonParser json = JSON.createParser(open(Manifest.entryOf(table)));
                PreparedStatement row = connection.prepareStatement(insert)) {
            List<String> names = new ArrayList<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.VALUE_STRING) {
                names.add(json.getText());
            }
            if (!names.equals(columns.stream().map(Tables.Column::name).toList())) {
                throw new IOException("the columns of " + table + " are not those of schema " + manifest.schema());
            }
            while (json.nextToken() == JsonToken.START_ARRAY) {
                for (int i = 1; i <= columns.size(); i++) {
                    row.setObject(
                            i,
                            json.nextToken() == JsonToken.VALUE_NULL
                                    ? null
                                    : cell(json, columns.get(i - 1).type()));
                }
                if (json.nextToken() != JsonToken.END_ARRAY) {
                    throw new IOException("row " + (count + 1) + " of " + table + " does not fit its columns");
                }
                row.addBatch();
                if (++count % BATCH == 0) {
                    row.executeBatch();
                }
            }
            if (json.currentToken() != null) {
                throw new IOException("row " + (count + 1) + " of " + table + " is not a list");
            }
            row.executeBatch();
        }
        return count;
    }

    private static Object cell(JsonParser json, Tables.Type type) throws IOException {
        return switch (type) {
            case INTEGER -> json.getLongValue();
            // Infinity stands in quotes.
            case REAL -> Double.parseDouble(json.getText());
            case BOOLEAN -> json.getBooleanValue();
            case TEXT -> json.getText();
            case BYTES -> json.getBinaryValue();
        };
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
