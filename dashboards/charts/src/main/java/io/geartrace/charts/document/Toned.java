package io.geartrace.charts.document;

import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;

/** Draws a {@link Tone}, the same way in tables and in figures. */
public final class Toned {
    private Toned() {}

    public static Font font(Tone tone, double size) {
        return tone == Tone.PLAIN || tone == Tone.MUTED ? Fonts.regular(size) : Fonts.bold(size);
    }

    /** Draws the tone's ground or frame, and leaves the pen ready for the text on it. */
    public static Pen ground(Pen pen, Tone tone, double size, Rectangle2D box) {
        if (tone == Tone.FAILURE) {
            pen.color(Theme.FAIL).g().fill(box);
        } else if (tone == Tone.WARNING) {
            pen.color(Theme.faded(Theme.WARN, 0.08)).g().fill(box);
            pen.color(Theme.WARN).stroke(Theme.LINE).g().draw(box);
        }
        return pen.font(font(tone, size))
                .color(tone == Tone.FAILURE ? Color.WHITE : tone == Tone.MUTED ? Theme.MUTED : Theme.INK);
    }
}
