package io.geartrace.charts.analysis;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.topography.Surface;
import io.geartrace.model.Units;
import java.awt.Color;
import java.util.stream.DoubleStream;

/**
 * Round steps of height, shaded from light (least material) to dark, so that the order survives black-and-white print.
 *
 * @param scale shown units per µm
 */
record Bands(double lowest, double step, int count, double scale) {
    private static final int MOST = 10;
    private static final double FINEST_STEP = 0.1;
    private static final Color LIGHT = new Color(0xf4f8fc);

    static Bands of(Surface surface, Display display) {
        double scale = display.convert(1, Units.MICROMETRE);
        double low = surface.lowest() * scale;
        double high = surface.highest() * scale;
        double least = Math.max(FINEST_STEP, (high - low) / (MOST - 1));
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(least);
        double lowest = Math.floor(low / step) * step;
        return new Bands(lowest, step, Math.max(1, (int) Math.ceil((high - lowest) / step)), scale);
    }

    /** Where a band starts, in µm. */
    double level(int band) {
        return (lowest + band * step) / scale;
    }

    int of(double micrometres) {
        return Math.max(0, Math.min(count - 1, (int) ((micrometres * scale - lowest) / step)));
    }

    Color color(int band) {
        double share = 0.85 * (band + 0.5) / count;
        return new Color(
                mix(LIGHT.getRed(), Theme.ACCENT.getRed(), share),
                mix(LIGHT.getGreen(), Theme.ACCENT.getGreen(), share),
                mix(LIGHT.getBlue(), Theme.ACCENT.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }

    void legend(Pen pen, double x, double top, double height, String unit) {
        double each = height / count;
        pen.font(Theme.SMALL).stroke(Theme.HAIRLINE);
        for (int band = 0; band < count; band++) {
            pen.color(color(band)).fill(x, top + height - (band + 1) * each, 10, each);
        }
        pen.color(Theme.MUTED).frame(x, top, 10, height).left(unit, x, top - 9);
        for (int band = 0; band <= count; band++) {
            pen.left(Display.trimmed(lowest + band * step, 2), x + 14, top + height - band * each + 3.5);
        }
    }
}
