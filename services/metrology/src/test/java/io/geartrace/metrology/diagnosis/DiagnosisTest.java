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
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Side;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.TestData;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static List<Finding> findings(Design design, Fault... faults) {
        return analyse(SimulatedGear.perfect(design).with(faults)).evaluation().findings();
    }

    private static Inspection keeping(SimulatedGear gear, Predicate<Trace> kept) {
        Inspection all = read(gear);
        return new Inspection(
                all.id(),
                all.format(),
                all.header(),
                all.geometry(),
                all.setup(),
                all.traces().stream().filter(kept).toList(),
                all.readings(),
                List.of(),
                null);
    }

    @ParameterizedTest
    @CsvSource({"0, 96, 9", "1, 300, 36", "2, 15, 2"})
    void eccentricityIsGivenWithItsAmountAndDirection(int design, int degrees, int tooth) {
        SimulatedGear gear = SimulatedGear.perfect(DESIGNS.get(design)).with(new Fault.Eccentricity(20, degrees));
        for (byte[] file : List.of(gear.traceSheet(), gear.mka())) {
            assertThat(analyse(read(file), null).evaluation().findings())
                    .extracting(Finding::summary)
                    .containsExactly("The blank was mounted 20.0 µm off centre: the teeth lie toward tooth " + tooth
                            + ", " + degrees + "° from tooth 1.");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eccentricityAndWobbleAreSeparatedOnHelicalGears(int design) {
        GearResult result = analyse(SimulatedGear.perfect(DESIGNS.get(design))
                .with(new Fault.Eccentricity(20, 40), new Fault.Wobble(15, 250)));
        assertThat(value(result, "ecc", null, null)).isCloseTo(20, within(0.2));
        assertThat(value(result, "eccr", null, null)).isCloseTo(20, within(0.2));
        assertThat(value(result, "eccAngle", null, null)).isCloseTo(40, within(0.5));
        assertThat(value(result, "wob", null, null)).isCloseTo(15, within(0.2));
    }

    @Test
    void eachCauseIsGivenWithItsAmount() {
        // A lean of 10 µm in 20 mm, on a diameter of 60 mm.
        assertThat(findings(Design.SPUR, new Fault.Wobble(10, 30)).get(0).summary())
                .contains("30.0 µm");
        assertThat(findings(Design.LEFT_HAND, new Fault.HobRunout(15, 70))
                        .get(0)
                        .summary())
                .containsAnyOf("29.9 µm", "30.0 µm");
        assertThat(findings(Design.SPUR, new Fault.FeedMarks(3, 80)).get(0).summary())
                .matches("Feed marks 9\\.\\d µm deep, every 3.00 mm.");
        assertThat(findings(Design.SPUR, new Fault.ThreadError(5, 9)).get(0).summary())
                .contains("5 starts")
                .contains("9.0 µm");
        assertThat(findings(Design.SPUR, new Fault.Damage(5, Side.RIGHT, 15, 0.5))
                        .get(0)
                        .summary())
                .startsWith("Tooth 5, right flank: a nick or dirt");
        assertThat(findings(Design.SPUR, new Fault.Damage(8, Side.LEFT, -15, 0.5)))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.summary())
                            .startsWith("Tooth 8, left flank")
                            .endsWith("is missing.");
                    assertThat(finding.evidence()).contains("the index", "its profile", "its lead");
                });
    }

    @Test
    void reliefAndCrowningThatThePartDoesNotDeclareAreNotTakenForTheHob() {
        for (double length : new double[] {1, 2, 3, 4}) {
            assertThat(findings(Design.SPUR, new Fault.TipRelief(25, length), new Fault.Crowning(15)))
                    .extracting(Finding::cause)
                    .doesNotContain("hob-runout", "feed-marks", "damage-or-dirt");
        }
    }

    @Test
    void whatTheDataCannotTellApartIsSaid() {
        SimulatedGear tapered = SimulatedGear.perfect(Design.SPUR).with(new Fault.Taper(40));
        assertThat(analyse(keeping(tapered, trace -> trace.flank() == Flank.LEFT), null)
                        .evaluation()
                        .findings())
                .extracting(Finding::cause)
                .containsExactly("helix-or-taper");
        assertThat(analyse(keeping(tapered, trace -> trace.tooth() == 1), null)
                        .evaluation()
                        .findings()
                        .get(0)
                        .evidence())
                .contains("cannot be told from wobble");
        assertThat(findings(Design.SPUR, new Fault.ToolWear(15)).get(0).evidence())
                .contains("A worn tool does the same");
    }

    @Test
    void aFaultOfTheTablesDriveIsNotCalledEccentricity() {
        assertThat(findings(Design.SPUR, new Fault.Waviness(1, 15, 0)))
                .extracting(Finding::cause)
                .containsExactly("hidden-runout");
    }

    @Test
    void slopesAreTakenFromTheMiddleOfTheirLimits() {
        Inspection gear = read(SimulatedGear.perfect(Design.SPUR).with(new Fault.Helix(0.03)));
        assertThat(analyse(gear, null).evaluation().findings())
                .extracting(Finding::cause)
                .containsExactly("helix-angle");
        assertThat(analyse(gear, part("limits: {fHb: {lower: 4, upper: 16}}"))
                        .evaluation()
                        .findings())
                .isEmpty();
    }

    /** The runout table is the tester's own; its first harmonic is worked out here, by the Fourier sum. */
    @Test
    void theRealWheelHasHiddenRunout() {
        Inspection wheel = read(TestData.bytes("klingelnberg/wheel.mka"));
        GearResult result = analyse(wheel, null);
        double[] runout = wheel.traces(TraceKind.RUNOUT).get(0).deviations();
        double harmonic = 2.0
                / 52
                * Math.hypot(
                        IntStream.range(0, 52)
                                .mapToDouble(i -> runout[i] * Math.cos(2 * Math.PI * i / 52))
                                .sum(),
                        IntStream.range(0, 52)
                                .mapToDouble(i -> runout[i] * Math.sin(2 * Math.PI * i / 52))
                                .sum());
        assertThat(harmonic).isCloseTo(1.32, within(0.01));
        assertThat(value(result, "eccr", null, null)).isCloseTo(harmonic, within(0.15));
        assertThat(value(result, "ecc", null, null)).isCloseTo(10.1, within(0.1));
        assertThat(result.evaluation().findings())
                .extracting(Finding::cause)
                .contains("hidden-runout")
                .doesNotContain("eccentric-blank");
    }
}
