package io.geartrace.web.quarantine;

import io.geartrace.model.transfer.RawFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The part of an unreadable file that a person needs to see: text around the line that the reason names, else the start
 * and the end, which shows a cut. Control characters become visible, and what is no text is shown in hex.
 *
 * @param lines in order, with gaps
 */
public record Excerpt(String name, int size, String sha256, boolean binary, List<Line> lines) {
    /**
     * A line of text, or 16 bytes.
     *
     * @param place the line's number, or the offset in hex
     * @param blamed whether the reason names it
     * @param afterGap whether lines before it are left out
     */
    public record Line(String place, String text, boolean blamed, boolean afterGap) {}

    private static final Pattern BLAMED_LINE = Pattern.compile("\\bline (\\d{1,8})\\b");
    private static final int CONTEXT = 12;
    private static final int LONGEST_LINE = 240;
    private static final int SAMPLE_BYTES = 512;
    private static final int ROW_BYTES = 16;

    static Excerpt of(RawFile file, String reason) {
        byte[] bytes = file.bytes();
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        long controls = IntStream.range(0, sample)
                .filter(i -> bytes[i] >= 0 && bytes[i] < ' ' && !Character.isWhitespace(bytes[i]))
                .count();
        boolean binary = controls * 20 > sample;
        return new Excerpt(
                file.name(), bytes.length, file.sha256(), binary, binary ? hex(bytes, sample) : text(bytes, reason));
    }

    private static List<Line> text(byte[] bytes, String reason) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        List<String> all = (utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, StandardCharsets.ISO_8859_1))
                .lines()
                .toList();
        Matcher named = BLAMED_LINE.matcher(reason);
        int blamed = named.find() ? Integer.parseInt(named.group(1)) : 0;
        List<Line> shown = new ArrayList<>();
        int last = 0;
        for (int number = 1; number <= all.size(); number++) {
            if (number <= CONTEXT || Math.abs(number - blamed) <= CONTEXT / 2 || number > all.size() - CONTEXT / 2) {
                shown.add(new Line(
                        String.valueOf(number), visible(all.get(number - 1)), number == blamed, number > last + 1));
                last = number;
            }
        }
        return shown;
    }

    private static String visible(String line) {
        var text = new StringBuilder();
        // Unicode has a picture for each control character, from U+2400 on.
        line.codePoints()
                .limit(LONGEST_LINE)
                .map(c -> c < ' ' && c != '\t' ? 0x2400 + c : Character.isISOControl(c) && c != '\t' ? 0xFFFD : c)
                .forEach(text::appendCodePoint);
        return line.codePointCount(0, line.length()) > LONGEST_LINE ? text + "…" : text.toString();
    }

    private static List<Line> hex(byte[] bytes, int length) {
        List<Line> rows = new ArrayList<>();
        for (int from = 0; from < length; from += ROW_BYTES) {
            int to = Math.min(length, from + ROW_BYTES);
            String letters = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", ".");
            String text = String.format(
                    Locale.ROOT, "%-48s %s", HexFormat.ofDelimiter(" ").formatHex(bytes, from, to), letters);
            rows.add(new Line(String.format(Locale.ROOT, "%04x", from), text, false, false));
        }
        return rows;
    }
}
