package io.geartrace.formats.text;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** How a file spells fractions. One file has one mark, so a number with the other is a fault and never a guess. */
public enum DecimalMark implements Coded {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char other;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
    }

    /** The mark that a number proves, or null: 0,5 and 1.234,5 prove the comma; 12 and 1,234 prove nothing. */
    public static @Nullable DecimalMark provedBy(String cell) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        DecimalMark last = point > comma ? POINT : COMMA;
        if (point == comma || Double.isNaN(last.scan(cell))) {
            return null;
        }
        return Math.min(point, comma) < 0 && couldBeThousands(cell, Math.max(point, comma)) ? null : last;
    }

    /** The number in a cell, or NaN. Thousands may be grouped where that leaves no doubt. */
    public double scan(String cell) {
        double value = Numbers.scan(cell, 0, cell.length(), mark);
        if (!Double.isNaN(value) || cell.length() > 40) {
            return value;
        }
        String plain = ungrouped(Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .strip());
        return Numbers.scan(plain, 0, plain.length(), mark);
    }

    /** The number in a cell; {@code what} names it in the message where there is none. */
    public double parse(String cell, int line, String what) {
        double value = scan(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (cell.isEmpty()) {
            throw InputException.atLine(line, what + " is empty");
        }
        boolean otherMark = !Double.isNaN(Numbers.scan(cell, 0, cell.length(), other));
        throw InputException.atLine(
                line,
                what + " " + Text.quote(cell)
                        + (otherMark
                                ? " does not fit the file's other numbers, which have a decimal " + code()
                                : " is not a number"));
    }

    private static boolean couldBeThousands(String cell, int mark) {
        int first = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
        return cell.length() - mark == 4 && mark > first && mark - first <= 3 && cell.charAt(first) != '0';
    }

    private String ungrouped(String cell) {
        int fraction = cell.indexOf(mark);
        String whole = fraction < 0 ? cell : cell.substring(0, fraction);
        boolean doubtful =
                fraction < 0 && whole.indexOf(other) >= 0 && whole.indexOf(other) == whole.lastIndexOf(other);
        if (doubtful || !whole.matches("[-+]?[1-9]\\d{0,2}([.,' ]\\d{3})+")) {
            return cell;
        }
        return whole.replaceAll("[.,' ]", "") + cell.substring(whole.length());
    }
}
