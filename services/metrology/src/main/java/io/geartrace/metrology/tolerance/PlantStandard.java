package io.geartrace.metrology.tolerance;

import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.tolerance.Confirmation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A built-in standard as a plant has it.
 *
 * @param amendment limits that go before the standard's own
 * @param confirmedBy makes the standard's own limits the plant's stated ones
 */
record PlantStandard(
        Standard base,
        @Nullable Standard amendment,
        @Nullable Confirmation confirmedBy) implements Standard {
    @Override
    public String code() {
        return base.code();
    }

    @Override
    public String title() {
        return base.title();
    }

    @Override
    public List<String> grades() {
        return base.grades();
    }

    @Override
    public Set<String> symbols() {
        Set<String> symbols = new LinkedHashSet<>(base.symbols());
        if (amendment != null) {
            symbols.addAll(amendment.symbols());
        }
        return symbols;
    }

    @Override
    public Map<String, Tolerance> limits(Sizes sizes, String grade) {
        Map<String, Tolerance> limits = new LinkedHashMap<>(base.limits(sizes, grade));
        if (confirmedBy != null) {
            limits.replaceAll((symbol, tolerance) -> new Tolerance(tolerance.limits(), Provenance.STATED));
        }
        if (amendment != null) {
            limits.putAll(amendment.limits(sizes, grade));
        }
        return limits;
    }

    @Override
    public Optional<String> outsideRange(Sizes sizes) {
        return amendment != null && amendment.outsideRange(sizes).isEmpty()
                ? Optional.empty()
                : base.outsideRange(sizes);
    }

    @Override
    public Optional<Confirmation> confirmation() {
        return Optional.ofNullable(confirmedBy);
    }
}
