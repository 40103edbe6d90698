package io.geartrace.metrology.kchart;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.part.KChart;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A K-chart's band, moved to the height of the trace that it judges.
 *
 * @param margin the room left in µm, negative outside
 * @param position where the margin is least; on the lower line where both lines set it
 */
public record Band(Curve upper, Curve lower, double margin, double position) {
    /** The least distance of a trace from a line, and where it is. */
    private record Approach(double room, double position) {}

    /** Shifts a trace as the alignment says, and measures the margin. {@code pin} counts for {@code pinned} alone. */
    public static Band place(Curve trace, Curve upper, Curve lower, KChart.Alignment alignment, double pin) {
        Approach above = approach(trace, upper, 1);
        Approach below = approach(trace, lower, -1);
        double shift = switch (alignment) {
            case BEST_FIT -> (above.room() - below.room()) / 2;
            case HIGH_POINT -> above.room();
            case PINNED -> -trace.at(pin);
        };
        double toUpper = above.room() - shift;
        double toLower = below.room() + shift;
        boolean upperDecides = alignment == KChart.Alignment.PINNED && toUpper < toLower;
        return new Band(
                upper.shifted(-shift),
                lower.shifted(-shift),
                upperDecides ? toUpper : toLower,
                upperDecides ? above.position() : below.position());
    }

    /** This band hung from a design curve, given as a function of position. */
    public Band hungFrom(DoubleUnaryOperator design, double[] positions) {
        return new Band(hang(upper, design, positions), hang(lower, design, positions), margin, position);
    }

    /** Both are straight between their points, so the least distance is at a point of one or a corner of the other. */
    private static Approach approach(Curve trace, Curve line, int side) {
        double[] x = trace.x();
        double[] y = trace.y();
        double[] cornerX = line.x();
        double[] cornerY = line.y();
        double least = Double.POSITIVE_INFINITY;
        double position = cornerX[0];
        for (int corner = 0; corner < cornerX.length; corner++) {
            double room = side * (cornerY[corner] - trace.at(cornerX[corner]));
            if (room < least) {
                least = room;
                position = cornerX[corner];
            }
            if (corner + 1 < cornerX.length && cornerX[corner + 1] > cornerX[corner]) {
                double rise = (cornerY[corner + 1] - cornerY[corner]) / (cornerX[corner + 1] - cornerX[corner]);
                for (int i = trace.to(cornerX[corner]), end = trace.from(cornerX[corner + 1]); i < end; i++) {
                    room = side * (cornerY[corner] + rise * (x[i] - cornerX[corner]) - y[i]);
                    if (room < least) {
                        least = room;
                        position = x[i];
                    }
                }
            }
        }
        return new Approach(least, position);
    }

    private static Curve hang(Curve line, DoubleUnaryOperator design, double[] positions) {
        double[] x = new double[line.size() + positions.length];
        double[] y = new double[x.length];
        int size = 0;
        int next = 0;
        for (int corner = 0; corner < line.size(); corner++) {
            for (; next < positions.length && positions[next] <= line.x()[corner]; next++) {
                if (corner > 0 && positions[next] < line.x()[corner]) {
                    x[size] = positions[next];
                    y[size++] = line.at(positions[next]) + design.applyAsDouble(positions[next]);
                }
            }
            x[size] = line.x()[corner];
            y[size++] = line.y()[corner] + design.applyAsDouble(line.x()[corner]);
        }
        return new Curve(Arrays.copyOf(x, size), Arrays.copyOf(y, size));
    }
}
