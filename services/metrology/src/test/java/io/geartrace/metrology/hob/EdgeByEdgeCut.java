package io.geartrace.metrology.hob;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.function.DoubleBinaryOperator;

/**
 * Cuts a spur gear as a hobber does, with none of the product's formulas: each cutting edge is a polyline of the
 * rack, the blank rolls under it, and a probe then finds the innermost cut along a base tangent.
 *
 * @param error µm of plus material on the edge, by its number (0 touches at the reference cylinder) and by height
 */
record EdgeByEdgeCut(HobGeometry hob, int teeth, double shift, DoubleBinaryOperator error) {
    private static final int PIECES = 50;

    private double alpha() {
        return Math.toRadians(hob.pressureAngle());
    }

    private double radius() {
        return teeth * hob.module() / 2;
    }

    /** How far the rack moves on from one edge to the next. */
    private double feed() {
        return hob.starts() * Math.PI * hob.module() / hob.gashes();
    }

    /** The edges either side of number 0 that touch within the tooth's height. */
    private int reach() {
        return (int) Math.ceil(1.1 * hob.module() / (feed() * Math.sin(alpha()) * Math.cos(alpha())));
    }

    /** What a tester reads on this flank. The right flank's positions run the other way. */
    Trace lineOfAction(int start, Flank flank) {
        double step = feed() * Math.cos(alpha());
        return Hobs.trace(TraceKind.LINE_OF_ACTION, start, flank, 0, step, Hobs.edges(2 * reach() + 1, i -> {
            double edge = flank == Flank.LEFT ? i - reach() : reach() - i;
            return error.applyAsDouble(edge, -edge * step * Math.sin(alpha()));
        }));
    }

    /** µm of plus material on the gear. */
    double probe(double rollLength) {
        double along = rollLength - radius() * Math.sin(alpha());
        var toGear = AffineTransform.getRotateInstance(along / Math.cos(alpha()) / radius());
        Point2D nominal = toGear.transform(
                new Point2D.Double(along * Math.cos(alpha()), radius() + along * Math.sin(alpha())), null);
        Point2D normal = toGear.deltaTransform(new Point2D.Double(Math.cos(alpha()), Math.sin(alpha())), null);
        double innermost = Double.POSITIVE_INFINITY;
        for (int edge = -reach(); edge <= reach(); edge++) {
            double rack = edge * feed() + shift * hob.module() / (Math.sin(alpha()) * Math.cos(alpha()));
            var rolled = AffineTransform.getRotateInstance(rack / radius());
            double lastSide = Double.NaN;
            double lastDepth = Double.NaN;
            for (int piece = 0; piece <= PIECES; piece++) {
                Point2D point =
                        rolled.transform(onEdge(edge, rack, 1.25 * hob.module() * (2.0 * piece / PIECES - 1)), null);
                double dx = point.getX() - nominal.getX();
                double dy = point.getY() - nominal.getY();
                double side = dx * normal.getY() - dy * normal.getX();
                double depth = dx * normal.getX() + dy * normal.getY();
                if (side * lastSide <= 0) {
                    innermost = Math.min(innermost, lastDepth + (depth - lastDepth) * lastSide / (lastSide - side));
                }
                lastSide = side;
                lastDepth = depth;
            }
        }
        return 1000 * innermost;
    }

    private Point2D onEdge(int edge, double rack, double height) {
        double abovePitch = shift * hob.module() - height;
        double x = rack - abovePitch * Math.tan(alpha()) - error.applyAsDouble(edge, height) / 1000 / Math.cos(alpha());
        return new Point2D.Double(x, radius() + abovePitch);
    }
}
