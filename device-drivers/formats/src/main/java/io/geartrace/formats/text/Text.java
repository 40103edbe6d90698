package io.geartrace.formats.text;

import io.geartrace.model.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes as characters. Line ends stay as they are.
 *
 * @param warning present where the code page had to be assumed
 */
public record Text(String content, @Nullable String warning) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNDECODABLE = '\uFFFD';
    private static final int PIECE = 1024;
    private static final int LONGEST_QUOTE = 40;

    /**
     * A byte-order mark decides; then valid UTF-8; then {@code encoding}; then Windows-1252, with a warning. The
     * padding that DOS and file transfers leave at the end is dropped.
     */
    public static Text decode(byte[] bytes, @Nullable String encoding) {
        Charset named = encoding == null ? null : charset(encoding);
        Charset wide = utf16(bytes);
        if (wide != null) {
            return new Text(trim(new String(bytes, 0, bytes.length & ~1, wide)), null);
        }
        boolean marked =
                bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
        int from = marked ? 3 : 0;
        String utf8 = utf8(bytes, from);
        int firstFault = utf8.indexOf(UNDECODABLE);
        if (firstFault < 0) {
            return new Text(trim(utf8), null);
        }
        if (named != null && !marked) {
            return new Text(trim(new String(bytes, named)), null);
        }
        long faults = utf8.chars().filter(c -> c == UNDECODABLE).count();
        boolean mostlyUtf8 = marked || utf8.chars().filter(c -> c > 127).count() >= 2 * faults;
        return new Text(
                trim(mostlyUtf8 ? mended(bytes, from) : new String(bytes, WESTERN)),
                "line " + Lines.numberAt(utf8, firstFault) + ": the text is not UTF-8 and was read as Windows-1252;"
                        + " if names look wrong, set the encoding or save the file as UTF-8");
    }

    /** A field without the blanks and NUL padding around it, and with accents composed, so that equal names are equal. */
    public static String clean(String field) {
        int from = 0;
        int to = field.length();
        while (from < to && isBlank(field.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(field.charAt(to - 1))) {
            to--;
        }
        String inner = field.substring(from, to);
        return isAscii(inner) ? inner : Normalizer.normalize(inner.replace('\u00A0', ' '), Normalizer.Form.NFC);
    }

    /** A name such as a part number, or null where the field is empty. Control characters in it are line noise. */
    public static @Nullable String name(String field, int line) {
        String name = clean(field)
                .replace("\r\n", " ")
                .replace('\n', ' ')
                .replace('\r', ' ')
                .replace('\t', ' ');
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw InputException.atLine(line, quote(name) + " holds a control character: the file is garbled");
        }
        return name.isEmpty() ? null : name;
    }

    /** A piece of a file, made fit for a message: short, in quotes, and with no control characters. */
    public static String quote(String piece) {
        String inner = piece.strip();
        var shown = new StringBuilder("'");
        inner.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return shown.append(inner.codePointCount(0, inner.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Spaces of every width, line ends and NUL. */
    public static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f' || c == 0
                : c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    public Lines lines() {
        return new Lines(content);
    }

    /** The first characters, which is where a format shows itself. */
    public String start(int length) {
        return content.substring(0, Math.min(length, content.length()));
    }

    /** Whether the last line has its line end. A file that is cut off seldom has. */
    public boolean endsWithLineEnd() {
        int end = content.length();
        while (end > 0 && content.charAt(end - 1) == ' ') {
            end--;
        }
        return end > 0 && (content.charAt(end - 1) == '\n' || content.charAt(end - 1) == '\r');
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException("the encoding " + quote(name) + " is unknown; use a name such as windows-1252", e);
        }
    }

    /** The JDK copies ASCII ten times faster than it decodes, so a few umlauts should slow only the pieces that hold them. */
    private static String utf8(byte[] bytes, int from) {
        List<String> pieces = new ArrayList<>();
        for (int start = from; start < bytes.length; ) {
            int end = Math.min(start + PIECE, bytes.length);
            while (end < bytes.length && bytes[end] < 0) {
                end++;
            }
            pieces.add(new String(bytes, start, end - start, StandardCharsets.UTF_8));
            start = end;
        }
        return String.join("", pieces);
    }

    /** By its mark, or by the zero half of each of the first four characters. */
    private static @Nullable Charset utf16(byte[] b) {
        if (b.length >= 2 && ((b[0] == -1 && b[1] == -2) || (b[0] == -2 && b[1] == -1))) {
            return StandardCharsets.UTF_16;
        }
        for (int zero = 0; zero < 2 && b.length >= 8; zero++) {
            int high = zero;
            if (IntStream.range(0, 4).allMatch(i -> b[2 * i + high] == 0 && b[2 * i + 1 - high] > 0)) {
                return high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return null;
    }

    /** UTF-8 in which an editor has stored some letters as single bytes. */
    private static String mended(byte[] bytes, int from) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }

    private static String trim(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0x04 || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end);
    }
}
