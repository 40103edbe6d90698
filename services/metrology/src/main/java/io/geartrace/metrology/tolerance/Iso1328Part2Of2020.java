package io.geartrace.metrology.tolerance;

import io.geartrace.model.evaluation.Provenance;
import java.util.List;

/** Double-flank rolling after ISO 1328-2:2020, classes R30 to R50. */
final class Iso1328Part2Of2020 extends FormulaStandard {
    Iso1328Part2Of2020() {
        super("iso-1328-2:2020", "ISO 1328-2:2020", 30, 50, "Fid", "fid");
    }

    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("reference diameter", sizes.diameter(), 0, 600),
                new Bound("helix angle", sizes.helixAngle(), 0, 90),
                new Bound("tooth count", sizes.teeth(), 3, Integer.MAX_VALUE));
    }

    @Override
    void formulas(Sizes sizes, int grade, Results results) {
        int teeth = Math.min(sizes.teeth(), 200);
        double atR44 = 0.08 * teeth * sizes.module() / Math.cos(Math.toRadians(sizes.helixAngle())) + 64;
        double toothToTooth = 5 * (1 - Math.pow(1.12, (1 - teeth) / 1.12));
        results.put("Fid", atR44 * Math.pow(2, (grade - 44) / 4.0), Provenance.UNCONFIRMED);
        results.put("fid", atR44 * Math.pow(2, (grade - toothToTooth - 44) / 4.0), Provenance.UNCONFIRMED);
    }
}
