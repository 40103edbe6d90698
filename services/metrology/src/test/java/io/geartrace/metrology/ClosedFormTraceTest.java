package io.geartrace.metrology;

import static io.geartrace.metrology.Sheet.assertValue;
import static io.geartrace.metrology.Sheet.crowned;
import static io.geartrace.metrology.Sheet.first;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.metrology.trace.TraceResult;
import io.geartrace.model.Coded;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedFormTraceTest {
    @Test
    void slopeAndCrowningOfAProfile() {
        Evaluation result = Sheet.asMeasured()
                .profile(x -> 0.4 * x + crowned(x, 5, 14.5, 3))
                .evaluate();

        assertValue(result, "fHa", 0.4 * 9.5);
        assertValue(result, "Ca", 3);
        assertValue(result, "ffa", 3);
        // From the low end to the vertex: c·(1 + s/(4c))² for a slope s and a crowning c.
        assertValue(result, "Fa", 3 * Math.pow(1 + 3.8 / 12, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "0, left, din, 1",
        "0, right, din, -1",
        "15, left, din, 1",
        "-15, left, din, -1",
        "-15, right, din, 1",
        "-15, left, vdi, 1",
        "0, right, material, 1"
    })
    void helixSlopeRefersToTheFaceWidthAndTakesItsSignFromFlankAndHand(
            double helix, String flank, String rule, int sign) {
        Evaluation result = Sheet.asMeasured()
                .with("helix_angle", helix)
                .without("tip_diameter")
                .lead(1, Coded.parse(Flank.class, flank, "flank"), z -> 0.3 * z + crowned(z, 1, 19, 4))
                .evaluate("conventions: {lead_sign: " + rule + "}");

        assertValue(result, "fHb", sign * 0.3 * 20);
        assertValue(result, "Cb", 4);
    }

    @Test
    void isoExtendsTheProfileSlopeToTheTipAndCountsPlusMaterialThere() {
        Evaluation result = Sheet.iso()
                .trace("profile,1,left", 4.5, Sheet.TIP, 425, x -> 0.5 * x)
                .evaluate();

        assertValue(result, "fHa", 0.5 * (Sheet.TIP - 5));
        assertValue(result, "ffa", 0);
        assertValue(result, "Fa", 0.5 * (Sheet.TIP - 5) - 0.5 * 0.02);
    }

    @Test
    void isoCountsPlusMaterialBeyondTheRangeButNotMinusMaterialOrTheFillet() {
        String unfiltered = "conventions: {filter: none}";

        assertValue(Sheet.iso().profile(x -> x > 14.8 ? 4 : 0).evaluate(unfiltered), "ffa", 4);
        assertValue(Sheet.iso().profile(x -> x > 14.8 ? -4 : x < 4.8 ? 9 : 0).evaluate(unfiltered), "Fa", 0);
        assertValue(
                Sheet.iso()
                        .lead(1, Flank.LEFT, z -> z < 0.5 ? 3 : z > 19.5 ? -8 : 0)
                        .evaluate(unfiltered),
                "Fb",
                3);
        assertValue(Sheet.asMeasured().profile(x -> x > 14.8 ? 4 : 0).evaluate(), "Fa", 0);
    }

    @Test
    void isoDefaultRangesAre95PercentOfTheProfileAndTheFaceLess5PercentAtEachEnd() {
        Inspection sheet = Sheet.iso()
                .without("profile_from", "profile_to", "lead_from", "lead_to")
                .profile(x -> 0)
                .lead(1, Flank.LEFT, z -> 0)
                .inspection();
        double control = Math.sqrt(29 * 29 - Math.pow(30 * Math.cos(Math.toRadians(20)), 2));

        List<TraceResult> traces = Metrology.analyse(
                        sheet, Sheet.part("ranges: {profile: {control_diameter: 58}}"), Tolerances.builtIn())
                .traces();

        assertThat(traces.get(0).range().from()).isCloseTo(control, within(1e-9));
        assertThat(traces.get(0).range().to()).isCloseTo(control + 0.95 * (Sheet.TIP - control), within(1e-9));
        assertThat(traces.get(1).range()).isEqualTo(new Range(1, 19));
    }

    @Test
    void theTipOfAnInternalGearIsAtTheLowRollLengths() {
        Evaluation result = Sheet.asMeasured()
                .with("internal", true, "tip_diameter", 57)
                .profile(x -> -0.4 * x - Math.max(0, 7 - x) * 3)
                .evaluate("design: {profile: {tip_relief: {from: 7, to: 5, amount: 6}}}");

        assertValue(result, "fHa", 0.4 * 9.5);
        assertValue(result, "fKo", -6);
    }

    @Test
    void reliefsGiveTheirAmountAndLength() {
        Evaluation result = Sheet.asMeasured()
                .profile(x -> 0.2 * x - Math.max(0, x - 12.5) * 6 - 5 * Math.pow(Math.max(0, 6.5 - x) / 1.5, 2))
                .lead(1, Flank.LEFT, z -> -Math.max(0, 3 - z) * 2 - Math.max(0, z - 17) * 3.5)
                .evaluate("""
                        design:
                          profile:
                            tip_relief: {from: 12.5, to: 14.5, amount: 10}
                            root_relief: {from: 5, to: 6.5, amount: 5, shape: parabolic}
                          lead:
                            datum_end_relief: {from: 1, to: 3, amount: 4}
                            far_end_relief: {from: 17, to: 19, amount: 7}
                        """);

        Map.of(
                        "fKo", -12.0, "LKo", 2.0, "fFu", -5.0, "LFu", 1.5, "fE1", -4.0, "LE1", 2.0, "fE2", -7.0, "LE2",
                        2.0, "Fb", 0.0, "Ca", 0.0)
                .forEach((symbol, expected) -> assertValue(result, symbol, expected));
    }

    @Test
    void theLengthOfAReliefIsWhereItReallyStarts() {
        Evaluation result = Sheet.asMeasured()
                .profile(x -> -Math.max(0, x - 13.013) * 6)
                .evaluate("design: {profile: {tip_relief: {from: 12.5, to: 14.5, amount: 10}}}");

        assertValue(result, "LKo", 14.5 - 13.013);
    }

    @Test
    void aFlankThatFollowsItsDesignHasNoDeviationEvenThroughTheFilter() {
        Evaluation result = Sheet.iso()
                .profile(x -> 2 * x / (Sheet.TIP - 5) + crowned(x, 5, 12.5, 4) - Math.max(0, x - 12.5) * 5)
                .evaluate("design: {profile: {slope: 2, crowning: 4, tip_relief: {from: 12.5, to: 14.5, amount: 10}}}");

        Map.of("Fa", 0.0, "ffa", 0.0, "fHa", 0.0, "Ca", 4.0, "fKo", -10.0)
                .forEach((symbol, expected) -> assertValue(result, symbol, expected));
    }

    @Test
    void aFormThatIsNoInvoluteIsJudgedAgainstItsPoints() {
        Sheet camshaftGear = Sheet.asMeasured().lead(1, Flank.LEFT, z -> 15 * Math.abs(z - 10) + 0.1 * z);

        Evaluation result = camshaftGear.evaluate("design: {lead: {points: [[0, 150], [10, 0], [20, 150]]}}");

        assertValue(result, "ffb", 0);
        assertValue(result, "fHb", 2);
        assertThat(camshaftGear
                        .evaluate("design: {lead: {points: [[5, 75], [10, 0], [20, 150]]}}")
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void formMayBeTakenAboutTheFittedParabolaAndCrowningOverTheFace() {
        Evaluation result = Sheet.asMeasured()
                .lead(1, Flank.LEFT, z -> crowned(z, 0, 20, 6))
                .evaluate("conventions: {form_reference: fitted-parabola, lead_crowning: face-width}");

        assertValue(result, "ffb", 0);
        assertValue(result, "Cb", 6);
    }

    @Test
    void meanAndVariationOverTeeth() {
        Evaluation result = Sheet.asMeasured()
                .lead(1, Flank.LEFT, z -> 0.1 * z)
                .lead(11, Flank.LEFT, z -> 0.4 * z)
                .lead(21, Flank.LEFT, z -> -0.2 * z)
                .evaluate();

        assertValue(result, "fHbm", 2);
        assertValue(result, "fHbv", 12);
        assertThat(Sheet.asMeasured()
                        .lead(1, Flank.LEFT, z -> z > 12 ? Double.NaN : 0)
                        .lead(11, Flank.LEFT, z -> 0)
                        .evaluate()
                        .characteristics())
                .extracting(Characteristic::symbol)
                .contains("Cb")
                .doesNotContain("Cbm", "fHbm");
    }

    @Test
    void aTraceThatDoesNotCoverItsRangeNeverPasses() {
        List<DoubleUnaryOperator> broken = List.of(
                x -> x > 13.5 ? Double.NaN : 0,
                x -> x < 5.5 ? Double.NaN : 0,
                x -> x > 8 && x < 9.5 ? Double.NaN : 0,
                x -> x % 1 < 0.3 ? Double.NaN : 0);
        for (DoubleUnaryOperator shape : broken) {
            Evaluation result = Sheet.iso().profile(shape).evaluate();

            assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
            assertThat(first(result, "Fa").value()).isNull();
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("profile 1 left is not evaluated"));
        }
        assertThat(Sheet.iso()
                        .trace("profile,1,left", 4.5, 8, 99, x -> 0)
                        .trace("profile,1,left", 11, 15, 99, x -> 0)
                        .evaluate()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aSmallGapAndTooFewPointsAreWarnedOf() {
        Evaluation result = Sheet.iso()
                .trace("profile,1,left", 4.5, 15.1, 107, x -> Math.abs(x - 9) < 0.11 ? Double.NaN : 0.5 * x)
                .evaluate();

        assertValue(result, "fHa", 0.5 * (Sheet.TIP - 5));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("3 undefined points"))
                .anyMatch(warning -> warning.contains("asks for 150"));
    }
}
