package io.geartrace.model.part;

import io.geartrace.model.Coded;
import io.geartrace.model.Decimals;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Symbols;
import io.geartrace.model.evaluation.Verdict;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * How a value near a limit is judged, after ISO 14253-1.
 *
 * @param uncertainty the expanded measuring uncertainty U (k = 2) in µm, for symbols without one of their own
 */
public record Decision(Rule rule, double uncertainty, Map<String, Double> bySymbol) {
    public static final Decision SIMPLE = new Decision(Rule.SIMPLE, 0, Map.of());

    /** Keeps a value that lies on a limit from failing by the rounding of doubles. */
    private static final double ROUNDING = 1e-9;

    /** The same in µm, where a fit to points with six decimals leaves more: still far below what any tester resolves. */
    private static final double DEVIATION_ROUNDING = 1e-5;

    public enum Rule implements Coded {
        /** A value on or inside its limits conforms. */
        SIMPLE(0),
        /** The guard band is U, as in the editions of 1998 and 2013. */
        GUARD_BAND(1),
        /** The guard band is 1.645·u = 0.8225·U: a probability of 95 %, as in the edition of 2017. */
        PROBABILITY_95(1.645 / 2);

        private final double share;

        Rule(double share) {
            this.share = share;
        }
    }

    public Decision {
        bySymbol = Map.copyOf(bySymbol);
    }

    /** Judges a value that is in the same unit as its limits. Only lengths have a guard band. */
    public Verdict judge(String symbol, String unit, double value, Limits limits) {
        if (!limits.any()) {
            return Verdict.NOT_JUDGED;
        }
        double room = Math.min(
                limits.lower() != null ? value - limits.lower() : Double.POSITIVE_INFINITY,
                limits.upper() != null ? limits.upper() - value : Double.POSITIVE_INFINITY);
        double guard = rule.share
                * bySymbol.getOrDefault(symbol, uncertainty)
                * Symbols.factor(Units.MICROMETRE, unit).orElse(0);
        double rounding = unit.equals(Units.MICROMETRE) ? DEVIATION_ROUNDING : ROUNDING;
        if (room >= guard - rounding) {
            return Verdict.CONFORMING;
        }
        return room >= -guard - rounding ? Verdict.UNDECIDED : Verdict.NONCONFORMING;
    }

    /** The rule as a report prints it. */
    public String describe() {
        if (rule == Rule.SIMPLE) {
            return "simple acceptance";
        }
        var amounts = new StringJoiner(", ");
        if (uncertainty > 0) {
            amounts.add(Decimals.upTo(uncertainty, 2) + " µm");
        }
        new TreeMap<>(bySymbol)
                .forEach((symbol, amount) -> amounts.add(Decimals.upTo(amount, 2) + " µm for " + symbol));
        return "ISO 14253-1, guard band " + (rule == Rule.GUARD_BAND ? "U" : "1.645·U/2") + ", U = " + amounts;
    }
}
