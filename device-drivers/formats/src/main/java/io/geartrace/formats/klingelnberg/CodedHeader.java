package io.geartrace.formats.klingelnberg;

import io.geartrace.formats.source.Bounds;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.DecimalMark;
import io.geartrace.formats.text.Lines;
import io.geartrace.formats.text.Text;
import io.geartrace.model.Flank;
import io.geartrace.model.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The head that .mka and .mew files share: a preamble of {@code KEY value} lines, then {@code code :label: value}
 * lines. Labels differ by site and get damaged, so only the code says what a line is.
 */
final class CodedHeader {
    static final double USUAL_UNDEFINED = -2147483.648;

    private static final String MARK = "HEADER KS.";
    private static final int MOST_LINES = 5_000;
    private static final int LONGEST_LINE = 2_000;

    /** The labels of codes 2 to 10 are padded to this width. */
    private static final int TEXT_LABEL_WIDTH = 18;

    private static final Pattern PREAMBLE = Pattern.compile("([A-Z][A-Z_]++)\\h++([^!]*+).*", Pattern.DOTALL);
    private static final Pattern COLON_BEFORE_NUMBER = Pattern.compile(":(?=\\h*+[-+]?\\.?\\d)");
    private static final Pattern DOTS_WITHOUT_COLON = Pattern.compile("\\.\\.[^\\s\\d.:]?\\h");

    private record Entry(int line, String text) {}

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<Integer, Integer> contradicted = new HashMap<>();
    private final Map<String, Entry> preamble = new HashMap<>();
    private final Warnings warnings;
    private int lastLine;

    private CodedHeader(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Reads up to the first line of the body, and leaves the cursor on it. */
    static CodedHeader read(Lines lines, Predicate<String> startsBody, Warnings warnings) {
        if (!lines.next() || !lines.line().contains(MARK)) {
            if (!lines.next() || !lines.line().contains(MARK)) {
                throw InputException.atLine(
                        1, "the line HEADER KS is missing: the beginning of this Klingelnberg file is lost");
            }
            warnings.add(1, "the line before the header was passed over");
        }
        var header = new CodedHeader(warnings);
        for (int count = 0; lines.next(); count++) {
            Bounds.require(count, MOST_LINES, lines.number(), "header lines");
            String line = Text.clean(lines.line());
            refuseSecondFile(line, lines);
            if (line.length() > LONGEST_LINE) {
                throw lines.fault("a header line of " + line.length() + " characters: the line ends are lost");
            }
            if (!header.addCoded(line, lines)) {
                if (!header.entries.isEmpty() && startsBody.test(line)) {
                    header.checkPreamble();
                    return header;
                }
                header.addPreamble(line, lines);
            }
            header.lastLine = lines.number();
        }
        throw lines.fault("the file ends in its header: it is cut off");
    }

    static void refuseSecondFile(String line, Lines lines) {
        if (line.contains(MARK)) {
            throw lines.fault("a second file begins here: two transfers ran together");
        }
    }

    boolean has(int code) {
        return entries.containsKey(code);
    }

    /** The value that stands for an undefined point. */
    double undefined() {
        Entry entry = preamble.get("UNDEFINED");
        return entry == null ? USUAL_UNDEFINED : DecimalMark.POINT.parse(entry.text(), entry.line(), "UNDEFINED");
    }

    String setting(String key) {
        Entry entry = preamble.get(key);
        return entry == null ? "" : entry.text().toLowerCase(Locale.ROOT);
    }

    /** Label and value, in lower case; empty where the code is absent. */
    String words(int code) {
        return has(code) ? entry(code).text().toLowerCase(Locale.ROOT) : "";
    }

    /** The value of a line of free text. */
    @Nullable
    String text(int code) {
        if (!has(code)) {
            return null;
        }
        String line = entry(code).text();
        int colon = line.startsWith(":", TEXT_LABEL_WIDTH) ? TEXT_LABEL_WIDTH : line.indexOf(':');
        int dotted = line.indexOf("..:");
        if (dotted >= 0 && dotted <= 2 * TEXT_LABEL_WIDTH) {
            return Text.name(line.substring(dotted + 3), line(code));
        }
        Matcher dots = DOTS_WITHOUT_COLON.matcher(line);
        if (colon != TEXT_LABEL_WIDTH && dots.find() && (colon < 0 || colon > dots.end())) {
            colon = repaired(code, dots.end() - 1);
        } else if (colon < 0) {
            throw fault(code, "has no colon between label and value: the line is garbled");
        }
        return Text.name(line.substring(colon + 1), line(code));
    }

    /** What follows the label of a line with numbers, up to the next colon. Labels hold numbers and colons of their own. */
    String value(int code) {
        String line = entry(code).text();
        int colon = line.lastIndexOf("..:");
        if (colon >= 0) {
            colon += 2;
        } else {
            Matcher dots = DOTS_WITHOUT_COLON.matcher(line);
            Matcher plain = COLON_BEFORE_NUMBER.matcher(line);
            int afterDots =
                    dots.results().mapToInt(result -> result.end() - 1).max().orElse(-1);
            if (plain.find(Math.max(afterDots, 0))) {
                colon = plain.start();
            } else if (afterDots >= 0) {
                colon = repaired(code, afterDots);
            } else {
                throw fault(code, "has no value: the line is garbled");
            }
        }
        int end = line.indexOf(':', colon + 1);
        return Text.clean(line.substring(colon + 1, end < 0 ? line.length() : end));
    }

    /** The first number of a line. */
    double number(int code) {
        return number(code, Flank.LEFT);
    }

    /** The left or the right of two numbers; a lone number holds for both. */
    double number(int code, Flank flank) {
        List<String> words = wordsOf(value(code));
        if (words.isEmpty()) {
            throw fault(code, "has no value");
        }
        return parse(code, words.get(flank == Flank.RIGHT && words.size() > 1 ? 1 : 0));
    }

    /** The number of a line that may be absent, empty or 0 for "not set". */
    @Nullable
    Double size(int code) {
        return !has(code) || value(code).isEmpty() || number(code) == 0 ? null : Math.abs(number(code));
    }

    /** The first numbers after the tag of a line such as {@code FHAL:7 : -7 : 0}. */
    double[] tagged(int code, String tag, int count) {
        String line = entry(code).text();
        int start = line.lastIndexOf(tag);
        String[] fields = line.substring(Math.max(start, 0)).split(":", -1);
        if (start < 0 || fields.length <= count) {
            throw fault(code, "lacks " + tag + " or its " + count + " values: the line is garbled");
        }
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> parse(code, Text.clean(fields[i])))
                .toArray();
    }

