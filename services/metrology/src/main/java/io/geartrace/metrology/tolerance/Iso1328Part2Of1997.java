package io.geartrace.metrology.tolerance;

import io.geartrace.model.evaluation.Provenance;
import java.util.List;

/** Double-flank rolling after ISO 1328-2:1997. The formulas are checked; the size ranges and rounding are not. */
final class Iso1328Part2Of1997 extends FormulaStandard {
    Iso1328Part2Of1997() {
        super("iso-1328-2:1997", "ISO 1328-2:1997", 4, 12, "Fid", "fid");
    }

    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("module", sizes.module(), 0.2, 10),
                new Bound("reference diameter", sizes.diameter(), 5, 1000));
    }

    @Override
    double round(double value) {
        return roundTo(value, value > 10 ? 1 : 2);
    }

    @Override
    void formulas(Sizes sizes, int grade, Results results) {
        double m = rangeMean(sizes.module(), 0.2, 0.5, 0.8, 1, 1.5, 2.5, 4, 6, 10);
        double rootD = Math.sqrt(Iso1328Of1995.meanDiameter(sizes));
        results.put("Fid", (3.2 * m + 1.01 * rootD + 6.4) * step(grade), Provenance.UNCONFIRMED);
        results.put("fid", (2.96 * m + 0.01 * rootD + 0.8) * step(grade), Provenance.UNCONFIRMED);
    }
}
