package io.geartrace.charts.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/** Text as outlines, for pixels and for fonts that we do not embed. */
final class Glyphs {
    private Glyphs() {}

    /** A run from x on the baseline. A character that no font has is a box with its Unicode number, never a blank. */
    static Shape outline(Fonts.Run run, double size, double x) {
        Font font = run.font();
        if (font != null) {
            return font.createGlyphVector(Fonts.EXACT, run.text()).getOutline((float) x, 0);
        }
        String code = String.format(Locale.ROOT, "%04X", run.text().codePointAt(0));
        var box = new Path2D.Double(new BasicStroke((float) size / 24)
                .createStrokedShape(new Rectangle2D.Double(x + 0.06 * size, -0.82 * size, 0.88 * size, size)));
        Font digits = Fonts.bold(size * (code.length() > 4 ? 0.4 : 0.52));
        String[] rows = {code.substring(0, code.length() / 2), code.substring(code.length() / 2)};
        for (int row = 0; row < rows.length; row++) {
            double left = x + (size - Fonts.width(rows[row], digits)) / 2;
            box.append(
                    digits.createGlyphVector(Fonts.EXACT, rows[row])
                            .getOutline((float) left, (float) (size * (0.46 * row - 0.36))),
                    false);
        }
        return box;
    }
}