    /** The colon-separated fields of a line, its label included. */
    List<String> fields(int code) {
        return Stream.of(entry(code).text().split(":", -1)).map(Text::clean).toList();
    }

    double parse(int code, String word) {
        return DecimalMark.POINT.parse(word, line(code), "in code " + code + ", the value");
    }

    int line(int code) {
        return entry(code).line();
    }

    InputException fault(int code, String message) {
        return InputException.atLine(line(code), "code " + code + " " + message);
    }

    void warn(int code, String message) {
        warnings.add(line(code), message);
    }

    static List<String> wordsOf(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || Text.isBlank(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private int repaired(int code, int endOfLabel) {
        warn(code, "the colon after the label of code " + code + " is lost; the value was taken from behind the dots");
        return endOfLabel;
    }

    private Entry entry(int code) {
        Entry entry = entries.get(code);
        if (entry == null) {
            throw InputException.atLine(
                    lastLine, "the header ends without code " + code + ", which is needed: a line is lost");
        }
        Integer again = contradicted.get(code);
        if (again != null) {
            throw InputException.atLine(
                    again,
                    "code " + code + " differs from the same code on line " + entry.line() + ": the file is garbled");
        }
        return entry;
    }

    private boolean addCoded(String line, Lines lines) {
        int digits = 0;
        while (digits < line.length() && line.charAt(digits) >= '0' && line.charAt(digits) <= '9') {
            digits++;
        }
        int colon = line.indexOf(':');
        if (digits < 1
                || digits > 4
                || colon < 0
                || !Text.clean(line.substring(digits, colon)).isEmpty()) {
            return false;
        }
        int code = Integer.parseInt(line, 0, digits, 10);
        var entry = new Entry(lines.number(), line.substring(colon + 1));
        Entry earlier = entries.putIfAbsent(code, entry);
        if (earlier != null && !earlier.text().equals(entry.text())) {
            contradicted.putIfAbsent(code, entry.line());
        }
        return true;
    }

    private void addPreamble(String line, Lines lines) {
        Matcher setting = PREAMBLE.matcher(line);
        if (!entries.isEmpty() || !setting.matches()) {
            throw lines.fault(Text.quote(line) + " is not a header line: the file is "
                    + (lines.isOpen() ? "cut off" : "garbled"));
        }
        preamble.put(setting.group(1), new Entry(lines.number(), Text.clean(setting.group(2))));
    }

    private void checkPreamble() {
        Entry units = preamble.get("UNITS");
        if (units == null) {
            throw InputException.atLine(1, "the preamble has no UNITS line");
        }
        if (!setting("UNITS").equals("mm")) {
            throw InputException.atLine(
                    units.line(),
                    "UNITS is " + Text.quote(units.text())
                            + ", and only files in mm are read; set the tester's export to mm");
        }
        Entry separator = preamble.get("SEPARATOR");
        if (separator != null && !separator.text().equals(":")) {
            throw InputException.atLine(
                    separator.line(), "SEPARATOR is " + Text.quote(separator.text()) + ", and only ':' is read");
        }
    }
}
