package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InvarianceTest {
    private static final String PART = """
            accuracy: {standard: "iso-1328-1:2013", class: 6}
            design: {profile: {crowning: 2.54, tip_relief: {from: 12.7, to: 14.478, amount: 5.08}}}
            kchart:
              profile: {at: 10.16, hollow: 2.54, upper: [[5.08, 5.08], [13.97, 5.08]], lower: [[5.08, -7.62], [13.97, -10.16]]}
              lead: {tolerance: 12.7}
            limits: {fHa: {lower: -2.54, upper: 5.08}}
            """;
    private static final String PART_IN_INCHES = """
            units: inch
            accuracy: {standard: "iso-1328-1:2013", class: 6}
            design: {profile: {crowning: 1, tip_relief: {from: 0.5, to: 0.57, amount: 2}}}
            kchart:
              profile: {at: 0.4, hollow: 1, upper: [[0.2, 2], [0.55, 2]], lower: [[0.2, -3], [0.55, -4]]}
              lead: {tolerance: 5}
            limits: {fHa: {lower: -1, upper: 2}}
            """;

    @Property(tries = 25, seed = "1")
    void addingAConstantToATraceChangesNothing(
            @ForAll long seed, @ForAll @DoubleRange(min = -5000, max = 5000) double constant) {
        assertSame(
                gear(seed, constant, 1, 1).evaluate(PART), gear(seed, 0, 1, 1).evaluate(PART));
    }

    @Property(tries = 25, seed = "2")
    void inchAndMetricAgree(@ForAll long seed) {
        assertSame(
                gear(seed, 0, 25.4, 2.54)
                        .without("module")
                        .with("units", "inch", "diametral_pitch", 12.7)
                        .evaluate(PART_IN_INCHES),
                gear(seed, 0, 1, 1).evaluate(PART));
    }

    @Property(tries = 100, seed = "3")
    void renumberingTheTeethLeavesPitchAlone(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 29) int by, @ForAll boolean iso) {
        var random = new Random(seed);
        Sheet counted = iso ? Sheet.iso() : Sheet.asMeasured();
        Sheet renumbered = iso ? Sheet.iso() : Sheet.asMeasured();
        for (Flank flank : Flank.values()) {
            double[] index = random.doubles(30, -10, 10).toArray();
            counted.index(flank, index);
            renumbered.index(
                    flank,
                    IntStream.range(0, 30)
                            .mapToDouble(i -> index[(i + by) % 30] - index[by])
                            .toArray());
        }
        Evaluation expected = counted.evaluate();
        Evaluation actual = renumbered.evaluate();

        assertThat(expected.characteristics()).hasSizeGreaterThan(14);
        for (Characteristic c : expected.characteristics()) {
            double turned = c.symbol().equals("eccAngle") ? 12.0 * by : 0;
            double difference =
                    actual.find(c.symbol(), c.flank(), null).orElseThrow().value() + turned - c.value();
            assertThat(Math.IEEEremainder(difference, 360)).as(c.label()).isCloseTo(0, within(1e-5));
        }
    }

    /** One gear, written in units of so many mm and µm. */
    private static Sheet gear(long seed, double constant, double mm, double um) {
        var random = new Random(seed);
        double slope = random.nextGaussian() / 2;
        return Sheet.iso()
                .with(
                        "face_width",
                        20 / mm,
                        "tip_diameter",
                        64 / mm,
                        "profile_from",
                        5.01 / mm,
                        "profile_to",
                        14.51 / mm,
                        "lead_from",
                        1.01 / mm,
                        "lead_to",
                        19.01 / mm)
                .trace(
                        "profile,1,left",
                        4.5 / mm,
                        15.1 / mm,
                        200,
                        x -> (constant + slope * x * mm - 3 * Math.max(0, x * mm - 12.7) + random.nextGaussian()) / um)
                .trace("lead,1,right", 0, 20 / mm, 200, z -> (constant + slope * z * mm + random.nextGaussian()) / um)
                .index(
                        Flank.LEFT,
                        random.doubles(30, -5, 5)
                                .map(deviation -> (constant + deviation) / um)
                                .toArray());
    }

    private static void assertSame(Evaluation actual, Evaluation expected) {
        assertThat(expected.characteristics())
                .extracting(Characteristic::symbol)
                .contains("Fa", "fKo", "Ka", "Ha", "Kb", "Fp");
        assertThat(actual.characteristics())
                .usingRecursiveComparison()
                .withEqualsForType(
                        (Double a, Double b) -> a == null ? b == null : b != null && Math.abs(a - b) < 1e-5,
                        Double.class)
                .isEqualTo(expected.characteristics());
    }

    @Test
    void aPointOnTheEndOfTheRangeCountsThoughRoundedInInches() {
        // 5 and 14.5 mm to five decimals of an inch: both lie just outside the range.
        Evaluation result = Sheet.asMeasured()
                .trace("profile,1,left", 0.19685 * 25.4, 0.57087 * 25.4, 20, x -> x)
                .evaluate();

        Sheet.assertValue(result, "Fa", 9.5);
    }
}
