package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.text.Lines;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The quick way through the values of a trace, which are nine tenths of a file. It takes only blocks exactly as the
 * tester prints them, 13 columns with 3 decimals, and leaves every other to {@link ValueBlock}, which names the damage.
 */
final class RegularBlocks {
    private static final int POINT = ValueBlock.WIDTH - 4;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EIGHT_BLANKS = 0x2020202020202020L;

    /** One byte for each character; none at all where a surrogate pair would shift the places. */
    private final byte[] text;

    RegularBlocks(String content) {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        text = bytes.length == content.length() ? bytes : new byte[0];
    }

    /** Fills the values from the lines after the cursor and moves it to the last of them, or leaves it and says no. */
    boolean read(Lines lines, double[] values) {
        int at = lines.end();
        int rows = 0;
        for (int i = 0; i < values.length; i++) {
            if (isLineEnd(at)) {
                at += isLineEnd(at + 1) ? 2 : 1;
                rows++;
            }
            values[i] = at + ValueBlock.WIDTH <= text.length ? field(at) : Double.NaN;
            if (!(Math.abs(values[i]) < Bounds.DEVIATION) && values[i] != CodedHeader.USUAL_UNDEFINED) {
                return false;
            }
            at += ValueBlock.WIDTH;
        }
        if (!isLineEnd(at)) {
            return false;
        }
        for (int row = 0; row < rows; row++) {
            lines.next();
        }
        return true;
    }

    private boolean isLineEnd(int at) {
        return at < text.length && (text[at] == '\n' || text[at] == '\r');
    }

    /** The number in the field that starts here, or NaN. */
    private double field(int from) {
        int point = from + POINT;
        int at = from + Long.numberOfTrailingZeros((long) EIGHT_BYTES.get(text, from) ^ EIGHT_BLANKS) / Byte.SIZE;
        at += text[at] == ' ' ? 1 : 0;
        if (at == from || text[point] != '.') {
            return Double.NaN;
        }
        boolean negative = text[at] == '-';
        long whole = 0;
        int faults = 0;
        for (at += negative ? 1 : 0; at < point; at++) {
            whole = whole * 10 + (text[at] - '0');
            faults |= outsideDigits(text[at]);
        }
        byte tenths = text[point + 1];
        byte hundredths = text[point + 2];
        byte last = text[point + 3];
        faults |= outsideDigits(tenths) | outsideDigits(hundredths) | outsideDigits(last);
        long thousandths = whole * 1000 + (tenths - '0') * 100L + (hundredths - '0') * 10L + (last - '0');
        return faults < 0 ? Double.NaN : (negative ? -thousandths : thousandths) / 1000.0;
    }

    /** Negative for any byte but a digit, and with no branch. */
    private static int outsideDigits(byte value) {
        return (value - '0') | ('9' - value);
    }
}
