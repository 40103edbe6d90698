package io.geartrace.pipeline.hob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.formats.Formats;
import io.geartrace.metrology.hob.HobEvaluator;
import io.geartrace.metrology.hob.HobResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.hob.Certificate;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.pipeline.hob.Verification.Outcome;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.storage.Database;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.backup.Backup;
import io.geartrace.storage.backup.Restore;
import io.geartrace.storage.hob.Certificates;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertifierTest {
    @TempDir
    Path folder;

    private Database database;
    private Certificates register;

    @BeforeEach
    void open() {
        database = Database.sqlite(folder.resolve("test.db"));
        register = new Certificates(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private Certificate issue(String serial, String supersedes) {
        byte[] sheet = SimulatedHob.inService(HobDesign.ofModule("HOB", 2), serial, 0, 1)
                .sheet();
        HobResult result =
                HobEvaluator.analyse(Formats.read(sheet, ReadSettings.NONE).get(0), null, Tolerances.builtIn());
        return new Certifier(register, SigningKey.of(folder))
                .issue(
                        result,
                        sheet,
                        "toolroom",
                        supersedes,
                        certificate -> ("%PDF-1.5\n" + certificate.number() + " äö\nstartxref\n9\n%%EOF\n")
                                .getBytes(StandardCharsets.UTF_8))
                .certificate();
    }

    private byte[] pdf(Certificate certificate) {
        return register.pdf(certificate.number()).orElseThrow();
    }

    @Test
    void noByteOfTheFileOrItsSealCanChange() {
        byte[] pdf = pdf(issue("T-1", null));
        VerifyingKey key = VerifyingKey.parse(SigningKey.of(folder).verifying().pem());

        assertThat(Verification.of(pdf, key).outcome()).isEqualTo(Outcome.GENUINE);
        assertThat(Verification.of(pdf, register).outcome()).isEqualTo(Outcome.VALID);
        for (int i = 0; i < pdf.length; i++) {
            // Bit 5 changes the case of a hexadecimal digit, which a lenient reader would not notice.
            for (int bit : new int[] {0x01, 0x20}) {
                byte[] changed = pdf.clone();
                changed[i] = (byte) (changed[i] ^ bit);
                assertThat(Verification.of(changed, key).outcome().good())
                        .as("byte %d", i)
                        .isFalse();
            }
        }
        assertThat(Verification.of(Arrays.copyOf(pdf, pdf.length + 1), register).outcome())
                .isEqualTo(Outcome.ALTERED);
        assertThat(Verification.of(Arrays.copyOf(pdf, pdf.length - 1), register).outcome())
                .isEqualTo(Outcome.ALTERED);
    }

    @Test
    void anotherInstallationsSignatureIsNotTrusted() {
        SigningKey other = SigningKey.of(folder.resolve("other"));
        Certificate ours = issue("T-1", null);

        byte[] theirs = Seal.apply("%PDF-1.5\nstartxref\n".getBytes(StandardCharsets.UTF_8), ours.number(), other);

        assertThat(Verification.of(theirs, register).outcome()).isEqualTo(Outcome.UNKNOWN_KEY);
    }

    @Test
    void aNumberIssuedSinceABackupIsNotGivenAgainAfterItsRestore() throws IOException {
        Path backup = folder.resolve("backup.zip");
        try (OutputStream out = Files.newOutputStream(backup)) {
            Backup.write(DatabaseAddress.sqlite(folder.resolve("test.db")), List.of(), out);
        }
        String shipped = issue("T-1", null).number();
        database.close();
        try (Restore restore = Restore.from(backup)) {
            restore.into(DatabaseAddress.sqlite(folder.resolve("restored.db")));
        }
        database = Database.sqlite(folder.resolve("restored.db"));
        register = new Certificates(database);

        assertThat(issue("T-2", null).number()).matches("HC-[0-9A-F]{6}-000001").isNotEqualTo(shipped);
    }

    @Test
    void aCertificateEndsOnceAndItsFileStays() {
        Certificate first = issue("T-1", null);
        byte[] before = pdf(first);

        Certificate second = issue("T-1", first.number());
        register.withdraw(second.number(), "quality", "wrong arbor");

        assertThat(pdf(first)).isEqualTo(before);
        assertThat(Verification.of(before, register).message()).endsWith("superseded by " + second.number() + ".");
        assertThat(Verification.of(pdf(second), register).message()).endsWith("quality withdrew it: wrong arbor");
        assertThatThrownBy(() -> register.withdraw(first.number(), "quality", "again"))
                .hasMessageContaining("superseded already");
        assertThat(new AuditTrail(database).list(second.number(), 10, 0).items())
                .extracting(AuditTrail.Entry::action)
                .containsExactly("certificate.withdraw", "certificate.issue");
    }

    @Test
    void aRefusedCertificateTakesNoNumber() {
        Certificate first = issue("T-1", null);

        assertThatThrownBy(() -> issue("T-2", first.number())).hasMessageContaining("of another hob");

        assertThat(issue("T-2", null).number()).endsWith("-000002");
    }

    @Test
    void issuersAtTheSameTimeShareOneKeyAndGetANumberEach() {
        List<CompletableFuture<Certificate>> issued = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> issue("T-" + i, null)))
                .toList();

        assertThat(issued.stream().map(CompletableFuture::join).map(Certificate::number))
                .doesNotHaveDuplicates()
                .allMatch(number -> number.matches("(?i)HC-"
                        + SigningKey.of(folder).verifying().fingerprint().substring(0, 6) + "-00000[1-4]"));
    }

    @Test
    void theKeyIsPrivateAndOldCertificatesOutliveIt() throws IOException {
        Certificate old = issue("T-1", null);
        Path key = folder.resolve(SigningKey.FILE);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
                .isEqualTo("rw-------");

        Files.delete(key);

        assertThat(issue("T-1", null).key()).isNotEqualTo(old.key());
        assertThat(Verification.of(pdf(old), register).outcome()).isEqualTo(Outcome.VALID);
    }
}
