package io.geartrace.storage.user;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.alarm.Alarms;
import io.geartrace.storage.audit.AuditTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The people who may log in. A user is disabled, never deleted, so a name in the audit trail means one person. */
public final class Users {
    public record User(
            String name,
            Role role,
            boolean enabled,
            Instant createdAt,
            @Nullable Instant lastLoginAt) {}

    /** The audit trail's name for whoever uses the demo. */
    public static final String DEMO = "demo";

    /** No colon or space: those mark the audit trail's names for tokens and the command line. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,63}");

    private final Database database;
    private final AuditTrail audit;

    public Users(Database database) {
        this.database = database;
        this.audit = new AuditTrail(database);
    }

    /** A name as it is stored: case and the way an accent was typed make no difference. */
    public static String canonical(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public User add(String typedName, Role wantedRole, String passwordHash, String by) {
        String name = canonical(typedName);
        Role role = Role.ofPerson(wantedRole.code());
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    "a user name has 1 to 64 letters, digits or . _ @ - and starts with a letter or digit");
        }
        return database.write(sql -> {
            if (name.equals(DEMO) || name.equals(Alarms.MONITOR) || find(name).isPresent()) {
                throw new InputException("the name '" + name + "' is taken");
            }
            sql.execute(
                    "INSERT INTO users (name, role, password_hash, enabled, created_at) VALUES (?, ?, ?, ?, ?)",
                    name,
                    role.code(),
                    passwordHash,
                    true,
                    Instant.now().toEpochMilli());
            audit.record(by, "user.add", name, "role " + role.code());
            return require(name);
        });
    }

    /** Changes what is given. Disabling ends the user's sessions; the last admin cannot be taken away. */
    public User change(String name, @Nullable Role newRole, @Nullable Boolean newEnabled, String by) {
        return database.write(sql -> {
            User before = require(name);
            Role role = newRole != null ? Role.ofPerson(newRole.code()) : before.role();
            boolean enabled = newEnabled != null ? newEnabled : before.enabled();
            if (before.enabled() && before.role() == Role.ADMIN && (!enabled || role != Role.ADMIN) && admins() == 1) {
                throw new InputException(before.name() + " is the only admin; make another user an admin first");
            }
            sql.execute("UPDATE users SET role = ?, enabled = ? WHERE name = ?", role.code(), enabled, before.name());
            if (role != before.role()) {
                audit.record(by, "user.role", before.name(), before.role().code() + " → " + role.code());
            }
            if (enabled != before.enabled()) {
                endSessions(sql, before.name());
                audit.record(by, enabled ? "user.enable" : "user.disable", before.name(), "");
            }
            return require(name);
        });
    }

    /** Also ends the user's sessions. */
    public void setPassword(String name, String passwordHash, String by) {
        database.update(sql -> {
            String stored = require(name).name();
            sql.execute("UPDATE users SET password_hash = ? WHERE name = ?", passwordHash, stored);
            sql.execute("DELETE FROM login_attempts WHERE username = ?", stored);
            endSessions(sql, stored);
            audit.record(by, "user.password", stored, "");
        });
    }

    /** Absent for an unknown or disabled user. */
    public Optional<String> passwordHash(String name) {
        return database.read(
                sql -> sql.select("SELECT password_hash FROM users WHERE name = ? AND enabled", canonical(name))
                        .mapTo(String.class)
                        .findOne());
    }

    public Optional<User> find(String name) {
        return database.read(sql -> sql.select("SELECT * FROM users WHERE name = ?", canonical(name))
                .map(Users::user)
                .findOne());
    }

    public List<User> list() {
        return database.read(sql ->
                sql.select("SELECT * FROM users ORDER BY name").map(Users::user).list());
    }

    /** How many admins can log in. */
    public int admins() {
        return database.read(
                sql -> sql.select("SELECT COUNT(*) FROM users WHERE role = ? AND enabled", Role.ADMIN.code())
                        .mapTo(Integer.class)
                        .one());
    }

    private User require(String name) {
        return find(name).orElseThrow(() -> new InputException("there is no user '" + name + "'"));
    }

    private static void endSessions(Handle sql, String name) {
        sql.execute("DELETE FROM sessions WHERE username = ?", name);
    }

    static User user(ResultSet row, StatementContext context) throws SQLException {
        return new User(
                row.getString("name"),
                Coded.parse(Role.class, row.getString("role"), "role"),
                row.getBoolean("enabled"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Times.optional(row, "last_login_at"));
    }
}
