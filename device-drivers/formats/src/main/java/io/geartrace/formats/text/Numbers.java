package io.geartrace.formats.text;

import io.geartrace.model.InputException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Plain decimal numbers, scanned straight from a text. NaN, infinity, hexadecimal and Java's suffixes are not numbers. */
public final class Numbers {
    /** A long of this many digits and these powers are exact as doubles, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST = 64;

    /** No measured quantity comes near, and sums of squares of anything below stay finite. */
    private static final double LARGEST = 1e100;

    private Numbers() {}

    /** A number with a decimal point, or NaN. */
    public static double scan(String text) {
        return scan(text, 0, text.length(), '.');
    }

    /** The number that fills {@code from} to {@code to} exactly, such as {@code -.013} or {@code 2.5E+0002}, or NaN. */
    public static double scan(String text, int from, int to, char decimalMark) {
        if (from >= to || to - from > LONGEST) {
            return Double.NaN;
        }
        char sign = text.charAt(from);
        int i = sign == '-' || sign == '+' ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        int beforeMark = -1;
        for (; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == decimalMark && beforeMark < 0) {
                beforeMark = digits;
            } else {
                break;
            }
        }
        if (digits == 0) {
            return Double.NaN;
        }
        if (i == to && digits <= EXACT_DIGITS) {
            return (sign == '-' ? -mantissa : mantissa) / POWERS[beforeMark < 0 ? 0 : digits - beforeMark];
        }
        if (i < to && !isExponent(text, i, to)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(text.substring(from, to).replace(decimalMark, '.'));
        return Math.abs(value) < LARGEST ? value : Double.NaN;
    }

    /** A value that must be a whole number within bounds; {@code what} names it in the message. */
    public static int whole(double value, int least, int most, int line, String what) {
        if (value != Math.rint(value) || value < least || value > most) {
            throw InputException.atLine(
                    line, what + " must be a whole number from " + least + " to " + most + ", not " + plain(value));
        }
        return (int) value;
    }

    /** The shortest spelling with no exponent. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** A sum in decimal, so that a value printed as its limit lies on the limit: 16.822 − 0.021 is 16.801. */
    public static double sum(double nominal, double allowance) {
        return BigDecimal.valueOf(nominal).add(BigDecimal.valueOf(allowance)).doubleValue();
    }

    /** A change of unit in decimal, for the same reason: 0.0041 mm is 4.1 µm. */
    public static double scale(double value, double factor) {
        return factor == 1 || Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value)
                        .multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64)
                        .doubleValue();
    }

    /** The digits after the last point or comma; 0 where there is none. */
    public static int decimals(String number) {
        int mark = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        return mark < 0 ? 0 : number.length() - mark - 1;
    }

    private static boolean isExponent(String text, int from, int to) {
        if (text.charAt(from) != 'e' && text.charAt(from) != 'E') {
            return false;
        }
        int i = from + 1 < to && (text.charAt(from + 1) == '-' || text.charAt(from + 1) == '+') ? from + 2 : from + 1;
        return i < to && text.substring(i, to).chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
