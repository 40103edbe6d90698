package io.geartrace.metrology.tolerance;

import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.part.SingleFlank;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The limits of Fis and fis. They depend on the mesh as well as on the gear, so they are not among a class's others. */
public final class SingleFlankTolerance {
    private SingleFlankTolerance() {}

    /** Gives Fis or fis its limits, or makes it incomplete where the standard has none for this gear. Others pass unchanged. */
    public static Characteristic applyTo(Characteristic value, SingleFlank required, GearGeometry gear) {
        boolean total = value.symbol().equals("Fis");
        if (!total && !value.symbol().equals("fis")) {
            return value;
        }
        Sizes sizes = Sizes.of(gear);
        FormulaStandard standard = required instanceof SingleFlank.Iso2013 ? new Iso1328Of2013() : new Iso1328Of1995();
        Optional<String> outside = standard.outsideRange(sizes)
                .or(() -> required instanceof SingleFlank.Iso2013 ? outsideAnnexF(sizes) : Optional.empty());
        if (outside.isPresent()) {
            return value.withVerdict(Verdict.INCOMPLETE).withNote(outside.get());
        }
        Map<String, Double> unrounded = new HashMap<>();
        standard.formulas(sizes, required.grade(), (symbol, amount, provenance) -> unrounded.put(symbol, amount));
        Limits toothToTooth = toothToTooth(required, sizes);
        double most = Objects.requireNonNull(toothToTooth.upper());
        Double least = toothToTooth.lower();
        Limits limits = total
                ? Limits.atMost(standard.round(Objects.requireNonNull(unrounded.get("Fp")) + most))
                : new Limits(least == null ? null : standard.round(least), standard.round(most));
        return value.withLimits(
                limits, standard.title() + ", single flank, class " + required.grade(), Provenance.ONE_SOURCE);
    }

    private static Limits toothToTooth(SingleFlank required, Sizes sizes) {
        double step = FormulaStandard.step(required.grade());
        if (required instanceof SingleFlank.Iso2013 annex) {
            double band = (0.375 * sizes.module() + 5) * step;
            return new Limits(
                    annex.designValue() > band ? annex.designValue() - band : null, annex.designValue() + band);
        }
        double ratio = ((SingleFlank.Iso1995) required).contactRatio();
        double module = Iso1328Of1995.meanModule(sizes);
        double factor = ratio < 4 ? 0.2 * (ratio + 4) / ratio : 0.4;
        return Limits.atMost(factor
                * (9 + 0.3 * module + 3.2 * Math.sqrt(module) + 0.34 * Math.sqrt(Iso1328Of1995.meanDiameter(sizes)))
                * step);
    }

    private static Optional<String> outsideAnnexF(Sizes sizes) {
        return sizes.module() >= 1 && sizes.module() <= 50 && sizes.teeth() <= 400 && sizes.diameter() <= 2500
                ? Optional.empty()
                : Optional.of("annex F of ISO 1328-1:2013 covers modules from 1 to 50 mm, up to 400 teeth and 2500 mm");
    }
}
