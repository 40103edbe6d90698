package io.geartrace.storage.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.zaxxer.hikari.HikariDataSource;
import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Software;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.StorageException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one consistent snapshot of the database while the services go on. It changes nothing, not even the schema. */
public final class Backup {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .rootValueSeparator("\n")
            .build();

    private Backup() {}

    /** Gives the number of rows of each table. The stream is left open. */
    public static Map<String, Long> write(DatabaseAddress address, List<Path> files, OutputStream out)
            throws IOException {
        try (HikariDataSource pool = address.connect();
                Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            if (address.sqlite()) {
                // The driver's own transaction would take the write lock.
                statement.execute("BEGIN DEFERRED");
            } else {
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                connection.setAutoCommit(false);
            }
            statement.setFetchSize(100);
            List<String> tables = Tables.inOrder(connection);
            if (!tables.contains("transfers")) {
                throw new InputException("the database " + address + " holds nothing of GearTrace's");
            }
            var zip = new ZipOutputStream(new BufferedOutputStream(out));
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Json.bytes(
                    new Manifest(Manifest.VERSION, Software.VERSION, schemaVersion(statement), Instant.now())));
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(Manifest.FILES + file.getFileName()));
                Files.copy(file, zip);
            }
            Map<String, Long> rows = new TreeMap<>();
            for (String table : tables) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
                rows.put(table, copy(statement, table, Tables.columns(connection, table), zip));
            }
            zip.finish();
            zip.flush();
            return rows;
        } catch (SQLException e) {
            throw new StorageException("cannot read the database", e);
        }
    }

    private static String schemaVersion(Statement statement) throws SQLException {
        try (ResultSet last = statement.executeQuery(
                "SELECT version FROM flyway_schema_history ORDER BY installed_rank DESC LIMIT 1")) {
            last.next();
            return last.getString(1);
        }
    }

    private static long copy(Statement statement, String table, List<Tables.Column> columns, OutputStream out)
            throws SQLException, IOException {
        long count = 0;
        // By the first column, so that a row follows any earlier one of its table that it refers to.
        try (ResultSet row = statement.executeQuery(
                        "SELECT " + Tables.quoted(columns) + " FROM \"" + table + "\" ORDER BY 1");
                JsonGenerator json = JSON.createGenerator(out)) {
            json.writeArray(columns.stream().map(Tables.Column::name).toArray(String[]::new), 0, columns.size());
            for (; row.next(); count++) {
                json.writeStartArray();
                for (int i = 1; i <= columns.size(); i++) {
                    copyCell(row, i, columns.get(i - 1).type(), json);
                }
                json.writeEndArray();
            }
        }
        return count;
    }

    private static void copyCell(ResultSet row, int column, Tables.Type type, JsonGenerator json)
            throws SQLException, IOException {
        if (row.getObject(column) == null) {
            json.writeNull();
            return;
        }
        switch (type) {
            case INTEGER -> json.writeNumber(row.getLong(column));
            case REAL -> json.writeNumber(row.getDouble(column));
            case BOOLEAN -> json.writeBoolean(row.getBoolean(column));
            case TEXT -> json.writeString(row.getString(column));
            case BYTES -> json.writeBinary(row.getBytes(column));
        }
    }
}
