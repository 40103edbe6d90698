package io.geartrace.metrology.diagnosis;

import io.geartrace.metrology.size.ToothSize;
import io.geartrace.model.Units;
import io.geartrace.model.geometry.GearGeometry;
import java.util.List;
import java.util.Optional;

/**
 * A measured size that has two limits, in terms of the normal tooth thickness.
 *
 * @param excess in µm over the middle of the limits
 * @param tolerance half their width, in µm
 */
record Size(String symbol, double excess, double tolerance) {
    private static final double STEP = 0.01;

    static Optional<Size> of(Symptoms symptoms) {
        for (String symbol : List.of("sn", "Wk", "MdK", "MdR")) {
            double off = symptoms.value(symbol, null, null) - symptoms.target(symbol, null);
            double thicknessPerSize = Double.isNaN(off) ? Double.NaN : 1000 / sensitivity(symbol, symptoms.gear);
            if (Double.isFinite(thicknessPerSize)
                    && symptoms.all(symbol).get(0).unit().equals(Units.MILLIMETRE)) {
                return Optional.of(new Size(
                        symbol, off * thicknessPerSize, symptoms.tolerance(symbol) * Math.abs(thicknessPerSize)));
            }
        }
        return Optional.empty();
    }

    /** How much a size grows with the thickness. It hardly depends on the ball, so one that fits stands for the real one. */
    private static double sensitivity(String symbol, GearGeometry gear) {
        ToothSize nominal = ToothSize.nominal(gear);
        var thicker = new ToothSize(gear, nominal.thickness() + STEP);
        if (symbol.equals("sn")) {
            return 1;
        }
        if (symbol.equals("Wk")) {
            return (gear.internal() ? -1 : 1) * Math.cos(Math.toRadians(gear.pressureAngle()));
        }
        double ball = nominal.idealBall();
        if (!nominal.holds(ball) || !thicker.holds(ball)) {
            return Double.NaN;
        }
        return (thicker.dimension(ToothSize.Gauge.BALLS, ball) - nominal.dimension(ToothSize.Gauge.BALLS, ball)) / STEP;
    }
}
