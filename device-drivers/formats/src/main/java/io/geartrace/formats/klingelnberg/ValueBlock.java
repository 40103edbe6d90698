package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import java.util.Arrays;

/**
 * The values under a trace head, scanned straight from the text. The tester prints each right-aligned in 13 columns with
 * the same decimals, so a lost or added character shows, even where what is left is still a number.
 */
final class ValueBlock {
    static final int WIDTH = 13;

    /** Lines of text have more letters than this; a row of values with stray characters has fewer. */
    private static final int MOST_STRAYS_IN_A_ROW = 12;

    private final Lines lines;
    private final String label;
    private final double[] values;

    /** Per value: the columns since the value before, the stray characters among them, its decimals and its line. */
    private final int[] widths;

    private final int[] strays;
    private final int[] decimals;
    private final int[] lineNumbers;

    /** Per value: whether it opens a row, and whether a stray character stands where its sign or first digit could be. */
    private final boolean[] opensRow;

    private final boolean[] touched;
    private int count;

    private ValueBlock(Lines lines, int size, String label) {
        this.lines = lines;
        this.label = label;
        values = new double[size];
        widths = new int[size];
        strays = new int[size];
        decimals = new int[size];
        lineNumbers = new int[size];
        opensRow = new boolean[size];
        touched = new boolean[size];
    }

    /** Reads the lines after the cursor, and leaves it on the last of them. */
    static double[] read(Lines lines, int size, String label, double undefined, Warnings warnings) {
        var block = new ValueBlock(lines, size, label);
        while (block.count < size) {
            if (!lines.next()) {
                throw block.cutOff();
            }
            block.scanRow(warnings);
        }
        block.checkLayout(undefined);
        return block.values;
    }

    private void scanRow(Warnings warnings) {
        String text = lines.text();
        int end = lines.end();
        int first = count;
        int fieldStart = lines.start();
        int stray = 0;
        int straysInRow = 0;
        int lastStray = -2;
        int i = fieldStart;
        while (i < end) {
            char c = text.charAt(i);
            if (c == ' ') {
                i++;
            } else if (c == '-' || c == '.' || c == '+' || (c >= '0' && c <= '9')) {
                int to = addValue(text, i, end);
                widths[count] = to - fieldStart;
                strays[count] = stray;
                touched[count] = lastStray == i - 1 && c != '-';
                opensRow[count] = count == first;
                count++;
                stray = 0;
                fieldStart = to;
                i = to;
            } else {
                if (c != '\t' && c != '\u00A0') {
                    stray++;
                    straysInRow++;
                    lastStray = i;
                }
                i++;
            }
        }
        if (straysInRow > 0) {
            if (straysInRow > MOST_STRAYS_IN_A_ROW || count == first) {
                throw notValues();
            }
            warnings.add(
                    lines.number(),
                    straysInRow + " stray character" + (straysInRow > 1 ? "s" : "") + " between the values of " + label
                            + " passed over");
        }
    }

    /** Stores the number that starts here, and gives its end. */
    private int addValue(String text, int from, int end) {
        int point = text.charAt(from) == '.' ? from : -1;
        int to = from + 1;
        for (; to < end; to++) {
            char c = text.charAt(to);
            if (c == '.') {
                point = to;
            } else if (c < '0' || c > '9') {
                break;
            }
        }
        double value = Numbers.scan(text, from, to, '.');
        if (Double.isNaN(value) || count == values.length || (to < end && text.charAt(to) == ',')) {
            throw notValues();
        }
        values[count] = value;
        decimals[count] = point < 0 ? 0 : to - point - 1;
        lineNumbers[count] = lines.number();
        return to;
    }

    private InputException notValues() {
        String line = lines.line();
        CodedHeader.refuseSecondFile(line, lines);
        if (line.chars().filter(Character::isLetter).count() > 4) {
            int before = (int) Arrays.stream(lineNumbers, 0, count)
                    .filter(number -> number < lines.number())
                    .count();
            return lines.fault(label + " has " + before + " of its " + values.length + " values where "
                    + Text.quote(line) + " follows: rows are lost or garbled");
        }
        if (count == values.length) {
            return lines.fault(label + " has more than its " + values.length + " values: rows are doubled or garbled");
        }
        return lines.isOpen() ? cutOff() : lines.fault("a value of " + label + " is not a number: the file is garbled");
    }

    private InputException cutOff() {
        return lines.fault("the file ends after " + count + " of the " + values.length + " values of " + label
                + ": it is cut off");
    }

    /** A file whose blanks an editor has squeezed has no columns left to check. */
    private void checkLayout(double undefined) {
        int rows = 0;
        int alignedOpeners = 0;
        int aligned = 0;
        int usualDecimals = 0;
        int votes = 0;
        for (int i = 0; i < count; i++) {
            rows += opensRow[i] ? 1 : 0;
            alignedOpeners += opensRow[i] && widths[i] == WIDTH ? 1 : 0;
            aligned += widths[i] == WIDTH ? 1 : 0;
            // Boyer and Moore's majority vote.
            usualDecimals = votes == 0 ? decimals[i] : usualDecimals;
            votes += decimals[i] == usualDecimals ? 1 : -1;
        }
        if (lines.isOpen() && decimals[count - 1] < usualDecimals) {
            throw lines.fault("the file stops in the last value of " + label + ": it is cut off");
        }
        boolean columns = 2 * aligned > count;
        for (int i = 0; i < count; i++) {
            if (values[i] == undefined || values[i] == CodedHeader.USUAL_UNDEFINED) {
                continue;
            }
            boolean inserted = widths[i] - strays[i] == WIDTH;
            boolean overBlanks = widths[i] - strays[i] <= WIDTH && widths[i] >= WIDTH && !touched[i];
            boolean checked = columns && (!opensRow[i] || 2 * alignedOpeners > rows);
            if ((checked && !inserted && !overBlanks)
                    || (columns && decimals[i] != usualDecimals)
                    || Math.abs(values[i]) >= Bounds.DEVIATION) {
                throw InputException.atLine(
                        lineNumbers[i],
                        "the value " + Numbers.plain(values[i]) + " of " + label
                                + " has lost or gained a character: the file is garbled");
            }
        }
    }
}
