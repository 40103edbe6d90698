package io.geartrace.charts.trace;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.figure.Hotspot;
import io.geartrace.metrology.curve.Curve;
import io.geartrace.model.Json;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.TraceKind;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A curve's points, for a page's script to show under the pointer. All numbers are in the reader's units.
 *
 * @param along a and b of a + b·position, the figure's y
 * @param across the same for a deviation, and x
 * @param baseDiameter turns roll length into diameter; for profiles alone
 */
record Probe(
        String label,
        List<Double> along,
        List<Double> across,
        String positionName,
        String positionUnit,
        String deviationUnit,
        @Nullable Double baseDiameter,
        List<Double> positions,
        List<Double> deviations) {

    static void cover(Graphics2D g, LanePlot plot, GearGeometry gear, Display display) {
        Lane lane = plot.lane();
        Rectangle2D area = plot.area();
        Curve curve = lane.result().curve();
        double length = display.convert(1, Units.MILLIMETRE);
        double deviation = display.convert(1, Units.MICROMETRE);
        double zero = lane.zero();
        double y = plot.scales().y(0, area);
        double x = plot.scales().x(0, plot.flank(), area);
        boolean profile = lane.trace().kind() == TraceKind.PROFILE;
        int[] defined = IntStream.range(0, curve.size())
                .filter(i -> !Double.isNaN(curve.y()[i]))
                .toArray();
        var probe = new Probe(
                (profile ? "Profile" : "Lead") + ", tooth " + lane.trace().tooth() + ", "
                        + plot.flank().code() + " flank",
                List.of(y, (plot.scales().y(1, area) - y) / length),
                List.of(x, (plot.scales().x(1, plot.flank(), area) - x) / deviation),
                profile ? "roll length" : "from the datum face",
                display.unit(Units.MILLIMETRE),
                display.unit(Units.MICROMETRE),
                profile ? gear.baseDiameter() * length : null,
                Arrays.stream(defined)
                        .mapToObj(i -> rounded(curve.x()[i] * length, display.units() == UnitSystem.INCH ? 1e5 : 1e3))
                        .toList(),
                Arrays.stream(defined)
                        .mapToObj(i -> rounded((curve.y()[i] - zero) * deviation, 100))
                        .toList());
        new Hotspot(null, null, Map.of("probe", Json.text(probe))).cover(g, area);
    }

    private static double rounded(double value, double steps) {
        return Math.round(value * steps) / steps;
    }
}
