package io.geartrace.storage.hob;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import io.geartrace.model.Sha256;
import io.geartrace.model.hob.Certificate;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import io.geartrace.storage.archive.EvaluationLog;
import io.geartrace.storage.audit.AuditTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The register of certificates. Nothing in it is ever changed or deleted: an ending is a row of its own. */
public final class Certificates {
    private static final String COLUMNS = "c.document, c.pdf_sha256, e.at, e.username, e.reason, e.successor";
    private static final String TABLES = "certificates c LEFT JOIN certificate_endings e ON e.number = c.number";

    private final Database database;

    public Certificates(Database database) {
        this.database = database;
    }

    /** The sequence number of the next certificate. Numbers have no gaps. */
    public long nextSequence() {
        return database.read(sql -> sql.select("SELECT COALESCE(MAX(sequence), 0) + 1 FROM certificates")
                .mapTo(Long.class)
                .one());
    }

    /**
     * Six hex digits that keep the numbers of different installations apart. A restore changes them, as certificates that
     * were issued after its backup are out in the world with the numbers that come next.
     */
    public String series(String fingerprint) {
        long generation = new EvaluationLog(database).generation();
        return (generation == 0 ? fingerprint : Sha256.id(fingerprint, Long.toString(generation))).substring(0, 6);
    }

    /**
     * Registers a signed certificate, and ends the one that it supersedes. Says no if another took the number first.
     *
     * @throws InputException if the certificate to supersede is unknown, ended, or another hob's
     */
    public boolean add(long sequence, Certificate certificate, byte[] pdf, byte[] publicKey) {
        return database.write(sql -> {
            if (sequence != nextSequence()) {
                return false;
            }
            sql.execute(
                    "INSERT INTO signing_keys (fingerprint, public_key) VALUES (?, ?) ON CONFLICT (fingerprint) DO NOTHING",
                    certificate.key(),
                    publicKey);
            String earlier = certificate.supersedes();
            if (earlier != null && !Objects.equals(valid(earlier).tool(), certificate.tool())) {
                throw new InputException(
                        "certificate " + earlier + " is of another hob, so this one cannot supersede it");
            }
            sql.createUpdate("""
                    INSERT INTO certificates (sequence, number, tool, inspection, document, pdf_sha256, pdf)
                    VALUES (?, ?, ?, ?, ?, ?, ?)""")
                    .bind(0, sequence)
                    .bind(1, certificate.number())
                    .bind(2, certificate.tool())
                    .bind(3, certificate.inspection())
                    .bind(4, Json.text(certificate))
                    .bind(5, Sha256.of(pdf))
                    .bind(6, pdf)
                    .execute();
            new AuditTrail(database)
                    .record(
                            certificate.issuedBy(),
                            "certificate.issue",
                            certificate.number(),
                            "class " + certificate.requiredClass() + ", "
                                    + certificate.verdict().code());
            if (earlier != null) {
                end(earlier, certificate.issuedBy(), "superseded by " + certificate.number(), certificate.number());
            }
            return true;
        });
    }

    /** Ends a certificate. It stays in the register, and its file stays as it was. */
    public Registered withdraw(String number, String user, String reason) {
        if (reason.isBlank()) {
            throw new InputException("give the reason for withdrawing certificate " + number);
        }
        return database.write(sql -> {
            end(valid(number).number(), user, reason.strip(), null);
            return find(number).orElseThrow();
        });
    }

    public Optional<Registered> find(String number) {
        return page(new Where().equal("c.number", number), 1, 0).items().stream()
                .findFirst();
    }

    /** Newest first: all certificates, or those of one hob or inspection. */
    public Page<Registered> list(@Nullable String tool, @Nullable String inspection, int limit, int offset) {
        return page(new Where().equal("c.tool", tool).equal("c.inspection", inspection), limit, offset);
    }

    /** The file as it was signed. */
    public Optional<byte[]> pdf(String number) {
        return bytes("SELECT pdf FROM certificates WHERE number = ?", number);
    }

    /** The X.509 form of a key that has signed here. */
    public Optional<byte[]> publicKey(String fingerprint) {
        return bytes("SELECT public_key FROM signing_keys WHERE fingerprint = ?", fingerprint);
    }

    private Optional<byte[]> bytes(String query, String key) {
        return database.read(sql -> sql.select(query, key).mapTo(byte[].class).findOne());
    }

    private Certificate valid(String number) {
        Registered found = find(number).orElseThrow(() -> new InputException("there is no certificate " + number));
        if (found.ending() != null) {
            throw new InputException(
                    "certificate " + number + " is " + found.status().code() + " already");
        }
        return found.certificate();
    }

    private void end(String number, String user, String reason, @Nullable String successor) {
        database.update(sql -> sql.createUpdate(
                        "INSERT INTO certificate_endings (number, at, username, reason, successor) VALUES (?, ?, ?, ?, ?)")
                .bind(0, number)
                .bind(1, Instant.now().toEpochMilli())
                .bind(2, user)
                .bind(3, reason)
                .bind(4, successor)
                .execute());
        new AuditTrail(database)
                .record(user, successor == null ? "certificate.withdraw" : "certificate.supersede", number, reason);
    }

    private Page<Registered> page(Where where, int limit, int offset) {
        return database.read(sql ->
                where.page(sql, COLUMNS, TABLES, "c.sequence DESC", limit, offset, (row, context) -> registered(row)));
    }

    private static Registered registered(ResultSet row) throws SQLException {
        String user = row.getString("username");
        return new Registered(
                Json.read(row.getString("document"), Certificate.class),
                row.getString("pdf_sha256"),
                user == null
                        ? null
                        : new Registered.Ending(
                                Instant.ofEpochMilli(row.getLong("at")),
                                user,
                                row.getString("reason"),
                                row.getString("successor")));
    }
}
