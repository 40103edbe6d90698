package io.geartrace.spc.chart;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Shewhart, spread, EWMA and CUSUM charts of one stream under frozen limits, a point at a time. No sum is reset by
 * a signal. For a skewed stream all but the first chart work on center + σ × normal score. Not thread safe.
 */
public final class ControlChart {
    /** All that the next point depends on. {@code previous} is absent before the first. */
    public record State(
            @Nullable Double previous, Runs runs, double ewma, double ewmaVariance, double upper, double lower) {}

    private final ControlLimits limits;
    private final ChartSettings settings;
    private State state;

    public ControlChart(ControlLimits limits, ChartSettings settings) {
        this(limits, settings, new State(null, Runs.NONE, limits.center(), 0, 0, 0));
    }

    public ControlChart(ControlLimits limits, ChartSettings settings, State state) {
        this.limits = limits;
        this.settings = settings;
        this.state = state;
    }

    public State state() {
        return state;
    }

    public ChartPoint add(Subgroup point) {
        double center = limits.center();
        double error = limits.standardError(point.size());
        double score = limits.score(point);
        double value = limits.skew() == null ? point.mean() : center + score * error;
        double lambda = settings.lambda();
        Double previous = state.previous();
        state = new State(
                value,
                state.runs().next(score, previous == null ? 0 : value - previous),
                lambda * value + (1 - lambda) * state.ewma(),
                Math.pow(lambda * error, 2) + Math.pow(1 - lambda, 2) * state.ewmaVariance(),
                Math.max(0, state.upper() + score - settings.allowance()),
                Math.max(0, state.lower() - score - settings.allowance()));

        double reach = settings.width()
                * (settings.steadyState() ? error * Math.sqrt(lambda / (2 - lambda)) : Math.sqrt(state.ewmaVariance()));
        var level = new ChartPoint.Band(point.mean(), center, limits.lcl(point.size()), limits.ucl(point.size()));
        var ewma = new ChartPoint.Band(state.ewma(), center, center - reach, center + reach);
        ChartPoint.Band spread = limits.spread() != Spread.MOVING_RANGE
                ? spread(point)
                : previous == null ? null : spread(new Subgroup(2, 0, 0, Math.abs(value - previous), 0));
        return new ChartPoint(level, spread, ewma, state.upper(), state.lower(), signals(level, spread, ewma));
    }

    private ChartPoint.@Nullable Band spread(Subgroup point) {
        if (point.size() < 2) {
            return null;
        }
        double center = limits.spread().mean(point.size()) * limits.sigma();
        double reach = 3 * limits.spread().scatter(point.size()) * limits.sigma();
        return new ChartPoint.Band(limits.spread().of(point), center, Math.max(0, center - reach), center + reach);
    }

    private List<Rule> signals(ChartPoint.Band level, ChartPoint.@Nullable Band spread, ChartPoint.Band ewma) {
        Set<Rule> signals = EnumSet.noneOf(Rule.class);
        state.runs().addSignals(settings, signals);
        if (level.outside()) {
            signals.add(Rule.BEYOND_LIMITS);
        }
        if (spread != null && spread.outside()) {
            signals.add(Rule.SPREAD);
        }
        if (ewma.outside()) {
            signals.add(Rule.EWMA);
        }
        if (Math.max(state.upper(), state.lower()) > settings.interval()) {
            signals.add(Rule.CUSUM);
        }
        signals.retainAll(settings.rules());
        return List.copyOf(signals);
    }
}
