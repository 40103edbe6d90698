package io.geartrace.spc.watch;

import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.Digits;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.specification.Specification;
import java.util.Objects;

/** Warnings in an operator's words. */
public final class Messages {
    private Messages() {}

    /** "fHb left on H-12 is 9.41 µm, above its limit of 9 µm". */
    public static String outOfTolerance(Specification specification, double value) {
        Limits limits = specification.limits();
        Double upper = limits.upper();
        boolean above = upper != null && value > upper;
        double limit = Objects.requireNonNull(above ? upper : limits.lower());
        return specification.label() + " is "
                + specification.withUnit(Digits.beside(value, limit, scale(limits, value))) + ", "
                + (above ? "above" : "below") + " its limit of " + limit(specification, limit);
    }

    static String nearLimit(Specification specification, Approach approach) {
        double way = Math.abs(approach.limit() - approach.origin());
        return specification.label() + " is "
                + specification.withUnit(Digits.beside(approach.value(), approach.limit(), way))
                + ", " + (int) Math.floor(100 * approach.share() + 1e-9) + " % of the way to its limit of "
                + limit(specification, approach.limit());
    }

    /** "fHb left on H-12 is rising 0.08 µm a part and reaches its limit in about 25 parts (18 to 40)". */
    public static String drift(Specification specification, Forecast forecast, String noun) {
        return specification.label() + (forecast.slope() > 0 ? " is rising " : " is falling ")
                + specification.withUnit(Digits.significant(Math.abs(forecast.slope()), 2)) + " a " + noun
                + (forecast.latest() == 1
                        ? " and has reached its limit"
                        : " and reaches its limit in about " + forecast.parts() + " " + noun
                                + (forecast.parts() == 1 ? "" : "s") + " (" + forecast.earliest() + " to "
                                + forecast.latest() + ")");
    }

    static String rule(Specification specification, Rule rule, ChartPoint point, double sigma) {
        String usual = specification.withUnit(Digits.at(point.level().center(), 3 * sigma));
        String value = specification.withUnit(Digits.at(point.level().value(), 3 * sigma));
        if (rule == Rule.EWMA) {
            return specification.label() + " has shifted "
                    + (point.ewma().value() > point.ewma().center() ? "up" : "down") + " from its usual " + usual
                    + " and is now " + value + ": " + rule.label();
        }
        return specification.label() + " is " + value + " where " + usual + " is usual: " + rule.label();
    }

    private static String limit(Specification specification, double limit) {
        return specification.withUnit(Digits.plain(limit));
    }

    private static double scale(Limits limits, double value) {
        double from = Objects.requireNonNullElse(limits.lower(), 0.0);
        double span = Math.abs(Objects.requireNonNullElse(limits.upper(), value) - from) / 2;
        return span > 0 ? span : Math.abs(value);
    }
}
