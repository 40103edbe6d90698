package io.geartrace.charts.trace;

import io.geartrace.model.Flank;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.TraceKind;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Where positions and deviations lie in a lane. All lanes of a sheet share them, so that they can be compared by eye.
 *
 * @param flipped whether positions run down, as the roll length of an internal gear does toward its root
 * @param centre the deviation in the middle of a lane
 */
record Scales(Range positions, boolean flipped, double centre, Magnification magnification) {
    private static final double MARGIN = 0.035;

    static Scales of(List<Lane> lanes, GearGeometry gear, double laneWidth, @Nullable Magnification chosen) {
        boolean profile = lanes.get(0).trace().kind() == TraceKind.PROFILE;
        var reach = DoubleStream.concat(
                        lanes.stream().flatMapToDouble(Lane::positions),
                        profile ? DoubleStream.empty() : DoubleStream.of(0, gear.faceWidth()))
                .summaryStatistics();
        Range span = reach.getMax() > reach.getMin()
                ? new Range(reach.getMin(), reach.getMax())
                : new Range(0, gear.module());
        var deviations = DoubleStream.concat(lanes.stream().flatMapToDouble(Lane::toShow), DoubleStream.of(0))
                .summaryStatistics();
        return new Scales(
                new Range(span.from() - MARGIN * span.length(), span.to() + MARGIN * span.length()),
                profile && gear.internal(),
                (deviations.getMin() + deviations.getMax()) / 2,
                chosen != null
                        ? chosen
                        : Magnification.fitting(deviations.getMax() - deviations.getMin(), laneWidth - 4));
    }

    double y(double position, Rectangle2D area) {
        double share = (position - positions.from()) / positions.length();
        return area.getY() + area.getHeight() * (flipped ? share : 1 - share);
    }

    /** Plus material points away from the tooth's middle: to the left on a left flank. */
    double x(double deviation, Flank flank, Rectangle2D lane) {
        return lane.getCenterX()
                + (flank == Flank.LEFT ? -1 : 1) * (deviation - centre) * magnification.unitsPerMicrometre();
    }

    /** Half a lane's width in µm. */
    double reach(Rectangle2D lane) {
        return lane.getWidth() / 2 / magnification.unitsPerMicrometre();
    }
}
