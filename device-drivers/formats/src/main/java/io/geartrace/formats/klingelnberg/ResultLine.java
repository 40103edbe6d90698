package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Numbers;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a .mew file: {@code 10115 : fHb links 44 : 8.6}.
 *
 * @param quantity the code's first three digits
 * @param slot its last two
 * @param value NaN for a placeholder
 */
record ResultLine(int line, int quantity, int slot, String label, double value) {
    private static final Pattern LAYOUT = Pattern.compile("(\\d{3})(\\d{2})\\h*+:(.*)", Pattern.DOTALL);
    private static final Pattern TOOTH = Pattern.compile("(\\d{1,5})[a-z]?$");

    /** The tester aligns decimal points: this many columns lie between the colon and the point. */
    private static final int WHOLE_DIGITS = 5;

    /** −9999 is "not measured" and 8999 "not available". */
    static boolean isPlaceholder(double value) {
        return Math.abs(value) == 9_999 || Math.abs(value) == 8_999;
    }

    static boolean starts(String line) {
        return LAYOUT.matcher(line).matches();
    }

    static ResultLine read(Lines lines, Warnings warnings) {
        String line = Text.clean(lines.line());
        CodedHeader.refuseSecondFile(line, lines);
        Matcher layout = LAYOUT.matcher(line);
        String rest = layout.matches() ? layout.group(3) : "";
        int split = rest.lastIndexOf(':');
        boolean hasColon = split >= 0;
        split = hasColon ? split : rest.lastIndexOf(' ');
        String field = rest.substring(split + 1);
        double value = Numbers.scan(field.strip());
        boolean padded = rest.startsWith("  ", Math.max(split - 2, 0));
        if (Double.isNaN(value)
                || Numbers.decimals(field) == 0
                || (hasColon && padded && field.indexOf('.') != WHOLE_DIGITS)) {
            throw lines.fault("the result " + Text.quote(line) + " is " + (lines.isOpen() ? "cut off" : "garbled"));
        }
        if (!hasColon) {
            warnings.add(lines.number(), "the colon before the value is lost; the last number was taken");
        }
        return new ResultLine(
                lines.number(),
                Integer.parseInt(layout.group(1)),
                Integer.parseInt(layout.group(2)),
                Text.clean(rest.substring(0, Math.max(split, 0))),
                isPlaceholder(value) ? Double.NaN : value);
    }

    int code() {
        return quantity * 100 + slot;
    }

    /** Whether the value is that of one tooth, and not a figure over teeth. */
    boolean isOfTooth() {
        return slot % 10 != 0;
    }

    /** Odd tens are left, even tens right. A label that says otherwise shows a garbled code. */
    Flank flank() {
        Flank flank = slot / 10 % 2 == 1 ? Flank.LEFT : Flank.RIGHT;
        if (label.contains(flank == Flank.LEFT ? "rechts" : "links")) {
            throw fault("stands for the " + flank.code() + " flank, and its label for the other: the file is garbled");
        }
        return flank;
    }

    /** The code counts measuring slots; only the label has the tooth. */
    int tooth(int teeth) {
        Matcher tooth = TOOTH.matcher(label);
        if (!tooth.find()) {
            throw fault("names no tooth in its label: the file is garbled");
        }
        return Numbers.whole(Integer.parseInt(tooth.group(1)), 1, teeth, line, "the tooth");
    }

    InputException fault(String message) {
        return InputException.atLine(line, "code " + code() + " " + message);
    }
}
