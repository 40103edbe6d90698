package io.geartrace.spc.simulation;

import io.geartrace.model.Limits;
import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.Plans;
import io.geartrace.spc.chart.Subgroup;
import io.geartrace.spc.distribution.Distribution;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.Studies;
import io.geartrace.spc.study.Study;
import io.geartrace.spc.watch.Concern;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.spc.watch.StreamWatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The seeded simulation behind docs/spc-simulation.md. Single streams go through {@link Studies}, as the {@code spc}
 * command's do; a gear's streams go through watchers that learn their own limits, as the live monitor's do.
 */
public final class Simulation {
    static final int STABLE_PARTS = 50;
    static final int LEAD = 5;

    /** σ = 1, so Cp = 1.67. */
    private static final Specification PROCESS = new Specification("x", "", Limits.plusMinus(5), Nature.SIGNED);

    private static final SpcSettings DEFAULTS = SpcConfig.DEFAULT.settings();

    /** Shares of the runs, the median lead in parts, and how often the first forecast's range held the first reject. */
    record Warning(double inTime, double byNearLimitAlone, int medianLead, double covered) {}

    private Simulation() {}

    /** A warning raised before the drift starts does not count, and a reject among the stable parts is a miss. */
    static Warning drifting(double rate, @Nullable Integer baseline, int runs, long seed) {
        var random = new SplittableRandom(seed);
        int[] leads = new int[runs];
        int nearInTime = 0;
        int forecasts = 0;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            List<double[]> series = new ArrayList<>();
            int reject = 0;
            while (reject == 0 || series.size() < STABLE_PARTS) {
                double value = random.nextGaussian()
                        + (run % 2 == 0 ? rate : -rate) * Math.max(0, series.size() + 1 - STABLE_PARTS);
                series.add(new double[] {value});
                reject = reject == 0 && Math.abs(value) > 5 ? series.size() : reject;
            }
            List<Study.Raised> warnings =
                    Studies.run(series, Plans.usual(PROCESS, DEFAULTS, baseline)).alarms().stream()
                            .filter(alarm -> alarm.index() > STABLE_PARTS && isWarning(alarm.kind()))
                            .toList();
            int first = reject;
            leads[run] = warnings.isEmpty() ? 0 : first - warnings.get(0).index();
            nearInTime +=
                    warnings.stream().anyMatch(a -> a.kind() == Alarm.Kind.NEAR_LIMIT && first - a.index() >= LEAD)
                            ? 1
                            : 0;
            Optional<Study.Raised> drift = warnings.stream()
                    .filter(a -> a.kind() == Alarm.Kind.DRIFT && a.index() < first)
                    .findFirst();
            if (drift.isPresent()) {
                int left = first - drift.get().index();
                forecasts++;
                covered += left >= drift.get().forecast().earliest()
                                && left <= drift.get().forecast().latest()
                        ? 1
                        : 0;
            }
        }
        Arrays.sort(leads);
        return new Warning(
                (double) Arrays.stream(leads).filter(lead -> lead >= LEAD).count() / runs,
                (double) nearInTime / runs,
                leads[runs / 2],
                (double) covered / forecasts);
    }

    /** Alarms per 1,000 values of a stable process, by kind. */
    static Map<Alarm.Kind, Double> stable(@Nullable Integer baseline, int runs, int length, long seed) {
        var random = new SplittableRandom(seed);
        Map<Alarm.Kind, Double> rates = new EnumMap<>(Map.of(Alarm.Kind.NEAR_LIMIT, 0.0, Alarm.Kind.DRIFT, 0.0));
        for (int run = 0; run < runs; run++) {
            List<double[]> series = Stream.generate(() -> new double[] {random.nextGaussian()})
                    .limit(length)
                    .toList();
            Studies.run(series, Plans.usual(PROCESS, DEFAULTS, baseline))
                    .alarms()
                    .forEach(alarm -> rates.merge(alarm.kind(), 1000.0 / runs / length, Double::sum));
        }
        return rates;
    }

    /** A stream of a simulated gear, with its limit where it has the wanted index by the percentile method. */
    private record Source(Nature nature, ToDoubleFunction<SplittableRandom> draw) {
        Specification specification(double index) {
            var random = new SplittableRandom(0);
            double[] sample = DoubleStream.generate(() -> draw.applyAsDouble(random))
                    .limit(200_000)
                    .sorted()
                    .toArray();
            double median = sample[sample.length / 2];
            int tail = (int) (sample.length * Distribution.TAIL);
            Limits limits = switch (nature) {
                case MAGNITUDE -> Limits.atMost(median + index * (sample[sample.length - tail] - median));
                case MARGIN -> Limits.atLeast(median - index * (median - sample[tail]));
                default -> Limits.plusMinus(3 * index);
            };
            return new Specification("x", "", limits, nature);
        }
    }

    private static double worstOfFour(DoubleStream teeth) {
        return teeth.limit(4).max().orElseThrow();
    }

    /** Five streams of each of six shapes. */
    private static final List<Source> SHAPES = List.of(
            new Source(Nature.SIGNED, SplittableRandom::nextGaussian),
            new Source(Nature.SIGNED, SplittableRandom::nextGaussian),
            new Source(Nature.MAGNITUDE, r -> worstOfFour(DoubleStream.generate(() -> Math.abs(1 + r.nextGaussian())))),
            new Source(Nature.MAGNITUDE, r -> Math.hypot(r.nextGaussian(), r.nextGaussian())),
            new Source(Nature.MAGNITUDE, r -> Math.exp(0.3 * r.nextGaussian())),
            new Source(Nature.MARGIN, r -> -worstOfFour(DoubleStream.generate(r::nextGaussian))));

    /** Alarms per 100 parts of a stable gear with 30 streams, by kind, before streams are grouped. */
    static Map<Alarm.Kind, Double> gear(double index, int runs, int length, long seed) {
        int streams = 5 * SHAPES.size();
        var random = new SplittableRandom(seed);
        Map<Alarm.Kind, Double> rates = new EnumMap<>(Alarm.Kind.class);
        for (Source source : SHAPES) {
            Specification specification = source.specification(index);
            for (int run = 0; run < 5 * runs; run++) {
                var watcher = new StreamWatcher(DEFAULTS);
                for (int part = 1; part <= length; part++) {
                    watcher
                            .watch(part, Subgroup.of(source.draw().applyAsDouble(random)), specification, streams)
                            .concerns()
                            .stream()
                            .filter(Concern::onset)
                            // The gravest: of one stream at one part the monitor reports no more.
                            .limit(1)
                            .forEach(concern -> rates.merge(concern.kind(), 100.0 / runs / length, Double::sum));
                    watcher.learn(specification);
                }
            }
        }
        return rates;
    }

    /** The share of runs warned in time when the drifting stream is one of a gear's 30, and learns its own limits. */
    static double driftingInGear(double rate, int runs, long seed) {
        var random = new SplittableRandom(seed);
        int inTime = 0;
        for (int run = 0; run < runs; run++) {
            var watcher = new StreamWatcher(DEFAULTS);
            int warned = 0;
            for (int part = 1; ; part++) {
                double value = random.nextGaussian() + rate * Math.max(0, part - STABLE_PARTS);
                if (Math.abs(value) > 5) {
                    inTime += warned > 0 && part - warned >= LEAD ? 1 : 0;
                    break;
                }
                boolean warning = watcher.watch(part, Subgroup.of(value), PROCESS, 30).concerns().stream()
                        .anyMatch(concern -> concern.onset() && isWarning(concern.kind()));
                warned = warned == 0 && warning && part > STABLE_PARTS ? part : warned;
                watcher.learn(PROCESS);
            }
        }
        return (double) inTime / runs;
    }

    private static boolean isWarning(Alarm.Kind kind) {
        return kind == Alarm.Kind.NEAR_LIMIT || kind == Alarm.Kind.DRIFT;
    }

    /** Arguments: the seed, and the number of drifting runs per rate, which sets the size of the rest. */
    public static void main(String[] args) {
        long seed = Long.parseLong(args[0]);
        int runs = Integer.parseInt(args[1]);
        for (Integer baseline : new Integer[] {null, STABLE_PARTS}) {
            for (double rate : new double[] {0.02, 0.05, 0.1}) {
                System.out.println("baseline " + baseline + ", " + rate + " sigma a part: "
                        + drifting(rate, baseline, runs, seed++));
            }
            System.out.println(
                    "baseline " + baseline + ", stable, 1000 long: " + stable(baseline, runs / 5, 1000, seed++));
            System.out.println("baseline " + baseline + ", stable, 100 long: " + stable(baseline, runs, 100, seed++));
        }
        for (double rate : new double[] {0.02, 0.05, 0.1}) {
            System.out.println("one of 30 streams, " + rate + " sigma a part: " + driftingInGear(rate, runs, seed++));
        }
        for (double index : new double[] {2, 5 / 3.0, 4 / 3.0}) {
            System.out.println("gear, index " + index + ": " + gear(index, runs / 50, 500, seed++));
        }
    }
}
