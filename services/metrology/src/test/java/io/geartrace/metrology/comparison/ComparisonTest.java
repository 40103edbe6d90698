package io.geartrace.metrology.comparison;

import static io.geartrace.metrology.analysis.Simulated.DESIGNS;
import static io.geartrace.metrology.analysis.Simulated.analyse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.diagnosis.CorrectionTest;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.gear.SimulatedGear;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final Instant LATER = Instant.parse("2026-09-01T00:00:00Z");

    @Test
    void wearIsMeasuredFromThePitchCircleHoweverTheGearIsClamped() {
        SimulatedGear fresh = SimulatedGear.good(Design.SPUR, 4);
        SimulatedGear used = fresh.with(new Fault.ServiceWear(Side.LEFT, 20), new Fault.Eccentricity(15, 70))
                .measuredAt(LATER);
        Comparison comparison = Comparison.of(analyse(fresh), analyse(used), null);
        assertThat(comparison.warnings()).isEmpty();
        assertThat(comparison.wear())
                .hasSize(8)
                .allSatisfy(
                        wear -> assertThat(wear.depth()).isCloseTo(wear.flank() == Flank.LEFT ? 20 : 0, within(0.7)));
        // The active profile starts at 10.261 − 1.8/sin 20° = 4.998 mm; wear there and at 14 mm goes as |1 − 10.261/L|.
        assertThat(comparison.wear().get(0).position()).isCloseTo(5, within(0.05));
        assertThat(comparison.differences().get(0).curve().at(14))
                .isCloseTo(-20 * (1 - 10.261 / 14) / (10.261 / 4.998 - 1), within(0.4));
        assertThat(Metric.of(comparison.asEvaluation()))
                .extracting(Metric::label)
                .contains("hW left", "d_fHa left", "d_Wk");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theGreenCutCorrectionCancelsTheDistortion(int index) {
        Design design = DESIGNS.get(index);
        List<Fault> hardening = List.of(
                new Fault.Helix(-0.04),
                new Fault.Taper(25),
                new Fault.PressureAngle(0.12, 0.08),
                new Fault.Infeed(30),
                new Fault.Crowning(-4));
        ProductionRun run = ProductionRun.of(design, "m", 5).measuredBy(Plan.STANDARD.withPoints(160));
        LotComparison lot = LotComparison.of(
                IntStream.of(1, 2, 3, 4).mapToObj(n -> analyse(run.gear(n))).toList(),
                IntStream.of(3, 1, 2)
                        .mapToObj(n -> analyse(run.gear(n).with(hardening).measuredAt(LATER)))
                        .toList(),
                null);
        assertThat(lot.warnings()).containsExactly("Left out, as they were measured only once: 5-0004.");
        SimulatedGear perfect = SimulatedGear.perfect(design);
        List<Change> distorted = Comparison.of(analyse(perfect), analyse(perfect.with(hardening)), null)
                .changes();
        List<Change> corrected = Comparison.of(
                        analyse(perfect),
                        analyse(perfect.with(
                                        CorrectionTest.applied(lot.greenCut().corrections()))
                                .with(hardening)),
                        null)
                .changes();
        for (String symbol : List.of("fHa", "fHb", "Cb", "Wk")) {
            assertThat(largest(corrected, symbol))
                    .as(symbol)
                    .isLessThan(0.1 * largest(distorted, symbol) + (symbol.equals("Cb") ? 0.4 : 0));
        }
    }

    private static double largest(List<Change> changes, String symbol) {
        return changes.stream()
                .filter(change -> change.symbol().equals(symbol))
                .mapToDouble(change -> Math.abs(change.change()))
                .max()
                .orElseThrow();
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        GearResult spur = analyse(SimulatedGear.perfect(Design.SPUR));
        assertThatThrownBy(() -> Comparison.of(spur, analyse(SimulatedGear.perfect(Design.LEFT_HAND)), null))
                .hasMessageContaining("not the same gear");
        assertThatThrownBy(() -> LotComparison.of(List.of(spur, spur), List.of(spur), null))
                .hasMessageContaining("0001 is there twice");
        Comparison misplaced = Comparison.of(spur, spur, 70.0);
        assertThat(misplaced.wear()).isEmpty();
        assertThat(misplaced.warnings())
                .containsExactly("The profile traces share no range that holds the pitch circle.");
    }
}
