package io.geartrace.metrology;

import static io.geartrace.metrology.Sheet.assertValue;
import static io.geartrace.metrology.Sheet.crowned;
import static io.geartrace.metrology.Sheet.first;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Verdict;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KChartTest {
    private static final String BAND = "upper: [[5, 0], [14.5, 0]], lower: [[5, -8], [9.75, -4], [14.5, -8]]";

    private static Evaluation judge(DoubleUnaryOperator shape, String chart) {
        return Sheet.asMeasured().profile(shape).evaluate("kchart: {profile: {" + chart + "}}");
    }

    /** A line that rises by 3 µm lies 1.5 below its top in the middle, where the band is 4 deep. */
    @ParameterizedTest
    @CsvSource({
        "align: best-fit, 1.25, 9.75",
        "align: high-point, 2.5, 9.75",
        "'align: pinned, at: 14.5', 0, 14.5",
        "'at: 9.75', -1.5, 14.5"
    })
    void marginOfASlope(String alignment, double margin, double position) {
        Evaluation result = judge(x -> 100 + 3 * x / 9.5, BAND + ", " + alignment);

        assertValue(result, "Ka", margin);
        assertThat(first(result, "Ka").position()).isCloseTo(position, within(1e-6));
        assertThat(result.verdict()).isEqualTo(margin < 0 ? Verdict.NONCONFORMING : Verdict.CONFORMING);
    }

    @Test
    void theBandTakesCrowningButNotAsMuchHollow() {
        assertValue(judge(x -> crowned(x, 5, 14.5, 6), "tolerance: 8"), "Ka", 2);
        assertValue(judge(x -> crowned(x, 5, 14.5, -6), "tolerance: 8"), "Ka", -2);
    }

    @Test
    void hollowHasALimitOfItsOwn() {
        Evaluation result = judge(x -> 0.1 * x + crowned(x, 5, 14.5, -1.5), BAND + ", hollow: 1");

        assertValue(result, "Ha", 1.5);
        assertThat(first(result, "Ka").verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(result.verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertValue(judge(x -> crowned(x, 5, 14.5, 3), BAND + ", hollow: 1"), "Ha", 0);
    }

    @Test
    void linesAreStraightOnTheAxisThatTheyAreStatedOn() {
        double baseRadius = 30 * Math.cos(Math.toRadians(20));

        assertValue(
                judge(
                        x -> 10 * 2 * Math.hypot(baseRadius, x),
                        "axis: diameter, upper: [[58, 2], [63, 52]], lower: [[58, -2], [63, 48]]"),
                "Ka",
                2);
        assertValue(
                judge(
                        x -> Math.toDegrees(x / baseRadius),
                        "axis: roll-angle, upper: [[11, 1], [29, 19]], lower: [[11, -1], [29, 17]]"),
                "Ka",
                1);
    }

    @Test
    void aStepInALineCountsOnItsTighterSide() {
        assertValue(
                judge(
                        x -> -x,
                        "align: high-point, upper: [[5, 0], [14.5, 0]], lower: [[5, -6], [10, -6], [10, -20], [14.5, -20]]"),
                "Ka",
                1);
    }

    @Test
    void eachFlankMayHaveItsOwnBand() {
        Evaluation result = Sheet.asMeasured()
                .lead(1, Flank.LEFT, z -> 0)
                .lead(1, Flank.RIGHT, z -> 0)
                .evaluate("kchart: {lead: {tolerance: 8, right: {tolerance: 4}}}");

        assertThat(result.find("Kb", Flank.LEFT, 1).orElseThrow().value()).isEqualTo(4);
        assertThat(result.find("Kb", Flank.RIGHT, 1).orElseThrow().value()).isEqualTo(2);
        assertThat(Metric.of(result))
                .filteredOn(metric -> metric.symbol().equals("Kb"))
                .hasSize(2);
    }

    @Test
    void anAgmaClassBringsItsBandWhichHangsFromTheDesign() {
        // VφT of Q10: 21.5 · 30^0.154 · 12.7^−0.589 · 1.4^−2 tenths = 10.5 µm.
        Evaluation result = Sheet.asMeasured()
                .profile(x -> crowned(x, 5, 14.5, 20 - 7))
                .evaluate("accuracy: {standard: agma-2000, class: Q10}\ndesign: {profile: {crowning: 20}}");

        assertValue(result, "Ka", 10.5 / 2 - 7);
        assertThat(first(result, "Fa").verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(result.verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(result.achievedClass()).isEqualTo("9");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("unconfirmed"));
    }

    @Test
    void aTraceThatEndsInsideTheBandIsIncomplete() {
        assertThat(judge(x -> 0, "upper: [[3, 0], [14.5, 0]], lower: [[3, -8], [14.5, -8]]")
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }
}
