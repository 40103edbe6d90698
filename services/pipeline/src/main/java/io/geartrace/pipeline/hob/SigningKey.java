package io.geartrace.pipeline.hob;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;

/** The installation's Ed25519 key. It is a file apart from the database, so that reading the one does not let anybody sign. */
public final class SigningKey {
    /** The file's name in the data folder. */
    public static final String FILE = "certificate.key";

    private static final String PEM_LABEL = "PRIVATE KEY";

    private final PrivateKey secret;
    private final VerifyingKey verifying;

    private SigningKey(PrivateKey secret, VerifyingKey verifying) {
        this.secret = secret;
        this.verifying = verifying;
    }

    /** The key of a data folder; the first call makes it. */
    public static SigningKey of(Path dataFolder) {
        Path file = dataFolder.resolve(FILE);
        try {
            if (!Files.exists(file)) {
                create(file);
            }
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            PrivateKey secret = KeyFactory.getInstance(VerifyingKey.ALGORITHM)
                    .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(PEM_LABEL, text)));
            var key = new SigningKey(secret, VerifyingKey.parse(text));
            if (!key.verifying.signed(new byte[0], key.sign(new byte[0]))) {
                throw new InputException("its two halves do not belong together");
            }
            return key;
        } catch (IOException | GeneralSecurityException | InputException e) {
            throw new InputException("cannot use the signing key " + file + ": " + e.getMessage(), e);
        }
    }

    public VerifyingKey verifying() {
        return verifying;
    }

    byte[] sign(byte[] message) {
        try {
            Signature signer = Signature.getInstance(VerifyingKey.ALGORITHM);
            signer.initSign(secret);
            signer.update(message);
            return signer.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java 17 runtime signs with Ed25519", e);
        }
    }

    /** A temporary file is readable by its owner alone, and a hard link appears whole and replaces nothing. */
    private static void create(Path file) throws IOException, GeneralSecurityException {
        KeyPair pair = KeyPairGenerator.getInstance(VerifyingKey.ALGORITHM).generateKeyPair();
        Path draft = Files.createTempFile(
                Files.createDirectories(file.toAbsolutePath().resolveSibling("")), FILE, ".new");
        try {
            Files.writeString(
                    draft,
                    Pem.write(PEM_LABEL, pair.getPrivate().getEncoded()) + new VerifyingKey(pair.getPublic()).pem());
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.createLink(file, draft);
        } catch (FileAlreadyExistsException e) {
            // Another process made the key first, and that one counts.
        } finally {
            Files.delete(draft);
        }
    }
}
