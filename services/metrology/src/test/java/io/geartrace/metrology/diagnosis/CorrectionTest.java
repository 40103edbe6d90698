package io.geartrace.metrology.diagnosis;

import static io.geartrace.metrology.analysis.Simulated.DESIGNS;
import static io.geartrace.metrology.analysis.Simulated.analyse;
import static io.geartrace.metrology.analysis.Simulated.part;
import static io.geartrace.metrology.analysis.Simulated.read;
import static io.geartrace.metrology.analysis.Simulated.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.gear.GearResult;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Finding;
import io.geartrace.model.geometry.GearGeometry;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.SimulatedGear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class CorrectionTest {
    private static final Plan PLAN = Plan.STANDARD.withPoints(100);

    /** The corrections that are advised, as the simulator's machine would take them. */
    public static List<Fault> applied(List<Correction> corrections) {
        return corrections.stream()
                .filter(Correction::advised)
                .<Fault>map(correction -> switch (correction.setting()) {
                    case HELIX_ANGLE -> new Fault.Helix(correction.amount());
                    case TAPER -> new Fault.Taper(-correction.amount());
                    case PRESSURE_ANGLE_LEFT -> new Fault.PressureAngle(correction.amount(), 0);
                    case PRESSURE_ANGLE_RIGHT -> new Fault.PressureAngle(0, correction.amount());
                    case INFEED -> new Fault.Infeed(-correction.amount());
                    case LEAD_CROWNING -> new Fault.Crowning(correction.amount());
                })
                .toList();
    }

    private static List<GearResult> gears(ProductionRun run, int count, PartSpecification part) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> analyse(read(run.measuredBy(PLAN).gear(number)), part))
                .toList();
    }

    static Stream<Object[]> errors() {
        return DESIGNS.stream()
                .flatMap(design -> Stream.of(1, -1)
                        .flatMap(sign -> Stream.of(
                                new Object[] {design, new Fault.Helix(0.05 * sign), "fHbm"},
                                new Object[] {design, new Fault.Taper(50 * sign), "fHbm"},
                                new Object[] {design, new Fault.PressureAngle(0.2 * sign, 0.25), "fHam"},
                                new Object[] {design, new Fault.Infeed(40 * sign), "Wk"})));
    }

    /** The correction comes from five scattering gears; what is left is seen on a gear with no scatter. */
    @ParameterizedTest
    @MethodSource("errors")
    void aCorrectionRemovesNineTenthsOfTheErrorOnBothFlanks(Design design, Fault error, String symbol) {
        SimulatedGear perfect = SimulatedGear.perfect(design).measuredBy(PLAN.withNoise(0));
        double span = value(analyse(perfect), "Wk", null, null);
        PartSpecification part = part("limits: {Wk: {lower: " + (span - 0.02) + ", upper: " + (span + 0.02) + "}}");
        List<Correction> corrections = ProcessDiagnosis.of(
                        gears(ProductionRun.of(design, "m", 7).with(List.of(error)), 5, part), 5)
                .corrections()
                .corrections();
        GearResult before = analyse(perfect.with(error));
        GearResult after = analyse(perfect.with(error).with(applied(corrections)));
        for (Flank flank : symbol.equals("Wk") ? new Flank[] {null} : Flank.values()) {
            double aim = flank == null ? span : 0;
            double left =
                    Math.abs((value(after, symbol, flank, null) - aim) / (value(before, symbol, flank, null) - aim));
            assertThat(left).isLessThan(0.1);
        }
    }

    /** An internal gear's flanks are those of an external one with the material on the other side. */
    @Test
    void anInternalGearGetsTheSameAngles() {
        Inspection external = read(SimulatedGear.perfect(Design.RIGHT_HAND)
                .with(new Fault.Helix(0.05), new Fault.PressureAngle(0.2, -0.1)));
        var gear = new GearGeometry(2.5, 42, 20, 20, null, 28, 107.5, null, true);
        List<Trace> traces = external.traces().stream()
                .filter(trace -> trace.kind() == TraceKind.PROFILE || trace.kind() == TraceKind.LEAD)
                .map(trace -> new Trace(
                        trace.kind(),
                        trace.tooth(),
                        trace.flank(),
                        null,
                        false,
                        trace.positions(),
                        Arrays.stream(trace.deviations()).map(e -> -e).toArray()))
                .toList();
        GearResult internal = analyse(
                new Inspection("", "", external.header(), gear, external.setup(), traces, List.of(), List.of(), null),
                null);
        Offsets offsets = Offsets.of(internal);
        assertThat(Adjustment.HELIX_ANGLE.cancelling(offsets, gear)).isCloseTo(-0.05, within(0.001));
        assertThat(Adjustment.PRESSURE_ANGLE_LEFT.cancelling(offsets, gear)).isCloseTo(-0.2, within(0.005));
        assertThat(Adjustment.PRESSURE_ANGLE_RIGHT.cancelling(offsets, gear)).isCloseTo(0.1, within(0.005));
    }

    @Test
    void theWordsFollowTheHandOfTheHelix() {
        Function<Design, String> advice =
                design -> analyse(SimulatedGear.perfect(design).with(new Fault.Helix(0.05)))
                        .evaluation()
                        .findings()
                        .get(0)
                        .advice();
        assertThat(advice.apply(Design.RIGHT_HAND)).startsWith("Make the right-hand helix angle 0.0500° smaller.");
        assertThat(advice.apply(Design.LEFT_HAND)).startsWith("Make the left-hand helix angle 0.0500° larger.");
        assertThat(advice.apply(Design.SPUR)).startsWith("Turn the helix 0.0500° toward the left hand.");
    }

    @Test
    void wearIsToldFromASettingByItsTrendAndEndsWithTheTool() {
        List<GearResult> gears = gears(ProductionRun.of(Design.SPUR, "m", 2).wearing(0.6, 20), 26, null);
        ProcessDiagnosis worn = ProcessDiagnosis.of(gears.subList(0, 20), 5);
        assertThat(worn.findings()).extracting(Finding::cause).containsExactly("tool-wear");
        assertThat(worn.corrections().corrections()).noneMatch(Correction::advised);
        ProcessDiagnosis changed = ProcessDiagnosis.of(gears, 5);
        assertThat(changed.gears()).hasSize(6);
        assertThat(changed.findings()).isEmpty();
    }

    @Test
    void aStableProcessIsLeftAloneAndAStepIsNotWear() {
        ProductionRun run = ProductionRun.of(Design.RIGHT_HAND, "m", 3);
        List<GearResult> gears = new ArrayList<>(gears(run, 10, null));
        assertThat(ProcessDiagnosis.of(gears, 5).findings()).isEmpty();
        assertThat(ProcessDiagnosis.of(gears, 5).corrections().corrections())
                .isNotEmpty()
                .noneMatch(Correction::advised);
        gears.addAll(gears(run.with(List.of(new Fault.PressureAngle(0.15, 0.15))), 10, null));
        assertThat(ProcessDiagnosis.of(gears, 5).findings())
                .extracting(Finding::cause)
                .containsExactly("pressure-angle");
    }
}
