package io.geartrace.metrology.tolerance;

import static io.geartrace.model.evaluation.Provenance.CHECKED;
import static io.geartrace.model.evaluation.Provenance.ONE_SOURCE;

import io.geartrace.model.geometry.GearGeometry;
import java.util.List;

/** ISO 1328-1:2013, with runout, adjacent pitch and sector pitch from its annexes. It uses the actual sizes. */
final class Iso1328Of2013 extends FormulaStandard {
    Iso1328Of2013() {
        super(
                Tolerances.ISO_2013,
                "ISO 1328-1:2013",
                1,
                11,
                "Fa",
                "ffa",
                "fHa",
                "Fb",
                "ffb",
                "fHb",
                "fp",
                "fu",
                "Fp",
                "Fpz8",
                "Fr");
    }

    @Override
    List<Bound> bounds(Sizes sizes) {
        return List.of(
                new Bound("module", sizes.module(), 0.5, 70),
                new Bound("face width", sizes.faceWidth(), 4, 1200),
                new Bound("tooth count", sizes.teeth(), 5, 1000),
                new Bound("reference diameter", sizes.diameter(), 5, 15000),
                new Bound("helix angle", sizes.helixAngle(), 0, 45));
    }

    @Override
    void formulas(Sizes sizes, int grade, Results results) {
        double s = step(grade);
        double m = sizes.module();
        double d = sizes.diameter();
        double rootD = Math.sqrt(d);
        double rootB = Math.sqrt(sizes.faceWidth());
        double profileSlope = (0.4 * m + 0.001 * d + 4) * s;
        double profileForm = (0.55 * m + 5) * s;
        double helixSlope = (0.05 * rootD + 0.35 * rootB + 4) * s;
        double helixForm = (0.07 * rootD + 0.45 * rootB + 4) * s;
        double single = (0.001 * d + 0.4 * m + 5) * s;
        double cumulative = (0.002 * d + 0.55 * rootD + 0.7 * m + 12) * s;
        results.put("Fa", Math.sqrt(profileSlope * profileSlope + profileForm * profileForm), CHECKED);
        results.put("ffa", profileForm, CHECKED);
        results.put("fHa", profileSlope, CHECKED);
        results.put("Fb", Math.sqrt(helixSlope * helixSlope + helixForm * helixForm), CHECKED);
        results.put("ffb", helixForm, CHECKED);
        results.put("fHb", helixSlope, CHECKED);
        results.put("fp", single, CHECKED);
        results.put("fu", Math.sqrt(2) * single, CHECKED);
        results.put("Fp", cumulative, CHECKED);
        int k = GearGeometry.sectorPitches(sizes.teeth());
        if (k > 0) {
            results.put(
                    "Fpz8",
                    single + 4.0 * k / sizes.teeth() * (0.001 * d + 0.55 * rootD + 0.3 * m + 7) * s,
                    ONE_SOURCE);
        }
        results.put("Fr", 0.9 * cumulative, CHECKED);
    }
}
