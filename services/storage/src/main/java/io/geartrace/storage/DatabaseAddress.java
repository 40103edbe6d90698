package io.geartrace.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.geartrace.model.InputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;

/** Where the SQL database is, as a JDBC URL of SQLite or PostgreSQL, and what differs between the two. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {
    public DatabaseAddress {
        if (!url.startsWith("jdbc:sqlite:") && !url.startsWith("jdbc:postgresql:")) {
            throw new InputException("the database's url must look like jdbc:postgresql://HOST:5432/geartrace");
        }
    }

    public static DatabaseAddress sqlite(Path file) {
        return new DatabaseAddress("jdbc:sqlite:" + file.toAbsolutePath().toUri(), null, null);
    }

    public boolean sqlite() {
        return url.startsWith("jdbc:sqlite:");
    }

    /** A pool of connections, whose commits are synced to disk. */
    public HikariDataSource connect() {
        var config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setUsername(user);
        config.setPassword(password);
        config.setMaximumPoolSize(8);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(5_000);
        if (sqlite()) {
            config.addDataSourceProperty("journal_mode", "WAL");
            config.addDataSourceProperty("synchronous", "FULL");
            config.addDataSourceProperty("foreign_keys", "true");
            config.addDataSourceProperty("busy_timeout", "30000");
            config.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        } else {
            config.addDataSourceProperty("tcpKeepAlive", "true");
            // The server's detail would quote the values of a refused row.
            config.addDataSourceProperty("logServerErrorDetail", "false");
        }
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            String cause =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new InputException("cannot open the database " + this + ": " + cause.replace(url, toString()), e);
        }
    }

    public FluentConfiguration migrations(DataSource connections) {
        return Flyway.configure()
                .dataSource(connections)
                .locations("classpath:io/geartrace/storage/migration")
                // A schema from a later release is refused rather than half understood.
                .ignoreMigrationPatterns(new String[0])
                .placeholders(Map.of(
                        "serial",
                        sqlite() ? "INTEGER PRIMARY KEY AUTOINCREMENT" : "BIGSERIAL PRIMARY KEY",
                        "bytes",
                        sqlite() ? "BLOB" : "BYTEA"));
    }

    /** Without the parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("[?].*", "");
    }
}
