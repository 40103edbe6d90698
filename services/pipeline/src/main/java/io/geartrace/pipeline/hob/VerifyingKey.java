package io.geartrace.pipeline.hob;

import io.geartrace.model.InputException;
import io.geartrace.model.Sha256;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;

/** The public half of an installation's Ed25519 key. */
public final class VerifyingKey {
    static final String ALGORITHM = "Ed25519";
    static final String PEM_LABEL = "PUBLIC KEY";

    /** 128 bits of the key's SHA-256. */
    private static final int FINGERPRINT_LENGTH = 32;

    private final PublicKey key;

    VerifyingKey(PublicKey key) {
        this.key = key;
    }

    /** Reads the X.509 form, which the register keeps. */
    public static VerifyingKey decode(byte[] x509) {
        try {
            return new VerifyingKey(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(x509)));
        } catch (GeneralSecurityException e) {
            throw new InputException("not an Ed25519 public key", e);
        }
    }

    /** Reads what {@link #pem} writes. */
    public static VerifyingKey parse(String pem) {
        return decode(Pem.read(PEM_LABEL, pem));
    }

    public String pem() {
        return Pem.write(PEM_LABEL, encoded());
    }

    public String fingerprint() {
        return Sha256.of(encoded()).substring(0, FINGERPRINT_LENGTH);
    }

    byte[] encoded() {
        return key.getEncoded();
    }

    boolean signed(byte[] message, byte[] signature) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(key);
            verifier.update(message);
            return verifier.verify(signature);
        } catch (GeneralSecurityException e) {
            // A changed signature need not be a point on the curve, and the JDK then throws.
            return false;
        }
    }
}
