package io.geartrace.metrology.tolerance;

import static io.geartrace.model.evaluation.Provenance.UNCONFIRMED;

import java.util.List;

/** ANSI/AGMA 2015-1-A01. It uses the actual sizes, with the tolerance diameter dT two modules from the tip. */
final class Agma2015 extends FormulaStandard {
    Agma2015() {
        super("agma-2015-1", "AGMA 2015-1-A01", 2, 11, "Fa", "ffa", "fHa", "Fb", "ffb", "fHb", "fp", "Fp");
    }

    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("module", sizes.module(), 0.5, 50),
                new Bound("face width", sizes.faceWidth(), 4, 1000),
                new Bound("tooth count", sizes.teeth(), 5, Math.min(1000, Math.floor(10000 / sizes.module()))),
                new Bound("reference diameter", sizes.diameter(), 5, 10000),
                new Bound("helix angle", sizes.helixAngle(), 0, 45));
    }

    @Override
    void formulas(Sizes sizes, int grade, Results results) {
        double s = step(grade);
        double m = sizes.module();
        double d = sizes.measuringDiameter();
        Iso1328Of1995.profileAndHelix(m, d, sizes.faceWidth(), s, UNCONFIRMED, results);
        results.put("fp", (0.3 * m + (d <= 400 ? 0.003 * d + 5.2 : 0.12 * Math.sqrt(d) + 4)) * s, UNCONFIRMED);
        results.put("Fp", (0.3 * m + (d <= 400 ? 0.03 * d + 20 : 1.25 * Math.sqrt(d) + 7)) * s, UNCONFIRMED);
    }
}
