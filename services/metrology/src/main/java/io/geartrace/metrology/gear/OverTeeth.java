package io.geartrace.metrology.gear;

import io.geartrace.model.Flank;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Symbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The mean and the variation of the values of single teeth. */
final class OverTeeth {
    private static final List<String> PROFILE = List.of("Fa", "ffa", "fHa", "Ca", "fKo", "fFu");
    private static final List<String> LEAD = List.of("Fb", "ffb", "fHb", "Cb", "fE1", "fE2");

    private OverTeeth() {}

    /** A flank on which some tooth lacks the value has no such figures. One tooth has a mean but no variation. */
    static List<Characteristic> of(List<Characteristic> values) {
        Map<String, List<Characteristic>> bySymbol = new HashMap<>();
        for (Characteristic c : values) {
            if (c.tooth() != null && c.at() == null && c.unit().equals(Units.MICROMETRE)) {
                bySymbol.computeIfAbsent(c.symbol(), symbol -> new ArrayList<>())
                        .add(c);
            }
        }
        List<Characteristic> figures = new ArrayList<>();
        for (String symbol : Stream.concat(PROFILE.stream(), LEAD.stream()).toList()) {
            List<Characteristic> totals =
                    bySymbol.getOrDefault((PROFILE.contains(symbol) ? PROFILE : LEAD).get(0), List.of());
            for (Flank flank : Flank.values()) {
                var teeth = new DoubleSummaryStatistics();
                for (Characteristic c : bySymbol.getOrDefault(symbol, List.of())) {
                    if (c.flank() == flank) {
                        teeth.accept(c.value() != null ? c.value() : Double.NaN);
                    }
                }
                boolean allTraces = totals.stream().noneMatch(c -> c.flank() == flank && c.value() == null);
                if (allTraces && teeth.getCount() > 0 && !Double.isNaN(teeth.getSum())) {
                    figures.add(Symbols.value(symbol + Symbols.MEAN, flank, null, teeth.getAverage()));
                    if (teeth.getCount() > 1) {
                        figures.add(Symbols.value(
                                symbol + Symbols.VARIATION, flank, null, teeth.getMax() - teeth.getMin()));
                    }
                }
            }
        }
        return figures;
    }
}
