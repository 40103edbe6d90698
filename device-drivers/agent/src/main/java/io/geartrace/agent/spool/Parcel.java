package io.geartrace.agent.spool;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A message for Kafka. On disk it is {@code GTS}, a version byte, the key's length in 4 bytes, the key in UTF-8, the
 * envelope, and a CRC-32 of all that; numbers are big-endian.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
public record Parcel(String key, byte[] envelope) {
    private static final int MAGIC = ('G' << 24) | ('T' << 16) | ('S' << 8) | 1;
    private static final int HEAD = 2 * Integer.BYTES;

    ByteBuffer[] encode() {
        byte[] name = key.getBytes(StandardCharsets.UTF_8);
        ByteBuffer head = ByteBuffer.allocate(HEAD + name.length)
                .putInt(MAGIC)
                .putInt(name.length)
                .put(name);
        var crc = new CRC32();
        crc.update(head.array());
        crc.update(envelope);
        return new ByteBuffer[] {
            head.flip(),
            ByteBuffer.wrap(envelope),
            ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).flip()
        };
    }

    /** Empty for a file that is torn or damaged. */
    static Optional<Parcel> decode(byte[] file) {
        int end = file.length - Integer.BYTES;
        if (end < HEAD) {
            return Optional.empty();
        }
        var crc = new CRC32();
        crc.update(file, 0, end);
        ByteBuffer fields = ByteBuffer.wrap(file);
        int keyLength = fields.getInt(Integer.BYTES);
        if (fields.getInt(0) != MAGIC
                || fields.getInt(end) != (int) crc.getValue()
                || keyLength < 0
                || keyLength > end - HEAD) {
            return Optional.empty();
        }
        return Optional.of(new Parcel(
                new String(file, HEAD, keyLength, StandardCharsets.UTF_8),
                Arrays.copyOfRange(file, HEAD + keyLength, end)));
    }
}
