package io.geartrace.web.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import io.geartrace.model.InputException;
import io.geartrace.web.frame.Fields;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Hashes and checks passwords with bcrypt. */
public final class Passwords {
    public static final int SHORTEST = 10;

    /** bcrypt reads no more. */
    private static final int MOST_BYTES = 72;

    private static final int COST = 11;
    private static final int FEWEST_DISTINCT = 4;

    private Passwords() {}

    /** Refuses a password that is too weak to keep. */
    public static String hash(String password) {
        byte[] bytes = bytes(password);
        if (password.codePointCount(0, password.length()) < SHORTEST
                || password.codePoints().distinct().count() < FEWEST_DISTINCT) {
            throw new InputException(
                    "a password needs at least " + SHORTEST + " characters, " + FEWEST_DISTINCT + " of them different");
        }
        if (bytes.length > MOST_BYTES) {
            throw new InputException("a password may have " + MOST_BYTES + " bytes at most");
        }
        return new String(BCrypt.withDefaults().hash(COST, bytes), StandardCharsets.US_ASCII);
    }

    /** The new password of a form that asks for it twice. */
    public static String typedTwice(Fields form) {
        if (!form.verbatim("password").equals(form.verbatim("again"))) {
            throw new InputException("the two passwords differ");
        }
        return form.verbatim("password");
    }

    /** Takes as long without a hash as with one, so that the time does not tell which users exist. */
    static boolean matches(String password, @Nullable String hash) {
        byte[] bytes = bytes(password);
        if (hash == null || bytes.length > MOST_BYTES) {
            BCrypt.withDefaults().hash(COST, new byte[1]);
            return false;
        }
        return BCrypt.verifyer().verify(bytes, hash.getBytes(StandardCharsets.US_ASCII)).verified;
    }

    private static byte[] bytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8);
    }
}
