package io.geartrace.spc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Json;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.spc.Plans;
import io.geartrace.spc.capability.Capability;
import io.geartrace.spc.capability.CapabilityAnalysis;
import io.geartrace.spc.chart.ChartPoint;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.spc.watch.SpcSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Among these are the faults that users of other SPC software have reported. */
class StudiesTest {
    private static final SpcSettings DEFAULTS = SpcConfig.DEFAULT.settings();

    private static List<double[]> singles(DoubleStream values) {
        return values.mapToObj(value -> new double[] {value}).toList();
    }

    /** 9, 10, 11, 10, …: mean 10, every moving range 1. */
    private static List<double[]> zigzag(int count) {
        return singles(IntStream.range(0, count).mapToDouble(i -> 10 + Math.round(Math.sin((i - 1) * Math.PI / 2))));
    }

    private static StudyPlan plan(Limits limits, Nature nature) {
        return Plans.usual(new Specification("x", "", limits, nature), DEFAULTS, null);
    }

    private static StudyPlan plan(ChartType chart, StudyPlan.Standard standard) {
        return new StudyPlan(
                new Specification("x", "", Limits.NONE, Nature.SIGNED),
                DEFAULTS,
                Family.NORMAL,
                chart,
                null,
                Set.of(),
                standard,
                null);
    }

    @Test
    void anUpperLimitAloneGivesCpkOverThreeSigmaAndNoCp() {
        Capability capability =
                Studies.run(zigzag(40), plan(Limits.atMost(16), Nature.SIGNED)).capability();
        assertThat(capability.cpk()).isCloseTo(6 * 1.128 / 3, within(1e-9));
        assertThat(capability.cp()).isNull();
        assertThat(capability.pp()).isNull();
        assertThat(capability.ppmBelow()).isNull();
    }

    @Test
    void withinAndOverallSigmaAreBothGivenByName() {
        Capability capability = Studies.run(zigzag(40), plan(new Limits(4.0, 16.0), Nature.SIGNED))
                .capability();
        assertThat(capability.sigmaWithin()).isCloseTo(1 / 1.128, within(1e-12));
        assertThat(capability.sigmaOverall()).isCloseTo(Math.sqrt(20.0 / 39), within(1e-12));
    }

    @Test
    void zonesOfMeansUseTheStandardErrorOfAGivenSigma() {
        // Means of ±0.7 lie within one σ of single values, but beyond one standard error of four.
        List<double[]> groups = IntStream.range(0, 20)
                .mapToObj(i -> DoubleStream.of(-1, -0.5, 0.5, 1)
                        .map(x -> x + (i % 4 < 2 ? 0.7 : -0.7))
                        .toArray())
                .toList();
        ChartPoint last = Studies.run(groups, plan(ChartType.XBAR_R, new StudyPlan.Standard(0, 1)))
                .points()
                .get(19)
                .charted();
        assertThat(last.level().ucl()).isEqualTo(1.5);
        assertThat(last.signals()).containsExactly(Rule.MIXTURE);
    }

    @Test
    void subgroupsOfOneMakeAnIndividualsChart() {
        Study study = Studies.run(zigzag(12), plan(ChartType.XBAR_R, null));
        assertThat(study.chart()).isEqualTo(ChartType.INDIVIDUALS);
        assertThat(study.notes()).anyMatch(note -> note.contains("individuals chart"));
    }

    @Test
    void runRulesDoNotApplyToTheRangeChart() {
        List<double[]> widening = IntStream.range(0, 12)
                .mapToObj(i -> new double[] {-0.1 - i * 0.01, 0.1 + i * 0.01})
                .toList();
        assertThat(Studies.run(widening, plan(ChartType.XBAR_R, null)).points())
                .allMatch(point -> point.charted().signals().isEmpty());
    }

    @Test
    void unequalSubgroupsHaveTheirOwnLimits() {
        Study study = Studies.run(
                List.of(new double[] {1, 3}, new double[] {0, 2, 4}, new double[] {8}), plan(ChartType.XBAR_S, null));
        // s / c4 with c4(2) = √(2/π) and c4(3) = √π / 2; the single value counts for the centre alone.
        double sigma = (Math.sqrt(Math.PI) + 4 / Math.sqrt(Math.PI)) / 2;
        assertThat(study.points().get(1).charted().level().ucl())
                .isCloseTo(3 + 3 * sigma / Math.sqrt(3), within(1e-12));
        assertThat(study.points().get(2).charted().level().ucl()).isCloseTo(3 + 3 * sigma, within(1e-12));
        assertThat(study.points().get(2).charted().spread()).isNull();
    }

