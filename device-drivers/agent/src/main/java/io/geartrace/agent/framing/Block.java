package io.geartrace.agent.framing;

import io.geartrace.agent.line.Ascii;
import io.geartrace.agent.line.Line;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An XMODEM block that passed its check: SOH and 128 bytes or STX and 1024, after the block's number and its complement,
 * and before an 8-bit sum or a CRC-16.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
record Block(int number, byte[] data, boolean crc) {
    static final int LONGEST = 3 + 1024 + 2;

    /**
     * Reads a block that starts at the line's next byte. Blocks 0 and 1 may start a file, and so may have either check.
     *
     * @param crc the check of the file under way
     * @param raw takes every byte that is read
     * @return null for a damaged block
     */
    static @Nullable Block read(Line line, Duration gap, boolean crc, ByteArrayOutputStream raw) throws IOException {
        int start = take(line, gap, raw);
        if (start != Ascii.SOH && start != Ascii.STX) {
            return null;
        }
        int number = take(line, gap, raw);
        if (number == Line.SILENCE || take(line, gap, raw) != 255 - number) {
            return null;
        }
        byte[] data = new byte[start == Ascii.SOH ? 128 : 1024];
        for (int i = 0; i < data.length; i++) {
            int value = take(line, gap, raw);
            if (value == Line.SILENCE) {
                return null;
            }
            data[i] = (byte) value;
        }
        int first = take(line, gap, raw);
        if (first == Line.SILENCE) {
            return null;
        }
        boolean either = number <= 1;
        int crc16 = crc16(data);
        // Waiting for the second byte keeps a CRC from passing as a sum, one time in 256.
        if ((either || crc) && first == crc16 >> 8 && line.peek(gap) == (crc16 & 0xFF)) {
            take(line, gap, raw);
            return new Block(number, data, true);
        }
        return (either || !crc) && first == sum(data) ? new Block(number, data, false) : null;
    }

    private static int take(Line line, Duration gap, ByteArrayOutputStream raw) throws IOException {
        int value = line.read(gap);
        if (value != Line.SILENCE) {
            raw.write(value);
        }
        return value;
    }

    /** CRC-16/XMODEM: polynomial 0x1021, from zero, high bit first. */
    static int crc16(byte[] data) {
        int crc = 0;
        for (byte value : data) {
            crc ^= (value & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
            }
        }
        return crc;
    }

    private static int sum(byte[] data) {
        int sum = 0;
        for (byte value : data) {
            sum += value;
        }
        return sum & 0xFF;
    }

    boolean repeats(Block earlier) {
        return number == earlier.number && Arrays.equals(data, earlier.data);
    }
}
