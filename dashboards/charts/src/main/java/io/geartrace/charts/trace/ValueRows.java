package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Tone;
import io.geartrace.charts.document.Toned;
import io.geartrace.charts.evaluation.Wording;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Fonts;
import io.geartrace.charts.figure.Hotspot;
import io.geartrace.charts.figure.Pen;
import io.geartrace.charts.figure.Theme;
import io.geartrace.metrology.reading.TesterResults;
import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;

/** The table under a sheet's traces: a row for each symbol, with the limits on both sides of it in the middle. */
final class ValueRows {
    static final int HEIGHT = 15;

    private static final double SYMBOL_WIDTH = 46;
    private static final double SIZE = 10.5;
    private static final double CHIP = 12;
    private static final double TESTER_WIDTH = 58;

    private final Panels panels;
    private final List<Characteristic> overTeeth;
    private final Display display;
    private final List<String> traceSymbols;
    private final List<String> flankSymbols;

    ValueRows(Panels panels, List<Characteristic> overTeeth, Display display) {
        this.panels = panels;
        this.overTeeth = overTeeth;
        this.display = display;
        traceSymbols = panels.lanes().stream()
                .flatMap(lane -> lane.values().stream())
                .map(Characteristic::symbol)
                .distinct()
                .toList();
        flankSymbols = overTeeth.stream().map(Characteristic::symbol).distinct().toList();
    }

    int height() {
        return HEIGHT * (1 + traceSymbols.size() + flankSymbols.size());
    }

    void draw(Pen pen, double top) {
        head(pen, top);
        double y = top + HEIGHT;
        for (String symbol : traceSymbols) {
            for (Flank flank : Flank.values()) {
                List<Lane> lanes = panels.lanes(flank);
                for (int i = 0; i < lanes.size(); i++) {
                    cell(pen, lanes.get(i).value(symbol), panels.lane(flank, i, y, HEIGHT));
                }
                limit(
                        pen,
                        flank,
                        lanes.stream()
                                .flatMap(lane -> lane.value(symbol).stream())
                                .toList(),
                        y);
            }
            symbol(pen, symbol, y);
            y += HEIGHT;
        }
        for (String symbol : flankSymbols) {
            for (Flank flank : Flank.values()) {
                Optional<Characteristic> value = overTeeth.stream()
                        .filter(c -> c.symbol().equals(symbol) && c.flank() == flank)
                        .findFirst();
                cell(pen, value, panels.panel(flank, y, HEIGHT));
                limit(pen, flank, value.stream().toList(), y);
            }
            symbol(pen, symbol, y);
            y += HEIGHT;
        }
        rules(pen, top);
    }

    private void head(Pen pen, double y) {
        pen.color(Theme.PANEL)
                .fill(0, y, Figure.PAGE_WIDTH, HEIGHT)
                .font(Theme.SMALL)
                .color(Theme.MUTED)
                .centre("Tooth", Panels.MIDDLE, y + 11);
        for (Flank flank : Flank.values()) {
            pen.font(Theme.SMALL)
                    .color(Theme.MUTED)
                    .centre("Limit", limitCell(flank, y).getCenterX(), y + 11);
            List<Lane> lanes = panels.lanes(flank);
            for (int i = 0; i < lanes.size(); i++) {
                Lane lane = lanes.get(i);
                Double at = lane.result().main() ? null : lane.trace().at();
                String label = lane.trace().tooth()
                        + (at == null ? "" : " at " + Display.trimmed(display.convert(at, Units.MILLIMETRE), 3));
                write(
                        pen,
                        label,
                        lane.result().fault() != null ? Tone.WARNING : Tone.STRONG,
                        panels.lane(flank, i, y, HEIGHT));
            }
        }
    }

