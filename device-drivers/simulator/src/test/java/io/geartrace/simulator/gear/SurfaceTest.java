package io.geartrace.simulator.gear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each fault against the textbook's first-order formula for it. */
class SurfaceTest {
    private static final Involute SPUR = new Involute(Design.SPUR);
    private static final double SIN_20 = Math.sin(Math.toRadians(20));

    private static Surface surface(Involute gear, Fault fault) {
        return new Surface(gear, List.of(fault));
    }

    private static double range(DoubleStream values) {
        var statistics = values.summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    private static Tester tester(Fault fault) {
        return new Tester(SimulatedGear.perfect(Design.SPUR)
                .with(fault)
                .measuredBy(Plan.STANDARD.withNoise(0).withRolling()));
    }

    @Test
    void eccentricityGivesTwiceItselfAsRunoutWithTheHighPointInItsDirection() {
        Tester tester = tester(new Fault.Eccentricity(10, 90));
        double[] runout = tester.runout();
        assertThat(range(Arrays.stream(runout))).isCloseTo(20, within(0.01));
        // Space 9 lies between teeth 8 and 9: at 7.5 × 12° = 90°.
        assertThat(runout[8]).isCloseTo(10, within(0.01));
        assertThat(range(Arrays.stream(tester.index(Side.LEFT))))
                .isCloseTo(20 / Math.cos(Math.toRadians(20)), within(0.15));
        assertThat(tester.rolling().get(0).deviations()[240]).isCloseTo(10, within(0.01));
    }

    @Test
    void aLargerPressureAngleTakesMaterialOffTheTip() {
        Surface surface = surface(SPUR, new Fault.PressureAngle(0.05, 0));
        double slope = surface.deviation(1, Side.LEFT, 15, 10) - surface.deviation(1, Side.LEFT, 5, 10);
        // fHα = −Lα·tan α·Δα holds along the roll length of the base circle.
        assertThat(surface.deviation(1, Side.RIGHT, 15, 10)).isZero();
        assertThat(slope).isCloseTo(-10_000 * Math.tan(Math.toRadians(20)) * Math.toRadians(0.05), within(0.05));
    }

    @Test
    void aRightHandErrorAddsMaterialAtTheTopOfTheLeftFlank() {
        Surface surface = surface(SPUR, new Fault.Helix(0.03));
        double expected = 10_000 * Math.toRadians(0.03) * Math.cos(Math.toRadians(20));
        assertThat(surface.deviation(1, Side.LEFT, 10, 20)).isCloseTo(expected, within(0.001));
        assertThat(surface.deviation(1, Side.RIGHT, 10, 20)).isCloseTo(-expected, within(0.001));
    }

    @Test
    void feedMarksHaveTheTextbookDepth() {
        Surface surface = surface(SPUR, new Fault.FeedMarks(2.5, 80));
        assertThat(range(IntStream.range(0, 20_000).mapToDouble(i -> surface.deviation(1, Side.LEFT, 10, i / 1000.0))))
                .isCloseTo(1000 * 2.5 * 2.5 * SIN_20 / (4 * 80), within(0.02));
    }

    @Test
    void hobRunoutRepeatsEveryBasePitchOnEveryTooth() {
        Surface surface = surface(SPUR, new Fault.HobRunout(10, 30));
        assertThat(surface.deviation(7, Side.LEFT, 6 + 5.90426, 10))
                .isCloseTo(surface.deviation(1, Side.LEFT, 6, 10), within(0.001));
        assertThat(range(IntStream.range(500, 1500).mapToDouble(i -> surface.deviation(1, Side.LEFT, i / 100.0, 10))))
                .isCloseTo(20 * SIN_20, within(0.01));
    }

    @Test
    void threadErrorMovesEveryThirdSpaceAndLeavesItsWidth() {
        Tester tester = tester(new Fault.ThreadError(3, 8));
        double[] left = tester.index(Side.LEFT);
        assertThat(Arrays.copyOf(left, 4)).containsExactly(new double[] {-8, 0, 0, -8}, within(1e-9));
        assertThat(range(Arrays.stream(tester.runout()))).isCloseTo(0, within(1e-9));
    }

    @Test
    void theSpanOfAPerfectGearIsThatOfTheTables() {
        // 30 teeth at 20°, over 4 teeth: 10.7526 modules.
        assertThat(tester(new Fault.Infeed(0)).span()).isCloseTo(2 * 10.7526, within(0.0002));
        assertThat(tester(new Fault.Infeed(100)).span()).isCloseTo(2 * 10.7526 + 0.2 * SIN_20, within(0.0002));
    }

    @Test
    void aSeedDecidesEveryByte() {
        ProductionRun run = ProductionRun.of(Design.LEFT_HAND, "m", 5);
        assertThat(run.gear(3).traceSheet())
                .isEqualTo(run.gear(3).traceSheet())
                .isNotEqualTo(run.gear(4).traceSheet());
        assertThat(new String(run.gear(3).traceSheet(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(row -> row.matches("(profile|lead),.*")))
                .hasSize(16 * 480);
    }
}
