package io.geartrace.metrology.topography;

import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.part;
import static io.geartrace.metrology.analysis.Simulated.sheet;
import static io.geartrace.metrology.analysis.Simulated.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.Analysis;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopographyTest {
    /** Over the ranges 5..14 and 1..19: crowned by 4 and 9 µm, twisted by 12 µm, and sloped both ways. */
    private static double closedForm(double roll, double face) {
        double u = (roll - 9.5) / 4.5;
        double v = (face - 10) / 9;
        return -4 * u * u - 9 * v * v + 3 * u * v + 2 * u - 5 * v;
    }

    private static String traces(DoubleBinaryOperator surface, double[] profilesAt, double[] leadsAt, long seed) {
        var random = new Random(seed);
        var rows = new StringBuilder();
        for (double at : profilesAt) {
            double offset = 200 * random.nextGaussian();
            IntStream.rangeClosed(45, 145)
                    .forEach(i -> rows.append("profile,1,left," + i / 10.0 + ","
                            + (surface.applyAsDouble(i / 10.0, at) + offset) + "," + at + "\n"));
        }
        for (double at : leadsAt) {
            double offset = 200 * random.nextGaussian();
            IntStream.rangeClosed(0, 200)
                    .forEach(i -> rows.append("lead,1,left," + i / 10.0 + ","
                            + (surface.applyAsDouble(at, i / 10.0) + offset) + "," + at + "\n"));
        }
        return rows.toString();
    }

    private static double[] places(String words) {
        return Stream.of(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({"2 10 18, 6 9.5 13, 1", "1 4 10 15 19, 5 7 9.5 12 14, 2", "10, 6 9.5 13, 3", "3 17, 9.5, 4"})
    void aClosedFormSurfaceGivesBackItsTwistAndCrowningWhateverTheOffsets(String profiles, String leads, long seed) {
        GearResult result =
                analyse(sheet(traces(TopographyTest::closedForm, places(profiles), places(leads), seed)), null);
        Surface surface = Topography.of(result, Analysis.NONE).get(0).surface();
        assertThat(surface.twist()).isCloseTo(12, within(0.005));
        assertThat(surface.profileCrowning()).isCloseTo(4, within(0.005));
        assertThat(surface.leadCrowning()).isCloseTo(9, within(0.005));
        assertThat(surface.at(0, 0) - surface.at(20, 30))
                .isCloseTo(closedForm(5, 1) - closedForm(9.5, 10), within(0.005));
    }

    @Test
    void twistIsTheDifferenceOfTheOuterSlopesAndBecomesAMetric() {
        GearResult result = analyse(
                sheet(traces(TopographyTest::closedForm, places("2 10 18"), places("6 9.5 13"), 1)),
                part("limits: {Sb: 5}"));
        // 12 µm over 9 × 18 mm, between leads 7 mm apart with fHb over 20 mm, and profiles 16 mm apart with fHa over 9
        // mm.
        assertThat(value(result, "Sb", Flank.LEFT, 1)).isCloseTo(12 * 7 / 9.0 * 20 / 18, within(0.005));
        assertThat(value(result, "Sa", Flank.LEFT, 1)).isCloseTo(12 * 16 / 18.0, within(0.005));
        assertThat(value(result, "fTj", Flank.LEFT, 1)).isLessThan(0.005);
        assertThat(Metric.of(result.evaluation()))
                .anyMatch(metric -> metric.symbol().equals("Sb")
                        && metric.nature() == Nature.SIGNED
                        && metric.verdict() == Verdict.NONCONFORMING);
    }

    @Test
    void tracesThatContradictEachOtherLeaveAMisfit() {
        // Only the profiles see a twist of 16 µm: no offsets can hide it, and a quarter stays at each corner.
        String rows = traces((roll, face) -> 4 * (roll - 9.5) / 3.5 * (face - 10) / 8, places("2 18"), new double[0], 1)
                + traces((roll, face) -> 0, new double[0], places("6 13"), 2);
        assertThat(value(analyse(sheet(rows), null), "fTj", Flank.LEFT, 1)).isCloseTo(4, within(1e-6));
    }

    @Test
    void theNominalGridIsTakenOff() {
        Inspection twisted = sheet(traces(
                (roll, face) -> 3 * (roll - 9.5) / 4.5 * (face - 10) / 9, places("2 10 18"), places("6 9.5 13"), 1));
        assertThat(value(analyse(twisted, null), "FT", Flank.LEFT, 1)).isCloseTo(6, within(0.005));
        assertThat(value(
                        analyse(twisted, part("topography: {roll: [5, 14], face: [1, 19], left: [[2, -2], [-2, 2]]}")),
                        "FT",
                        Flank.LEFT,
                        1))
                .isCloseTo(2, within(0.005));
        assertThatThrownBy(() -> part("topography: {roll: [5, 14], face: [1, 19], left: [[2, -2]]}"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("needs 2 rows");
    }

    @Test
    void plungeCrowningTwistsAHelicalGearAndNotASpurGear() {
        Function<Design, Double> twist = design -> value(
                analyse(SimulatedGear.perfect(design)
                        .with(new Fault.Crowning(10))
                        .measuredBy(Plan.STANDARD.withNoise(0).withTeeth(1).withGrid(3))),
                "Sb",
                Flank.LEFT,
                1);
        assertThat(twist.apply(Design.SPUR)).isCloseTo(0, within(0.02));
        // The known formula of natural twist: 8·Cβ·L·tan βb / b, with L = 11.75 mm between the leads.
        assertThat(twist.apply(Design.RIGHT_HAND)).isCloseTo(-8 * 10 * 11.75 * 0.3394 / 28, within(0.1));
    }
}
