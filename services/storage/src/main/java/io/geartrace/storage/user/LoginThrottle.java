package io.geartrace.storage.user;

import io.geartrace.storage.Database;
import io.geartrace.storage.Where;
import java.time.Clock;
import java.time.Duration;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Limits the guessing of passwords, across web processes. An attempt is counted before the password is checked, so
 * attempts in parallel gain nothing. The tight limit is per name and address, so that one person's guesses do not lock
 * a colleague out everywhere.
 */
public final class LoginThrottle {
    public static final Duration WINDOW = Duration.ofMinutes(15);

    private static final int PER_NAME_AND_ADDRESS = 5;
    private static final int PER_NAME = 30;
    private static final int PER_ADDRESS = 100;

    private final Database database;
    private final Clock clock;

    public LoginThrottle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counts an attempt, unless there were too many; then it must not be made. */
    public boolean admit(String user, String address) {
        String name = Users.canonical(user);
        return database.write(sql -> {
            sql.execute("DELETE FROM login_attempts WHERE at <= ?", clock.millis() - WINDOW.toMillis());
            if (count(sql, name, address) >= PER_NAME_AND_ADDRESS
                    || count(sql, name, null) >= PER_NAME
                    || count(sql, null, address) >= PER_ADDRESS) {
                return false;
            }
            sql.execute(
                    "INSERT INTO login_attempts (username, address, at) VALUES (?, ?, ?)",
                    name,
                    address,
                    clock.millis());
            return true;
        });
    }

    public void succeeded(String user, String address) {
        database.update(sql -> sql.execute(
                "DELETE FROM login_attempts WHERE username = ? AND address = ?", Users.canonical(user), address));
    }

    private static int count(Handle sql, @Nullable String name, @Nullable String address) {
        return new Where()
                .equal("username", name)
                .equal("address", address)
                .query(sql, "SELECT COUNT(*) FROM login_attempts", "")
                .mapTo(Integer.class)
                .one();
    }
}