    @Test
    void tooFewOrEqualValuesGiveNoIndex() {
        Study few = Studies.run(zigzag(19), plan(Limits.atMost(16), Nature.SIGNED));
        assertThat(few.capability()).isNull();
        assertThat(few.notes()).contains("No capability index: it takes 20 values, and there are 19.");
        Study equal = Studies.run(
                singles(DoubleStream.generate(() -> 0.1).limit(50)), plan(Limits.atMost(16), Nature.SIGNED));
        assertThat(equal.capability()).isNull();
        assertThat(equal.limits()).isNull();
        assertThat(equal.alarms()).isEmpty();
    }

    @Test
    void zeroIsANaturalBoundThatEntersNoIndexAndRaisesNothing() {
        var random = new Random(3);
        List<double[]> runout = new ArrayList<>(
                singles(DoubleStream.generate(() -> Math.hypot(random.nextGaussian(), random.nextGaussian()))
                        .limit(2000)));
        runout.add(new double[] {0});
        Study study = Studies.run(
                runout,
                Plans.usual(new Specification("Fr", "", new Limits(0.0, 6.0), Nature.MAGNITUDE), DEFAULTS, 2000));
        double median = Math.sqrt(2 * Math.log(2));
        double high = Math.sqrt(-2 * Math.log(0.00135));
        assertThat(study.capability().ppk()).isCloseTo((6 - median) / (high - median), within(0.08));
        assertThat(study.capability().ppl()).isNull();
        assertThat(study.limits().ucl(1)).isCloseTo(high, within(0.12));
        assertThat(study.points().get(2000).charted().signals()).doesNotContain(Rule.BEYOND_LIMITS);
        assertThat(study.alarms()).noneMatch(alarm -> alarm.index() == 2001);
    }

    @Test
    void aFittedIndexsIntervalHoldsTheTruthMostOfTheTime() {
        var random = new Random(4);
        var specification = new Specification("x", "", Limits.atMost(4), Nature.MAGNITUDE);
        double truth = 3 / (Math.exp(0.9) - 1);
        long held = Stream.generate(() -> DoubleStream.generate(() -> Math.exp(0.3 * random.nextGaussian()))
                        .limit(60)
                        .toArray())
                .limit(400)
                .map(values -> CapabilityAnalysis.of(values, 0, specification, Family.LOGNORMAL, null)
                        .orElseThrow()
                        .intervals()
                        .get("ppk"))
                .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
                .count();
        assertThat(held).isBetween(364L, 394L);
    }

    @Test
    void eachRuleCanBeSwitchedOff() {
        List<double[]> run = singles(DoubleStream.generate(() -> 0.1).limit(8));
        Function<String, List<Rule>> lastSignals = rules -> Studies.run(
                        run,
                        new StudyPlan(
                                new Specification("x", "", Limits.NONE, Nature.SIGNED),
                                Json.read("{\"rules\": [\"" + rules + "\"]}", SpcConfig.class)
                                        .settings(),
                                Family.NORMAL,
                                null,
                                null,
                                Set.of(),
                                new StudyPlan.Standard(0, 1),
                                null))
                .points()
                .get(7)
                .charted()
                .signals();
        assertThat(lastSignals.apply("western-electric")).containsExactly(Rule.RUN);
        assertThat(lastSignals.apply("nelson")).isEmpty();
        assertThat(lastSignals.apply("trend")).isEmpty();
        assertThatThrownBy(() -> lastSignals.apply("nine")).hasMessageContaining("'nine' is not one of beyond-limits");
    }

    @Property(tries = 300, seed = "11")
    void anySeriesGivesFiniteNumbers(
            @ForAll @Size(min = 1, max = 60) List<@DoubleRange(min = 0, max = 20) Double> values,
            @ForAll boolean bounded) {
        Study study = Studies.run(
                singles(values.stream().mapToDouble(x -> x)),
                plan(Limits.atMost(15), bounded ? Nature.MAGNITUDE : Nature.SIGNED));
        assertThat(Json.text(study)).doesNotContain("NaN", "Infinity");
    }
}
