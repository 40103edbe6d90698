package io.geartrace.metrology.tolerance;

import static io.geartrace.model.evaluation.Provenance.CHECKED;
import static io.geartrace.model.evaluation.Provenance.ONE_SOURCE;
import static io.geartrace.model.evaluation.Provenance.UNCONFIRMED;

import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.geometry.GearGeometry;
import java.util.List;

/** ISO 1328-1:1995, with runout from part 2 of 1997. As its tables do, it uses the mean of each size range. */
final class Iso1328Of1995 extends FormulaStandard {
    Iso1328Of1995() {
        super(
                "iso-1328-1:1995",
                "ISO 1328-1:1995",
                0,
                12,
                "Fa",
                "ffa",
                "fHa",
                "Fb",
                "ffb",
                "fHb",
                "fp",
                "Fp",
                "Fpz8",
                "Fr");
    }

    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("module", sizes.module(), 0.5, 70),
                new Bound("face width", sizes.faceWidth(), 4, 1000),
                new Bound("reference diameter", sizes.diameter(), 5, 10000));
    }

    @Override
    void formulas(Sizes sizes, int grade, Results results) {
        double s = step(grade);
        double m = meanModule(sizes);
        double d = meanDiameter(sizes);
        double b = rangeMean(sizes.faceWidth(), 4, 10, 20, 40, 80, 160, 250, 400, 650, 1000);
        profileAndHelix(m, d, b, s, CHECKED, results);
        double single = 0.3 * (m + 0.4 * Math.sqrt(d)) + 4;
        double cumulative = 0.3 * m + 1.25 * Math.sqrt(d) + 7;
        results.put("fp", single * s, CHECKED);
        results.put("Fp", cumulative * s, CHECKED);
        int k = GearGeometry.sectorPitches(sizes.teeth());
        if (k > 0) {
            results.put("Fpz8", (single + 1.6 * Math.sqrt((k - 1) * m)) * s, UNCONFIRMED);
        }
        results.put("Fr", 0.8 * cumulative * s, ONE_SOURCE);
    }

    static double meanModule(Sizes sizes) {
        return rangeMean(sizes.module(), 0.5, 2, 3.5, 6, 10, 16, 25, 40, 70);
    }

    static double meanDiameter(Sizes sizes) {
        return rangeMean(sizes.diameter(), 5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000, 6000, 8000, 10000);
    }

    /** The formulas that AGMA 2015-1 shares. */
    static void profileAndHelix(double m, double d, double b, double s, Provenance provenance, Results results) {
        double rootM = Math.sqrt(m);
        double rootD = Math.sqrt(d);
        double rootB = Math.sqrt(b);
        double helix = (0.07 * rootD + 0.45 * rootB + 3) * s;
        results.put("Fa", (3.2 * rootM + 0.22 * rootD + 0.7) * s, provenance);
        results.put("ffa", (2.5 * rootM + 0.17 * rootD + 0.5) * s, provenance);
        results.put("fHa", (2 * rootM + 0.14 * rootD + 0.5) * s, provenance);
        results.put("Fb", (0.1 * rootD + 0.63 * rootB + 4.2) * s, provenance);
        results.put("ffb", helix, provenance);
        results.put("fHb", helix, provenance);
    }
}
