package io.geartrace.app.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.InputException;
import io.geartrace.pipeline.hob.SigningKey;
import io.geartrace.pipeline.hob.Verification;
import io.geartrace.pipeline.hob.VerifyingKey;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** The target for hob certificates and their keys. Only the file that was signed may pass as genuine. */
final class Certificates {
    private static final KeyPair KEYS;
    private static final VerifyingKey ISSUER;
    private static final byte[] GENUINE;

    static {
        try {
            // The same key in every run, so that a corpus keeps its meaning.
            SecureRandom fixed = SecureRandom.getInstance("SHA1PRNG");
            fixed.setSeed(1);
            KeyPairGenerator generator = KeyPairGenerator.getInstance("Ed25519");
            generator.initialize(NamedParameterSpec.ED25519, fixed);
            KEYS = generator.generateKeyPair();
            ISSUER = VerifyingKey.decode(KEYS.getPublic().getEncoded());
            String before = "%PDF-1.6\n%GearTrace-Seal 1 HC-1 " + ISSUER.fingerprint() + " ";
            String after = "\nstartxref\n0\n%%EOF\n";
            Signature signer = Signature.getInstance("Ed25519");
            signer.initSign(KEYS.getPrivate());
            signer.update((before + after).getBytes(ISO_8859_1));
            GENUINE = (before + HexFormat.of().formatHex(signer.sign()) + after).getBytes(ISO_8859_1);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private Certificates() {}

    static List<byte[]> seeds() {
        String secret = "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getEncoder().encodeToString(KEYS.getPrivate().getEncoded())
                + "\n-----END PRIVATE KEY-----\n";
        return List.of(
                Pieces.join(ISSUER.pem().getBytes(ISO_8859_1), GENUINE),
                Pieces.join((secret + ISSUER.pem()).getBytes(ISO_8859_1), GENUINE));
    }

    /** A public key or an installation's key file, then a certificate. */
    static void verify(byte[] input) throws IOException {
        List<byte[]> pieces = Pieces.of(input, 2);
        String pem = new String(pieces.get(0), ISO_8859_1);
        VerifyingKey key = pem.contains("PRIVATE")
                ? SigningKey.of(Scratch.write(SigningKey.FILE, pieces.get(0)).getParent())
                        .verifying()
                : VerifyingKey.parse(pem);
        byte[] pdf = pieces.get(pieces.size() - 1);
        Verification verification = Verification.of(pdf, key);
        if (!verification.outcome().good()) {
            throw new InputException(verification.message());
        }
        assertThat(pdf).isEqualTo(GENUINE);
    }
}
