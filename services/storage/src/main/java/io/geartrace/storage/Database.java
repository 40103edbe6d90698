package io.geartrace.storage;

import com.zaxxer.hikari.HikariDataSource;
import io.geartrace.model.InputException;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;

/**
 * The SQL database, SQLite or PostgreSQL, migrated to the current schema. Thread safe.
 *
 * <p>Stores write one SQL for both: times are epoch milliseconds, and migrations use the placeholders {@code ${serial}}
 * for a generated key and {@code ${bytes}} for a binary column.
 */
public final class Database implements AutoCloseable {
    /** Any number: it names the PostgreSQL advisory lock that orders GearTrace's writers. */
    private static final long WRITER_LOCK = 0x4765_6172L;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final boolean sqlite;
    private final Lock writer = new ReentrantLock(true);

    private Database(DatabaseAddress address) {
        sqlite = address.sqlite();
        pool = address.connect();
        try {
            address.migrations(pool).load().migrate();
        } catch (FlywayException e) {
            pool.close();
            throw new InputException("cannot bring the database to this release's schema: " + e.getMessage(), e);
        }
        jdbi = Jdbi.create(pool);
        // Bound values may be secrets or megabytes: keep them out of messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    /** Opens the database, and creates or migrates its tables. */
    public static Database open(DatabaseAddress address) {
        return new Database(address);
    }

    public static Database sqlite(Path file) {
        return open(DatabaseAddress.sqlite(file));
    }

    /** Runs queries. Inside {@link #write} on the same thread it sees that transaction. */
    public <T> T read(Function<Handle, T> queries) {
        try {
            return jdbi.withHandle(queries::apply);
        } catch (JdbiException e) {
            throw new StorageException("the database failed", e);
        }
    }

    /**
     * Runs one transaction. Writers take turns, across processes too, so a read followed by a write needs no further
     * lock, and generated keys become visible in order. A call inside another on the same thread joins its transaction.
     */
    public <T> T write(Function<Handle, T> statements) {
        writer.lock();
        try {
            return read(handle -> handle.isInTransaction()
                    ? statements.apply(handle)
                    : handle.inTransaction(begun -> {
                        if (!sqlite) {
                            begun.execute("SELECT pg_advisory_xact_lock(?)", WRITER_LOCK);
                        }
                        return statements.apply(begun);
                    }));
        } finally {
            writer.unlock();
        }
    }

    /** As {@link #write}, with no result. */
    public void update(Consumer<Handle> statements) {
        write(handle -> {
            statements.accept(handle);
            return true;
        });
    }

    @Override
    public void close() {
        pool.close();
    }
}
