package io.geartrace.storage.user;

import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Log-ins. They live in the database, so every web process knows them, and a change of role takes effect at once. */
public final class Sessions {
    /** A long shift. */
    public static final Duration LIFETIME = Duration.ofHours(12);

    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;

    public Sessions(Database database, Clock clock) {
        this.database = database;
        this.audit = new AuditTrail(database);
        this.clock = clock;
    }

    /** Gives the secret for the browser's cookie; only its hash is kept. */
    public String open(String user, String address) {
        String name = Users.canonical(user);
        String secret = Secrets.create();
        long now = clock.millis();
        database.update(sql -> {
            sql.execute("DELETE FROM sessions WHERE expires_at <= ?", now);
            sql.execute(
                    "INSERT INTO sessions (secret_hash, username, expires_at) VALUES (?, ?, ?)",
                    Secrets.hash(secret),
                    name,
                    now + LIFETIME.toMillis());
            sql.execute("UPDATE users SET last_login_at = ? WHERE name = ?", now, name);
            audit.record(name, "user.log-in", name, "from " + address);
        });
        return secret;
    }

    public Optional<Users.User> find(String secret) {
        return database.read(sql -> sql.select(
                        "SELECT users.* FROM sessions JOIN users ON users.name = sessions.username"
                                + " WHERE secret_hash = ? AND expires_at > ? AND enabled",
                        Secrets.hash(secret),
                        clock.millis())
                .map(Users::user)
                .findOne());
    }

    public void close(String secret) {
        database.update(sql -> sql.execute("DELETE FROM sessions WHERE secret_hash = ?", Secrets.hash(secret)));
    }
}
