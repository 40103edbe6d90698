package io.geartrace.charts.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Short SVG path data: relative steps in hundredths, taken between rounded points so that no error builds up. */
final class SvgPath {
    private SvgPath() {}

    static String of(Shape shape) {
        var data = new StringBuilder();
        double[] points = new double[6];
        long x = 0;
        long y = 0;
        char last = ' ';
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(points);
            char command = last == 'z' && type != PathIterator.SEG_MOVETO ? "MLQCz".charAt(type) : "Mlqcz".charAt(type);
            if (command != last || command == 'M') {
                data.append(command);
            }
            last = command;
            int count = type == PathIterator.SEG_CLOSE ? 0 : Math.max(type, 1);
            long fromX = Character.isUpperCase(command) ? 0 : x;
            long fromY = Character.isUpperCase(command) ? 0 : y;
            for (int i = 0; i < count; i++) {
                x = Math.round(points[2 * i] * 100);
                y = Math.round(points[2 * i + 1] * 100);
                append(data, x - fromX);
                append(data, y - fromY);
            }
        }
        return data.toString();
    }

    static String number(double value) {
        return hundredths(Math.round(value * 100));
    }

    private static void append(StringBuilder data, long value) {
        if (value >= 0 && Character.isDigit(data.charAt(data.length() - 1))) {
            data.append(' ');
        }
        data.append(hundredths(value));
    }

    private static String hundredths(long value) {
        long whole = Math.abs(value) / 100;
        long rest = Math.abs(value) % 100;
        String fraction = rest == 0 ? "" : "." + rest / 10 + (rest % 10 == 0 ? "" : String.valueOf(rest % 10));
        return (value < 0 ? "-" : "") + (whole == 0 && rest != 0 ? "" : String.valueOf(whole)) + fraction;
    }
}
