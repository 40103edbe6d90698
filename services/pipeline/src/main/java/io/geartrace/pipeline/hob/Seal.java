package io.geartrace.pipeline.hob;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The signature of a certificate: one comment line in the PDF, just before the last {@code startxref}, where it moves
 * no object and no viewer minds it.
 *
 * <pre>%GearTrace-Seal 1 NUMBER FINGERPRINT SIGNATURE</pre>
 *
 * <p>The signature covers every byte of the file but its own 128 digits. Those have one spelling, in lower case, so no
 * byte of the file can change unnoticed.
 */
final class Seal {
    private static final String PREFIX = "%GearTrace-Seal 1 ";
    private static final Pattern LINE = Pattern.compile(PREFIX + "([A-Z0-9-]+) ([0-9a-f]+) ([0-9a-f]{128})\n");

    final String number;
    final String fingerprint;
    private final byte[] message;
    private final byte[] signature;

    private Seal(String file, Matcher line) {
        number = line.group(1);
        fingerprint = line.group(2);
        signature = HexFormat.of().parseHex(line.group(3));
        message = bytes(file.substring(0, line.start(3)) + file.substring(line.end(3)));
    }

    static byte[] apply(byte[] pdf, String number, SigningKey key) {
        String file = new String(pdf, StandardCharsets.ISO_8859_1);
        int place = file.lastIndexOf("startxref");
        if (place < 0) {
            throw new IllegalArgumentException("not a PDF");
        }
        String before = file.substring(0, place) + PREFIX + number + " "
                + key.verifying().fingerprint() + " ";
        String after = "\n" + file.substring(place);
        return bytes(before + HexFormat.of().formatHex(key.sign(bytes(before + after))) + after);
    }

    static Optional<Seal> find(byte[] pdf) {
        String file = new String(pdf, StandardCharsets.ISO_8859_1);
        int place = file.lastIndexOf(PREFIX);
        Matcher line = LINE.matcher(file).region(Math.max(0, place), file.length());
        return line.lookingAt() ? Optional.of(new Seal(file, line)) : Optional.empty();
    }

    boolean madeBy(VerifyingKey key) {
        return key.signed(message, signature);
    }

    private static byte[] bytes(String latin1) {
        return latin1.getBytes(StandardCharsets.ISO_8859_1);
    }
}
