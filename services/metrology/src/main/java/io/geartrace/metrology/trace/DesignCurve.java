package io.geartrace.metrology.trace;

import io.geartrace.metrology.curve.Coverage;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.InputException;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.part.Design;
import org.jspecify.annotations.Nullable;

/** A design's deviation from the involute or the helix, in µm over a trace's positions. */
final class DesignCurve {
    private final Design design;
    private final Layout layout;
    private final @Nullable Curve points;

    DesignCurve(Design design, Layout layout, GearGeometry gear) {
        this.design = design;
        this.layout = layout;
        this.points = design.points() == null ? null : Curve.of(design.points(), design.axis(), gear);
        if (points != null) {
            Range given = points.extent().orElseThrow();
            double slack = 0.002 * layout.range().length();
            if (given.from() > layout.range().from() + slack
                    || given.to() < layout.range().to() - slack) {
                throw new InputException("the design curve runs from " + Coverage.text(given)
                        + " and does not cover the evaluation range (" + Coverage.text(layout.range()) + ")");
            }
        }
    }

    /** Whether the design is the plain involute or helix. */
    boolean plain() {
        return design.equals(Design.NONE);
    }

    /** Where plus material counts: nothing is known beyond the points of a design. */
    Range plusRange() {
        if (points == null) {
            return layout.plusRange();
        }
        Range given = points.extent().orElseThrow();
        return new Range(
                Math.min(layout.range().from(), Math.max(layout.plusRange().from(), given.from())),
                Math.max(layout.range().to(), Math.min(layout.plusRange().to(), given.to())));
    }

    double at(double position) {
        double deviation = withoutReliefs(position);
        for (int i = 0; i < layout.reliefs().size(); i++) {
            deviation += layout.reliefs().get(i).design(position);
        }
        return deviation;
    }

    /** Points that end before the trace does are continued level. */
    double withoutReliefs(double position) {
        double u = position - layout.core().middle();
        double half = layout.crowningLength() / 2;
        double deviation = design.slope() * u / layout.slopeLength() - design.crowning() * u * u / (half * half);
        if (points != null) {
            deviation += points.at(Math.max(points.x()[0], Math.min(position, points.x()[points.size() - 1])));
        }
        return deviation;
    }
}
