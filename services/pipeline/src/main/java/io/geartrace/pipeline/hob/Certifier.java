package io.geartrace.pipeline.hob;

import io.geartrace.metrology.hob.HobResult;
import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.hob.Certificate;
import io.geartrace.storage.hob.Certificates;
import io.geartrace.storage.hob.Registered;
import io.geartrace.storage.hob.Tools;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Issues certificates: numbers, signs and registers them. Thread safe, and safe beside other processes. */
public final class Certifier {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int CODE_BYTES = 10;

    private final Certificates register;
    private final SigningKey key;

    public Certifier(Certificates register, SigningKey key) {
        this.register = register;
        this.key = key;
    }

    /**
     * Issues a certificate, whatever the verdict: one that says "nonconforming" is a record too.
     *
     * @param raw the file that the tester sent
     * @param supersedes the number of a valid certificate of the same hob, which this one then ends
     * @param printer makes the unsigned PDF
     */
    public Registered issue(
            HobResult result,
            byte[] raw,
            String user,
            @Nullable String supersedes,
            Function<Certificate, byte[]> printer) {
        Evaluation hob = result.evaluation();
        String required = result.requiredClass();
        if (required == null) {
            throw new InputException("a certificate needs the class that the hob must meet");
        }
        if (user.isBlank()) {
            throw new InputException("a certificate needs the name of whoever issues it");
        }
        String fingerprint = key.verifying().fingerprint();
        // Printing takes too long to hold up the database's other writers, so a number is claimed afterwards.
        while (true) {
            long sequence = register.nextSequence();
            byte[] code = new byte[CODE_BYTES];
            RANDOM.nextBytes(code);

            String number = String.format(Locale.ROOT, "HC-%S-%06d", register.series(fingerprint), sequence);
            var certificate = new Certificate(
                    Certificate.VERSION,
                    number,
                    hob.id(),
                    hob.part(),
                    Tools.name(hob),
                    result.geometry().sharpenings(),
                    hob.simulated(),
                    result.standard().code(),
                    required,
                    hob.achievedClass(),
                    hob.verdict(),
                    Instant.now().truncatedTo(ChronoUnit.SECONDS),
                    user.strip(),
                    Sha256.of(raw),
                    fingerprint,
                    HexFormat.of().formatHex(code),
                    supersedes);
            byte[] pdf = Seal.apply(printer.apply(certificate), number, key);
            if (register.add(sequence, certificate, pdf, key.verifying().encoded())) {
                return new Registered(certificate, Sha256.of(pdf), null);
            }
        }
    }
}
