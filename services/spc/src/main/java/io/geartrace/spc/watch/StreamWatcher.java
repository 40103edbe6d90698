package io.geartrace.spc.watch;

import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.ControlChart;
import io.geartrace.spc.chart.ControlLimits;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.chart.Spread;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.drift.Trend;
import io.geartrace.spc.specification.Specification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Watches one stream a point at a time, for the live monitor and the {@code spc} command alike. What it says about a
 * point depends on earlier calls alone, and {@link #state} holds all of that. Work and memory per point are bounded.
 * Not thread safe.
 *
 * <p>A position orders the points and identifies them: a late point takes its place among the others, and a point at
 * a known position replaces the earlier value.
 */
public final class StreamWatcher {
    /** A one-sided stream's usual level is the median of its first points: at least, and at most, this many. */
    private static final int USUAL_FROM = 10;

    private static final int USUAL_TO = 25;

    /** How far back the charts are run again after a change in the past; by then the EWMA has forgotten. */
    private static final int REPLAY = 30;

    /** Keeps a value that is exactly on the warning line, such as 5.6 of 7, from passing it by rounding. */
    private static final double ROUNDING = 1e-9;

    /** A watcher at rest, fit for JSON. {@code quiet} counts, per running episode, the points without its condition. */
    public record State(
            String window,
            @Nullable Baseline baseline,
            ControlChart.@Nullable State chart,
            @Nullable Double usual,
            Map<Alarm.Kind, Integer> quiet) {}

    /** What a point showed. It has no place on the chart before there are limits. */
    public record Observation(@Nullable ChartPoint point, List<Concern> concerns) {}

    private final SpcSettings settings;
    private final Window window;
    private final Map<Alarm.Kind, Integer> quiet = new EnumMap<>(Alarm.Kind.class);
    private @Nullable Baseline baseline;
    private @Nullable ControlChart chart;
    private @Nullable Double usual;

    public StreamWatcher(SpcSettings settings) {
        this(settings, new State("", null, null, null, Map.of()));
    }

    public StreamWatcher(SpcSettings settings, State state) {
        this.settings = settings;
        this.window = Window.unpack(state.window());
        this.baseline = state.baseline();
        this.usual = state.usual();
        quiet.putAll(state.quiet());
        if (baseline != null) {
            chart = new ControlChart(baseline.limits(), settings.chart(), Objects.requireNonNull(state.chart()));
        }
    }

    public State state() {
        return new State(window.pack(), baseline, chart == null ? null : chart.state(), usual, new EnumMap<>(quiet));
    }

    public @Nullable Baseline baseline() {
        return baseline;
    }

    /** The latest values, the oldest first. */
    public double[] recent() {
        return window.means();
    }

    /** Sets the limits; with none, {@link #learn} starts afresh. */
    public void freeze(@Nullable Baseline frozen) {
        baseline = frozen;
        chart = null;
        replay(window.entries().size());
    }

    /** Freezes limits from the latest single values, if there are none yet and the values suffice. */
    public void learn(Specification specification) {
        List<Window.Entry> entries = window.entries();
        if (baseline == null && entries.size() >= settings.baseline()) {
            List<Window.Entry> taken = entries.subList(entries.size() - settings.baseline(), entries.size());
            ControlLimits.learn(
                            taken.stream().map(Window.Entry::point).toList(),
                            Spread.MOVING_RANGE,
                            specification.family(),
                            specification.boundedAtZero())
                    .ifPresent(
                            limits -> freeze(new Baseline(limits, taken.get(0).position(), window.newest())));
        }
    }

    /** Takes a point as history: it counts for limits and trends, and neither starts nor prolongs an episode. */
    public @Nullable ChartPoint remember(long position, Subgroup point) {
        boolean newest = position > window.newest();
        int index = window.put(position, point);
        if (usual == null && window.entries().size() >= USUAL_TO) {
            usual = usual();
        }
        if (chart == null) {
            return null;
        }
        if (index < 0) {
            return new ControlChart(Objects.requireNonNull(baseline).limits(), settings.chart()).add(point);
        }
        return newest ? chart.add(point) : replay(index);
    }

    public void forget(long position) {
        if (window.remove(position)) {
            replay(window.entries().size());
        }
    }

    /**
     * Takes a point and says what is wrong.
     *
     * @param streams how many streams the part has, which share its false-alarm rate
     */
    public Observation watch(long position, Subgroup point, Specification specification, int streams) {
        if (!window.holds(position)) {
            quiet.replaceAll((kind, points) -> points + 1);
        }
        ChartPoint charted = remember(position, point);
        List<Concern> concerns = new ArrayList<>();
        Optional<Forecast> drift = forecast(specification, streams);
        if (drift.isPresent() && drift.get().earliest() <= settings.horizon()) {
            String message = Messages.drift(specification, drift.get(), point.size() > 1 ? "subgroup" : "part");
            concerns.add(concern(Alarm.Kind.DRIFT, point.mean(), message, drift.get()));
        } else if (drift.isPresent()) {
            prolong(Alarm.Kind.DRIFT);
        }
        if (charted != null) {
            checkControl(charted, point.size(), specification, streams, concerns);
        }
        checkTolerance(position, point, specification, streams, concerns);
        concerns.sort(Comparator.comparing(Concern::kind));
        quiet.values().removeIf(points -> points >= settings.clearAfter());
        return new Observation(charted, concerns);
    }

    /** Whether an episode of this kind is running. */
    public boolean troubledBy(Alarm.Kind kind) {
        return quiet.containsKey(kind);
    }

    /** Present while the stream drifts toward a limit, however far off that is. */
    public Optional<Forecast> forecast(Specification specification, int streams) {
        if (!specification.limits().any()) {
            return Optional.empty();
        }
        return Trend.find(window.means(), streams)
                .flatMap(trend -> Optional.ofNullable(specification.limitToward(trend.slope()))
                        .map(limit -> {
                            Forecast ofMean = trend.forecast(
                                    limit - specification.overhang().toward(trend.slope()), scatterWithinSubgroups());
                            return new Forecast(
                                    ofMean.slope(), limit, ofMean.parts(), ofMean.earliest(), ofMean.latest());
                        }));
    }

    public Optional<Approach> approach(Subgroup point, Specification specification) {
        return Approach.of(point, specification, usual != null ? usual : usual());
    }

    private void checkTolerance(
            long position, Subgroup point, Specification specification, int streams, List<Concern> concerns) {
        Limits limits = specification.limits();
        if (!limits.contain(point.min()) || !limits.contain(point.max())) {
            double value = limits.contain(point.max()) ? point.min() : point.max();
            concerns.add(
                    concern(Alarm.Kind.OUT_OF_TOLERANCE, value, Messages.outOfTolerance(specification, value), null));
            prolong(Alarm.Kind.NEAR_LIMIT);
        } else {
            nearLimit(point, specification)
                    .filter(approach -> !mayBeChance(position, specification, streams))
                    .ifPresent(approach -> concerns.add(concern(
                            Alarm.Kind.NEAR_LIMIT,
                            approach.value(),
                            Messages.nearLimit(specification, approach),
                            null)));
        }
    }

    private Optional<Approach> nearLimit(Subgroup point, Specification specification) {
        return approach(point, specification).filter(approach -> approach.share() > settings.nearLimit() + ROUNDING);
    }

    /**
     * At Cpk 1.33, one of thirty stable streams is near its limit on every twentieth part. So on a part with several,
     * a stream that has its limits and is in no trouble must come near twice within an episode's length.
     */
    private boolean mayBeChance(long position, Specification specification, int streams) {
        List<Window.Entry> entries = window.entries();
        return settings.confirmNearLimit()
                && streams > 1
                && baseline != null
                && quiet.isEmpty()
                && entries.subList(Math.max(0, entries.size() - 1 - settings.clearAfter()), entries.size()).stream()
                        .noneMatch(entry -> entry.position() != position
                                && nearLimit(entry.point(), specification).isPresent());
    }

    private void checkControl(
            ChartPoint point, int size, Specification specification, int streams, List<Concern> concerns) {
        ControlLimits limits = Objects.requireNonNull(baseline).limits();
        Optional<Rule> rule = Evidence.strong(point, size, limits, specification, settings, streams);
        if (rule.isPresent()) {
            String message = Messages.rule(specification, rule.get(), point, limits.sigma());
            concerns.add(concern(Alarm.Kind.RULE, point.level().value(), message, null));
        } else if (point.level().outside() || point.ewma().outside()) {
            prolong(Alarm.Kind.RULE);
        }
    }

    private Concern concern(Alarm.Kind kind, double value, String message, @Nullable Forecast forecast) {
        return new Concern(kind, quiet.put(kind, 0) == null, value, message, forecast);
    }

    /** Less evidence keeps an episode going than starts one, so a stream on the threshold does not raise many. */
    private void prolong(Alarm.Kind kind) {
        quiet.replace(kind, 0);
    }

    private @Nullable Double usual() {
        int count = Math.min(window.entries().size(), USUAL_TO);
        return count < USUAL_FROM ? null : StatUtils.percentile(window.means(), 0, count, 50);
    }

    private double scatterWithinSubgroups() {
        return Math.sqrt(window.entries().stream()
                .map(Window.Entry::point)
                .mapToDouble(point -> point.sd() * point.sd() * (point.size() - 1) / point.size())
                .average()
                .orElse(0));
    }

    /** Runs the charts again from a little before an index, and gives the point there. */
    private @Nullable ChartPoint replay(int index) {
        if (baseline == null) {
            return null;
        }
        chart = new ControlChart(baseline.limits(), settings.chart());
        ChartPoint found = null;
        for (int i = Math.max(0, index - REPLAY); i < window.entries().size(); i++) {
            ChartPoint point = chart.add(window.entries().get(i).point());
            found = i == index ? point : found;
        }
        return found;
    }
}
