package io.geartrace.charts.pdf;

import io.geartrace.charts.figure.Fonts;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines: at spaces where it can, and inside a word where it must. */
final class Lines {
    private Lines() {}

    static List<String> wrap(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = paragraph;
            while (Fonts.width(rest, font) > width && rest.codePointCount(0, rest.length()) > 1) {
                int fits = Fonts.fitting(rest, font, width);
                int space = rest.lastIndexOf(' ', fits);
                lines.add(rest.substring(0, space > 0 ? space : fits));
                rest = rest.substring(space > 0 ? space + 1 : fits);
            }
            lines.add(rest);
        }
        return lines;
    }
}
