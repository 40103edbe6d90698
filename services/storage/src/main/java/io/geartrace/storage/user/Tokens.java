package io.geartrace.storage.user;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** API tokens and wall links. Only the hash of a secret is kept. */
public final class Tokens {
    /** A token without its secret. The time of its last use is right to within ten minutes. */
    public record Token(
            long id,
            String name,
            Role role,
            String createdBy,
            Instant createdAt,
            @Nullable Instant lastUsedAt,
            @Nullable Instant revokedAt) {
        /** Its name in the audit trail. Names may repeat; ids do not. */
        public String actor() {
            return "token " + id + ": " + name;
        }
    }

    /** A new token with its secret, which cannot be had again. */
    public record Issued(Token token, String secret) {}

    /** Lets people and secret scanners recognise a token. */
    private static final String PREFIX = "gt_";

    private static final int LONGEST_NAME = 80;

    /** Noting every use would make every read a synced write. */
    private static final Duration USE_RESOLUTION = Duration.ofMinutes(10);

    private final Database database;
    private final AuditTrail audit;

    public Tokens(Database database) {
        this.database = database;
        this.audit = new AuditTrail(database);
    }

    public Issued issue(String name, Role role, String by) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    "a token needs a name of 1 to " + LONGEST_NAME + " characters that says what uses it");
        }
        String secret = PREFIX + Secrets.create();
        return database.write(sql -> {
            sql.execute(
                    "INSERT INTO tokens (secret_hash, name, role, created_by, created_at) VALUES (?, ?, ?, ?, ?)",
                    Secrets.hash(secret),
                    name.strip(),
                    role.code(),
                    by,
                    Instant.now().toEpochMilli());
            Token token = find(secret).orElseThrow();
            audit.record(by, "token.issue", token.actor(), "role " + role.code());
            return new Issued(token, secret);
        });
    }

    /** The token with this secret, revoked or not. */
    public Optional<Token> find(String secret) {
        return database.read(sql -> sql.select("SELECT * FROM tokens WHERE secret_hash = ?", Secrets.hash(secret))
                .map(Tokens::token)
                .findOne());
    }

    /** The token with this secret unless it is revoked. Notes the use. */
    public Optional<Token> use(String secret) {
        Optional<Token> valid = find(secret).filter(token -> token.revokedAt() == null);
        Instant now = Instant.now();
        valid.filter(token -> token.lastUsedAt() == null
                        || token.lastUsedAt().plus(USE_RESOLUTION).isBefore(now))
                .ifPresent(token -> database.update(sql -> sql.execute(
                        "UPDATE tokens SET last_used_at = ? WHERE id = ?", now.toEpochMilli(), token.id())));
        return valid;
    }

    /** Gives the revoked token; absent if there is none of that id. */
    public Optional<Token> revoke(long id, String by) {
        return database.write(sql -> {
            int changed = sql.execute(
                    "UPDATE tokens SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL",
                    Instant.now().toEpochMilli(),
                    id);
            Optional<Token> token = sql.select("SELECT * FROM tokens WHERE id = ?", id)
                    .map(Tokens::token)
                    .findOne();
            if (changed > 0) {
                audit.record(by, "token.revoke", token.orElseThrow().actor(), "");
            }
            return token;
        });
    }

    /** Those in force first, then the newest. */
    public List<Token> list() {
        return database.read(sql -> sql.select("SELECT * FROM tokens ORDER BY revoked_at IS NOT NULL, id DESC")
                .map(Tokens::token)
                .list());
    }

    private static Token token(ResultSet row, StatementContext context) throws SQLException {
        return new Token(
                row.getLong("id"),
                row.getString("name"),
                Coded.parse(Role.class, row.getString("role"), "role"),
                row.getString("created_by"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Times.optional(row, "last_used_at"),
                Times.optional(row, "revoked_at"));
    }
}
