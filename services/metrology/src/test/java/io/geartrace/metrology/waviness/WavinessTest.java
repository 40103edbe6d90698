package io.geartrace.metrology.waviness;

import static io.geartrace.metrology.analysis.Simulated.DESIGNS;
import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.part;
import static io.geartrace.metrology.analysis.Simulated.read;
import static io.geartrace.metrology.analysis.Simulated.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.gear.GearEvaluator;
import io.geartrace.metrology.gear.GearResult;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Polyline;
import io.geartrace.model.part.Polyline.Point;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavinessTest {
    private static Spectrum spectrum(SimulatedGear gear, TraceKind kind, Flank flank) {
        Inspection inspection = read(gear);
        // Evaluated without the analyses, so that the spectrum is worked out once.
        return Spectrum.of(GearEvaluator.evaluate(inspection, null, Tolerances.builtIn()), false, kind, flank, null)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 83, LEFT, PROFILE",
        "0, 217, RIGHT, PROFILE",
        "1, 131, LEFT, PROFILE",
        "2, 59, RIGHT, PROFILE",
        "1, 101, RIGHT, LEAD",
        "2, 77, LEFT, LEAD"
    })
    void anOrderOfTwoTenthsIsFoundUnderThreeTenthsOfNoise(int design, int order, Flank flank, TraceKind kind) {
        Spectrum spectrum = spectrum(
                SimulatedGear.good(DESIGNS.get(design), order)
                        .with(new Fault.Waviness(order, 0.2, 40), new Fault.Crowning(6))
                        .measuredBy(Plan.STANDARD.withTeeth(100).withPoints(240).withNoise(0.3)),
                kind,
                flank);
        Order found = spectrum.orders().stream()
                .filter(any -> any.order() == order)
                .findFirst()
                .orElseThrow();
        assertThat(found.amplitude()).isCloseTo(0.2, within(0.02));
        assertThat(found.mesh()).isFalse();
        assertThat(found.rivals()).isEmpty();
    }

    @Test
    void fourTeethFindTheOrderButCannotRuleOutItsNeighbours() {
        Spectrum spectrum = spectrum(
                SimulatedGear.perfect(Design.LEFT_HAND)
                        .with(new Fault.Waviness(83, 0.2, 0))
                        .measuredBy(Plan.STANDARD.withNoise(0.3)),
                TraceKind.PROFILE,
                Flank.LEFT);
        assertThat(spectrum.orders()).singleElement().satisfies(order -> {
            assertThat(order.order()).isEqualTo(83);
            assertThat(order.amplitude()).isCloseTo(0.2, within(0.02));
            assertThat(order.rivals()).contains(79, 87);
        });
        assertThat(spectrum.describe(83)).contains("ambiguous with 4 teeth");
        // Order 83 itself would pass; as order 87 it would not.
        assertThat(spectrum.margin(new Polyline(
                                List.of(new Point(30, 1), new Point(85, 1), new Point(85, 0.1), new Point(500, 0.1))))
                        .orElseThrow()
                        .room())
                .isCloseTo(-0.1, within(0.02));
    }

    @Test
    void noiseAndFormAloneGiveNoOrder() {
        SimulatedGear gear =
                SimulatedGear.perfect(Design.SPUR).with(new Fault.PressureAngle(0.1, 0.1), new Fault.ToolWear(10));
        assertThat(spectrum(gear.measuredBy(Plan.STANDARD.withNoise(0.3)), TraceKind.PROFILE, Flank.LEFT)
                        .orders())
                .isEmpty();
    }

    @Test
    void hobRunoutIsTheMeshOrder() {
        Order order = spectrum(
                        SimulatedGear.perfect(Design.SPUR).with(new Fault.HobRunout(5, 20)),
                        TraceKind.PROFILE,
                        Flank.RIGHT)
                .orders()
                .get(0);
        assertThat(order.order()).isEqualTo(30);
        assertThat(order.mesh()).isTrue();
        assertThat(order.amplitude()).isCloseTo(5 * Math.sin(Math.toRadians(20)), within(0.01));
    }

    @Test
    void aLimitCurveJudgesThePartAndOnlyThenIsTheSpectrumRun() {
        Inspection gear = read(SimulatedGear.good(Design.SPUR, 3).with(new Fault.Waviness(83, 0.5, 0)));
        assertThat(Waviness.isIn(analyse(gear, null).evaluation())).isFalse();
        GearResult judged = analyse(gear, part("waviness: {limit: [[10, 2], [60, 2], [60, 0.3], [400, 0.3]]}"));
        assertThat(value(judged, "Kwa", Flank.LEFT, null)).isCloseTo(-0.2, within(0.03));
        assertThat(value(judged, "Wga", Flank.RIGHT, null)).isCloseTo(0.5, within(0.03));
        assertThat(judged.evaluation().verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(judged.evaluation().warnings())
                .anyMatch(warning -> warning.contains("the rest of the waviness limit is not checked"));
        assertThat(analyse(gear, part("waviness: {lead_limit: [[10, 2], [400, 2]]}"))
                        .evaluation()
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }
}
