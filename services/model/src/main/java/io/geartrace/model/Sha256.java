package io.geartrace.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 in lower-case hex, and the ids that are made from it. */
public final class Sha256 {
    /** 96 bits: a collision among a billion ids has a chance below 10⁻¹¹. */
    private static final int ID_LENGTH = 24;

    private Sha256() {}

    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** A short id that depends on these texts and their order alone. */
    public static String id(String... parts) {
        var joined = new StringBuilder();
        for (String part : parts) {
            joined.append(part.length()).append(':').append(part);
        }
        return of(joined.toString().getBytes(StandardCharsets.UTF_8)).substring(0, ID_LENGTH);
    }
}
