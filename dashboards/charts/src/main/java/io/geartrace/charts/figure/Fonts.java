package io.geartrace.charts.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bundled DejaVu faces, so that a chart measures and looks the same on every server, even one with no fonts. */
public final class Fonts {
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private static final Font REGULAR;
    private static final Font BOLD;
    private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Path folder = Files.createTempDirectory("geartrace-fonts");
            folder.toFile().deleteOnExit();
            Path regular = write(folder.resolve("regular.ttf"), file(false));
            Path bold = write(folder.resolve("bold.ttf"), file(true));
            configureLogicalFonts(folder, regular);
            REGULAR = Font.createFont(Font.TRUETYPE_FONT, regular.toFile());
            BOLD = Font.createFont(Font.TRUETYPE_FONT, bold.toFile());
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("cannot unpack the chart fonts into the temporary folder: " + e, e);
        }
    }

    /** A stretch of text in one font. The font is absent for a character that no font at hand can draw. */
    record Run(String text, @Nullable Font font) {
        double width(double size) {
            return font == null ? size : font.getStringBounds(text, EXACT).getWidth();
        }
    }

    private Fonts() {}

    public static Font regular(double size) {
        return REGULAR.deriveFont((float) size);
    }

    public static Font bold(double size) {
        return BOLD.deriveFont((float) size);
    }

    public static double width(String text, Font font) {
        return runs(visible(text), font).stream()
                .mapToDouble(run -> run.width(font.getSize2D()))
                .sum();
    }

    /** The text, cut to a width and closed with an ellipsis if it is wider. */
    public static String shorten(String text, Font font, double width) {
        if (width(text, font) <= width) {
            return text;
        }
        return text.substring(0, fitting(text, font, width - width("…", font))) + "…";
    }

    /** How many chars of the text fit into a width: whole characters, and at least one. */
    public static int fitting(String text, Font font, double width) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next), font);
            if (used > width && end > 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    /** The TrueType file of a face, for embedding. */
    static byte[] file(boolean bold) {
        String name = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + (bold ? "-Bold" : "") + ".ttf";
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isBold(Font font) {
        return font.isBold() || font.getName().equals(BOLD.getName());
    }

    /** The bundled face of the same weight and size. */
    static Font bundled(Font font) {
        return isBold(font) ? bold(font.getSize2D()) : regular(font.getSize2D());
    }

    /** Control characters and broken surrogates, which XML and PDF cannot hold, become a visible mark. */
    static String visible(String text) {
        var shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean illegal = Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF;
            shown.appendCodePoint(c == '\t' || c == '\n' || c == '\r' ? ' ' : illegal ? 0xFFFD : c);
        });
        return shown.toString();
    }

    /** Splits text into runs of the given font, of system fonts for what it lacks, and of single missing characters. */
    static List<Run> runs(String text, Font font) {
        List<Run> runs = new ArrayList<>();
        String rest = text;
        while (!rest.isEmpty()) {
            int lacking = font.canDisplayUpTo(rest);
            int end = lacking < 0 ? rest.length() : lacking > 0 ? lacking : rest.offsetByCodePoints(0, 1);
            runs.add(new Run(rest.substring(0, end), lacking == 0 ? fallback(rest.codePointAt(0), font) : font));
            rest = rest.substring(end);
        }
        return runs;
    }

    private static @Nullable Font fallback(int codePoint, Font like) {
        return FALLBACKS
                .computeIfAbsent(
                        codePoint,
                        c -> Installed.FONTS.stream()
                                .filter(font -> font.canDisplay(c))
                                .findFirst())
                .map(font -> font.deriveFont(like.getSize2D()))
                .orElse(null);
    }

    /** Loaded only when a text needs it, as listing a system's fonts is slow. Plain sans-serif faces come first. */
    private static final class Installed {
        static final List<Font> FONTS = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .sorted(Comparator.comparing((Font font) -> !font.getName().contains("Sans"))
                        .thenComparing(font -> font.getName().length()))
                .toList();
    }

    /** On Linux with no fonts, Java refuses to load any font ("Fontconfig head is null") unless it has such a file. */
    private static void configureLogicalFonts(Path folder, Path font) throws IOException {
        if (!System.getProperty("os.name", "").startsWith("Linux")) {
            return;
        }
        String lines =
                "version=1\nsequence.allfonts=default\nallfonts.default=bundled\nfilename.bundled=" + font + "\n";
        Path file = write(folder.resolve("fontconfig.properties"), lines.getBytes(StandardCharsets.ISO_8859_1));
        System.getProperties().putIfAbsent("sun.awt.fontconfig", file.toString());
    }

    private static Path write(Path file, byte[] bytes) throws IOException {
        file.toFile().deleteOnExit();
        return Files.write(file, bytes);
    }
}
