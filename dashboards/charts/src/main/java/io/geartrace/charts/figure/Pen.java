package io.geartrace.charts.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** Short, chainable calls for aligned text, lines and boxes. Text stands on its baseline y. */
public record Pen(Graphics2D g) {
    public Pen font(Font font) {
        g.setFont(font);
        return this;
    }

    public Pen color(Color color) {
        g.setPaint(color);
        return this;
    }

    public Pen stroke(Stroke stroke) {
        g.setStroke(stroke);
        return this;
    }

    public Pen left(String text, double x, double y) {
        g.drawString(text, (float) x, (float) y);
        return this;
    }

    public Pen centre(String text, double x, double y) {
        return left(text, x - width(text) / 2, y);
    }

    public Pen right(String text, double x, double y) {
        return left(text, x - width(text), y);
    }

    public double width(String text) {
        return Fonts.width(text, g.getFont());
    }

    public Pen line(double x1, double y1, double x2, double y2) {
        g.draw(new Line2D.Double(x1, y1, x2, y2));
        return this;
    }

    public Pen fill(double x, double y, double width, double height) {
        g.fill(new Rectangle2D.Double(x, y, width, height));
        return this;
    }

    public Pen frame(double x, double y, double width, double height) {
        g.draw(new Rectangle2D.Double(x, y, width, height));
        return this;
    }
}
