package io.geartrace.metrology.tolerance;

import io.geartrace.model.Decimals;
import io.geartrace.model.evaluation.Provenance;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A standard whose limits come from formulas that hold inside stated bounds. */
abstract class FormulaStandard implements Standard {
    /** A bound's own value is inside, though it was worked out in doubles. */
    private static final double ROUNDING = 1e-9;

    private final String code;
    private final String title;
    private final List<String> grades;
    private final Set<String> symbols;

    /** Sizes that the formulas hold for, ends included. */
    record Bound(String name, double size, double least, double most) {}

    FormulaStandard(String code, String title, int finest, int coarsest, String... symbols) {
        this.code = code;
        this.title = title;
        int step = finest < coarsest ? 1 : -1;
        this.grades = IntStream.rangeClosed(0, Math.abs(coarsest - finest))
                .mapToObj(i -> String.valueOf(finest + i * step))
                .toList();
        this.symbols = Collections.unmodifiableSet(new LinkedHashSet<>(List.of(symbols)));
    }

    abstract List<Bound> bounds(Sizes sizes);

    abstract void formulas(Sizes sizes, int grade, Results results);

    /** Above 10 µm to 1 µm, from 5 to 10 to 0.5, below 5 to 0.1. Ties go up. */
    double round(double value) {
        return roundTo(value, value > 10 ? 1 : value >= 5 ? 2 : 10);
    }

    static double roundTo(double value, int stepsPerMicrometre) {
        return Math.floor(value * stepsPerMicrometre + 0.5 + ROUNDING) / stepsPerMicrometre;
    }

    /** Takes unrounded values, so that each is rounded once. */
    interface Results {
        void put(String symbol, double value, Provenance provenance);
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> grades() {
        return grades;
    }

    @Override
    public Set<String> symbols() {
        return symbols;
    }

    @Override
    public Map<String, Tolerance> limits(Sizes sizes, String grade) {
        Map<String, Tolerance> limits = new LinkedHashMap<>();
        if (outsideRange(sizes).isEmpty()) {
            formulas(
                    sizes,
                    Integer.parseInt(grade),
                    (symbol, value, provenance) -> limits.put(symbol, Tolerance.of(symbol, round(value), provenance)));
        }
        return limits;
    }

    @Override
    public Optional<String> outsideRange(Sizes sizes) {
        for (Bound bound : bounds(sizes)) {
            if (Double.isNaN(bound.size())) {
                return Optional.of(title + " needs a gear's " + bound.name());
            }
            if (bound.size() < bound.least() - ROUNDING || bound.size() > bound.most() + ROUNDING) {
                return Optional.of("a " + bound.name() + " of " + Decimals.upTo(bound.size(), 3)
                        + " is outside the range of " + title + " (" + Decimals.upTo(bound.least(), 3) + " to "
                        + Decimals.upTo(bound.most(), 3) + ")");
            }
        }
        return Optional.empty();
    }

    /** The step of √2 from class to class, with 1 at class 5. */
    static double step(int grade) {
        return Math.pow(2, (grade - 5) / 2.0);
    }

    /** The geometric mean of the bounds of the size range that holds a size. A size on a bound is in the lower range. */
    static double rangeMean(double size, double... bounds) {
        int upper = 1;
        while (upper < bounds.length - 1 && size > bounds[upper] + ROUNDING) {
            upper++;
        }
        return Math.sqrt(bounds[upper - 1] * bounds[upper]);
    }
}
