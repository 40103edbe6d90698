package io.geartrace.metrology;

import static io.geartrace.metrology.Sheet.assertValue;
import static io.geartrace.metrology.Sheet.first;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchAndMountingTest {
    @Test
    void oneToothOutOfPlace() {
        double[] index = new double[30];
        index[29] = 5;

        Evaluation result = Sheet.iso().index(Flank.LEFT, index).evaluate();

        Map.of("fp", 5.0, "fu", 10.0, "Rp", 10.0, "Fp", 5.0, "Fpz8", 5.0)
                .forEach((symbol, expected) -> assertValue(result, symbol, expected));
    }

    @Test
    void sectorPitchIsARangeOrAnEndToEndDifference() {
        double[] index = new double[30];
        index[7] = 4;
        index[8] = -3;

        assertValue(Sheet.iso().index(Flank.LEFT, index).evaluate(), "Fpz8", 7);
        assertValue(Sheet.asMeasured().index(Flank.LEFT, index).evaluate(), "Fpz8", 4);
    }

    @Test
    void anIndexTableThatLacksAToothGivesNoValue() {
        Evaluation result = Sheet.iso()
                .index(Flank.LEFT, new double[29])
                .lead(1, Flank.LEFT, z -> 0)
                .evaluate();

        assertThat(first(result, "Fp").value()).isNull();
        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("29 values for 30 teeth"));
    }

    @ParameterizedTest
    @CsvSource({"0", "70", "200"})
    void eccentricityIsFoundAndRemoved(double direction) {
        for (Design design : List.of(Design.SPUR, Design.LEFT_HAND)) {
            Evaluation result = simulate(design, new Fault.Eccentricity(20, direction));

            assertThat(first(result, "ecc").value()).isCloseTo(20, within(0.1));
            assertThat(Math.IEEEremainder(first(result, "eccAngle").value() - direction, 360))
                    .isCloseTo(0, within(0.5));
            assertThat(first(result, "Fp").value()).isGreaterThan(39);
            assertThat(first(result, "fHav").value()).isGreaterThan(7);
            assertThat(values(result, "Fpc", "Frc", "fHac"))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(value -> assertThat(value).isCloseTo(0, within(0.1)));
        }
    }

    @Test
    void wobbleIsFoundAndRemoved() {
        Sheet sheet = Sheet.asMeasured();
        for (int tooth : new int[] {1, 8, 16, 23}) {
            sheet.lead(tooth, Flank.LEFT, z -> (2 + 6 * Math.cos(Math.toRadians(12 * (tooth - 1) - 40))) * z / 20);
        }

        Evaluation result = sheet.evaluate();

        assertValue(result, "wob", 6);
        assertThat(values(result, "fHbc"))
                .hasSize(4)
                .allSatisfy(value -> assertThat(value).isCloseTo(2, within(0.01)));
    }

    @Test
    void teethThatLieTogetherShowNoWobble() {
        Evaluation result = Sheet.asMeasured()
                .lead(1, Flank.LEFT, z -> 0)
                .lead(2, Flank.LEFT, z -> 0.1 * z)
                .lead(3, Flank.LEFT, z -> 0)
                .evaluate();

        assertThat(values(result, "wob")).isEmpty();
    }

    private static Evaluation simulate(Design design, Fault fault) {
        return Metrology.evaluate(
                Sheet.read(SimulatedGear.perfect(design)
                        .with(fault)
                        .measuredBy(Plan.STANDARD.withNoise(0))
                        .traceSheet()),
                null,
                Tolerances.builtIn());
    }

    private static List<Double> values(Evaluation result, String... symbols) {
        return result.characteristics().stream()
                .filter(c -> List.of(symbols).contains(c.symbol()))
                .map(Characteristic::value)
                .toList();
    }
}