    private void cell(Pen pen, Optional<Characteristic> found, Rectangle2D box) {
        if (found.isEmpty()) {
            write(pen, Display.NONE, Tone.MUTED, box);
            return;
        }
        Characteristic c = found.get();
        Tone tone = Tone.of(c.verdict());
        // Where a relief starts is known to a tenth of a millimetre at best.
        Double length = c.unit().equals(Units.MILLIMETRE) && !c.verdict().fails() ? c.value() : null;
        String text = length != null
                ? Display.fixed(display.convert(length, c.unit()), display.decimals(c.unit()) - 2)
                : (TesterResults.differs(c) ? "≠ " : "") + display.value(c);
        double end = box.getCenterX() + Math.min(11, box.getWidth() / 2 - 18);
        Toned.ground(pen, tone, SIZE, inset(box));
        fit(pen, text, end - box.getX() - 2).right(text, end, box.getY() + 11.2);
        String grade = c.achievedClass();
        if (grade != null) {
            chip(pen, grade, Math.min(end + 9, box.getMaxX() - 2.5 - CHIP), box.getY() + 2.5);
        }
        Double printed = c.testerValue();
        if (printed != null && box.getWidth() >= 2 * TESTER_WIDTH + 30) {
            pen.font(Fonts.regular(8.5))
                    .color(tone == Tone.FAILURE ? Color.WHITE : Theme.MUTED)
                    .left("tester " + display.number(printed, c.unit()), box.getX() + 4, box.getY() + 11);
        }
        Hotspot.titled(Wording.explain(c, display)).cover(pen.g(), box);
    }

    /** A class in a box of its own, so that it is never read as a further decimal. */
    static void chip(Pen pen, String grade, double x, double y) {
        var box = new RoundRectangle2D.Double(x, y, CHIP, 10, 4, 4);
        pen.color(Color.WHITE).g().fill(box);
        pen.color(Theme.RULE).stroke(Theme.HAIRLINE).g().draw(box);
        fit(pen.font(Fonts.regular(7.5)).color(Theme.MUTED), grade, CHIP - 2).centre(grade, x + CHIP / 2, y + 7.7);
    }

    private void limit(Pen pen, Flank flank, List<Characteristic> values, double y) {
        List<String> limits = values.stream()
                .filter(c -> c.limits().any())
                .map(c -> Wording.limits(c, display))
                .distinct()
                .toList();
        write(
                pen,
                limits.isEmpty() ? "" : limits.size() == 1 ? limits.get(0) : "varies",
                Tone.MUTED,
                limitCell(flank, y));
    }

    private void symbol(Pen pen, String symbol, double y) {
        String unit = Symbols.find(symbol)
                .map(Symbols.Quantity::unit)
                .filter(own -> !own.equals(Units.MICROMETRE))
                .map(own -> " " + display.unit(own))
                .orElse("");
        var box = new Rectangle2D.Double(Panels.MIDDLE - SYMBOL_WIDTH / 2, y, SYMBOL_WIDTH, HEIGHT);
        write(pen, Symbols.greek(symbol) + unit, Tone.STRONG, box);
        Hotspot.titled(Symbols.name(symbol)).cover(pen.g(), box);
    }

    private void rules(Pen pen, double top) {
        pen.color(Theme.GRID).stroke(Theme.HAIRLINE);
        for (int y = HEIGHT; y < height(); y += HEIGHT) {
            pen.line(0, top + y, Figure.PAGE_WIDTH, top + y);
        }
        pen.color(Theme.RULE).frame(0, top, Figure.PAGE_WIDTH, height());
        for (Flank flank : Flank.values()) {
            Rectangle2D limits = limitCell(flank, top);
            pen.frame(limits.getX(), top, limits.getWidth(), height());
            for (int i = 1; i < panels.lanes(flank).size(); i++) {
                double x = panels.lane(flank, i, top, HEIGHT).getX();
                pen.line(x, top, x, top + HEIGHT * (1 + traceSymbols.size()));
            }
        }
    }

    private static Rectangle2D limitCell(Flank flank, double y) {
        double width = Panels.MIDDLE - SYMBOL_WIDTH / 2 - Panels.WIDTH;
        return new Rectangle2D.Double(
                flank == Flank.LEFT ? Panels.WIDTH : Panels.MIDDLE + SYMBOL_WIDTH / 2, y, width, HEIGHT);
    }

    private static void write(Pen pen, String text, Tone tone, Rectangle2D box) {
        fit(Toned.ground(pen, tone, SIZE, inset(box)), text, box.getWidth() - 5)
                .centre(text, box.getCenterX(), box.getY() + 11.2);
    }

    /** A number is set smaller rather than cut. */
    private static Pen fit(Pen pen, String text, double width) {
        var font = pen.g().getFont();
        return pen.width(text) <= width
                ? pen
                : pen.font(font.deriveFont((float) (font.getSize2D() * width / pen.width(text))));
    }

    private static Rectangle2D inset(Rectangle2D box) {
        return new Rectangle2D.Double(box.getX() + 1.2, box.getY() + 1, box.getWidth() - 2.4, box.getHeight() - 2);
    }
}
