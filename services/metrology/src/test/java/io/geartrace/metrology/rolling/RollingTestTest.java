package io.geartrace.metrology.rolling;

import static io.geartrace.metrology.analysis.Simulated.DESIGNS;
import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.part;
import static io.geartrace.metrology.analysis.Simulated.read;
import static io.geartrace.metrology.analysis.Simulated.sheet;
import static io.geartrace.metrology.analysis.Simulated.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.curve.Curve;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RollingTestTest {
    private static Inspection rolled(String kind, double degrees, DoubleUnaryOperator ofRadians) {
        return sheet(IntStream.range(0, (int) (4 * degrees))
                .mapToObj(i -> kind + "," + i / 4.0 + ","
                        + String.format(Locale.ROOT, "%.5f", ofRadians.applyAsDouble(Math.toRadians(i / 4.0))) + ",\n")
                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {360, 400, 720})
    void twoSinesGiveTheirClosedForms(double degrees) {
        Inspection inspection = rolled("single-flank,,left", degrees, a -> 10 * Math.cos(a) + 2 * Math.cos(30 * a));
        GearResult result = analyse(inspection, null);
        assertThat(value(result, "Fis", Flank.LEFT, null))
                .isCloseTo(12 + 2 + 10 * Math.cos(Math.toRadians(6)), within(0.01));
        // Half a pitch from crest to trough, over which the long wave falls by up to 10·sin 6°.
        assertThat(value(result, "fis", Flank.LEFT, null)).isCloseTo(4 + 1.045, within(0.07));
        assertThat(value(result, "fls", Flank.LEFT, null)).isCloseTo(20, within(0.05));
        assertThat(value(result, "fks", Flank.LEFT, null)).isCloseTo(4, within(0.05));
        assertThat(value(result, "Wzs", Flank.LEFT, null)).isCloseTo(2, within(0.001));
        Curve spectrum = RollingTest.of(inspection.traces(), 30).get(0).spectrum();
        assertThat(spectrum.at(1)).isCloseTo(10, within(0.001));
        assertThat(spectrum.at(29)).isCloseTo(0, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, LEFT", "0, 30, RIGHT", "1, 17, LEFT", "2, 9, RIGHT"})
    void aNickIsFoundOnItsToothBesideTheRunout(int design, int tooth, Side side) {
        SimulatedGear gear = SimulatedGear.good(DESIGNS.get(design), tooth)
                .with(new Fault.Eccentricity(20, 50))
                .measuredBy(Plan.STANDARD.withTeeth(1).withRolling());
        GearResult sound = analyse(gear);
        assertThat(value(sound, "hNd", null, null)).isZero();
        assertThat(value(sound, "Frd", null, null)).isCloseTo(value(sound, "Fr", null, null), within(4.0));
        Inspection nicked = read(gear.with(new Fault.Damage(tooth, side, 15, 0.5)));
        assertThat(RollingTest.of(nicked.traces(), gear.design().teeth()).get(0).nicks())
                .extracting(Nick::tooth)
                .containsExactly(tooth);
    }

    @Test
    void partOfATurnIsNeverPassed() {
        Evaluation evaluation =
                analyse(rolled("double-flank,,", 300, Math::cos), null).evaluation();
        assertThat(evaluation.find("Fid", null, null).orElseThrow().value()).isNull();
        assertThat(evaluation.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(evaluation.warnings()).anyMatch(warning -> warning.contains("not a whole turn"));
    }

    @Test
    void doubleFlankValuesAreJudgedByTheRollingClass() {
        Evaluation evaluation = analyse(
                        rolled("double-flank,,", 360, a -> 15 * Math.cos(a)),
                        part("rolling: {standard: 'iso-1328-2:1997', class: 5}"))
                .evaluation();
        assertThat(evaluation.find("Fid", null, null).orElseThrow().verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(evaluation.find("fid", null, null).orElseThrow().verdict()).isEqualTo(Verdict.CONFORMING);
    }

    /** Worked from the formulas for mn 2 and d 60. 2013: band 5.75, FpT 17.78. 1995: mn 1, d 79.06, K 0.7, Fp 18.41. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "standard: \"iso-1328-1:2013\", class: 5, design: 8 | 2.3 | 14 | 32",
                "standard: \"iso-1328-1:1995\", class: 5, contact_ratio: 1.6 | | 11 | 29"
            })
    void singleFlankLimitsFollowTheEdition(String required, Double lower, double upper, double total) {
        Evaluation evaluation = analyse(
                        rolled("single-flank,,left", 360, a -> 2 * Math.cos(30 * a)),
                        part("single_flank: {" + required + "}"))
                .evaluation();
        assertThat(evaluation.find("fis", Flank.LEFT, null).orElseThrow().limits())
                .isEqualTo(new Limits(lower, upper));
        assertThat(evaluation.find("Fis", Flank.LEFT, null).orElseThrow().limits())
                .isEqualTo(Limits.atMost(total));
        assertThat(evaluation.verdict()).isEqualTo(Verdict.CONFORMING);
    }
}
