package io.geartrace.metrology.tolerance;

import static io.geartrace.model.evaluation.Provenance.UNCONFIRMED;

import io.geartrace.model.Units;
import java.util.List;

/** ANSI/AGMA 2000-A88, where a higher quality number is finer. Fa and Fb are VφT and VψT, the widths of its K-charts. */
final class Agma2000 extends FormulaStandard {
    private static final double MICROMETRES_PER_TENTH = 2.54;

    Agma2000() {
        super(Tolerances.AGMA_2000, "AGMA 2000-A88", 15, 3, "Fa", "Fb", "fp", "Fr");
    }

    /** The standard's own bounds were not at hand; these are as recalled. */
    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("module", sizes.module(), 0.2, 50.8),
                new Bound("face width", sizes.faceWidth(), 0, 254),
                new Bound("tooth count", sizes.teeth(), 6, 1200));
    }

    @Override
    double round(double value) {
        return roundTo(value, 10);
    }

    @Override
    void formulas(Sizes sizes, int q, Results results) {
        double n = sizes.teeth() / Math.cos(Math.toRadians(sizes.helixAngle()));
        double p = Units.MM_PER_INCH / sizes.module();
        double profile = 21.5 * Math.pow(n, 0.154) * Math.pow(p, -0.589) * Math.pow(1.4, 8 - q);
        double lead =
                0.0974 * (((-0.0062 * q + 0.34641) * q - 6.8371) * q + 48.148) * Math.pow(sizes.faceWidth(), 0.72);
        double pitch = 10.5 * Math.pow(n, 0.177) * Math.pow(p, -0.401) * Math.pow(1.42, 8 - q);
        double runout = 58 * Math.pow(n, 0.238) * Math.pow(p, -0.722) * Math.pow(1.4, 8 - q);
        results.put("Fa", profile * MICROMETRES_PER_TENTH, UNCONFIRMED);
        results.put("Fb", lead, UNCONFIRMED);
        results.put("fp", pitch * MICROMETRES_PER_TENTH, UNCONFIRMED);
        results.put("Fr", runout * MICROMETRES_PER_TENTH, UNCONFIRMED);
    }
}
