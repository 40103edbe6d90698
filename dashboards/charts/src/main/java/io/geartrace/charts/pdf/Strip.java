package io.geartrace.charts.pdf;

import io.geartrace.charts.figure.Pen;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A horizontal slice of a page that is never split.
 *
 * @param drawing draws from the strip's top left corner
 * @param keepWithNext whether a page may not end after it
 * @param head what to repeat above it if it opens a page: a table's column heads
 */
record Strip(
        double height,
        Consumer<Pen> drawing,
        boolean keepWithNext,
        @Nullable Strip head) {
    static Strip of(double height, Consumer<Pen> drawing) {
        return new Strip(height, drawing, false, null);
    }

    Strip keptWithNext() {
        return new Strip(height, drawing, true, head);
    }

    Strip under(Strip newHead) {
        return new Strip(height, drawing, keepWithNext, newHead);
    }

    static double height(List<Strip> strips) {
        return strips.stream().mapToDouble(Strip::height).sum();
    }

    /** Draws strips one below the other. */
    static void stack(Pen pen, List<Strip> strips, double x, double top) {
        double y = top;
        for (Strip strip : strips) {
            var inner = (Graphics2D) pen.g().create();
            inner.translate(x, y);
            strip.drawing().accept(new Pen(inner));
            inner.dispose();
            y += strip.height();
        }
    }
}
