package io.geartrace.metrology.hob;

import static io.geartrace.metrology.hob.Hobs.HOB;
import static io.geartrace.metrology.hob.Hobs.STEP;
import static io.geartrace.metrology.hob.Hobs.action;
import static io.geartrace.metrology.hob.Hobs.edges;
import static io.geartrace.metrology.hob.Hobs.judge;
import static io.geartrace.metrology.hob.Hobs.left;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.hob.HobRules.Deciding;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineOfActionTest {
    @Test
    void aRampRisesOverTheWholeStepsInAContactRegion() {
        // 17.543 mm hold 23 steps of 0.738 mm.
        Evaluation result = judge(action(edges(40, k -> 7 - 0.5 * k)));

        assertThat(left(result, "fe").value()).isCloseTo(0.5, within(0.01));
        assertThat(left(result, "Fe").value()).isCloseTo(11.5, within(0.01));
        assertThat(result.settings())
                .contains(
                        new Setting("Line of action", "measured along the line"),
                        new Setting("Contact region", "17.543 mm"));
    }

    @Test
    void aWaveOnceATurnGivesItsChordAndItsHeight() {
        Evaluation result = judge(action(edges(30, k -> 6 * Math.sin(2 * Math.PI * k / 12))));

        assertThat(left(result, "fe").value()).isCloseTo(3, within(0.01));
        assertThat(left(result, "Fe").value()).isCloseTo(12, within(0.01));
        assertThat(left(result, "fe").achievedClass()).isEqualTo("AA");
        assertThat(result.achievedClass()).isEqualTo("A");
        assertThat(result.verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void edgesFurtherApartThanAContactRegionDoNotAddUp() {
        assertThat(left(judge(action(edges(40, k -> k == 5 ? 4 : k == 29 ? -3 : 0))), "Fe")
                        .value())
                .isCloseTo(4, within(0.01));
        assertThat(left(judge(action(edges(40, k -> k == 5 ? 4 : k == 28 ? -3 : 0))), "Fe")
                        .value())
                .isCloseTo(7, within(0.01));
    }

    @Property(seed = "5", tries = 100)
    void theRegionsRangeIsTheLargestDifferenceOfAnyTwoEdgesInItWhateverTheOffset(@ForAll long seed) {
        var random = new Random(seed);
        double[] values = edges(25 + random.nextInt(40), k -> 3 * random.nextGaussian());
        double expected = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = i; j < Math.min(values.length, i + 24); j++) {
                expected = Math.max(expected, Math.abs(values[i] - values[j]));
            }
        }

        assertThat(left(judge(action(edges(values.length, k -> values[(int) k] + 100))), "Fe")
                        .value())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void thePartSetsTheContactRegion() {
        var part = PartSpecification.of("H", "A").withHob(new HobRules(Deciding.MEASURED, 10.2 * STEP, List.of()));

        Evaluation result =
                HobEvaluator.evaluate(Hobs.inspection(HOB, action(edges(15, k -> k))), part, Tolerances.builtIn());

        assertThat(left(result, "Fe").value()).isCloseTo(10, within(0.01));
        assertThat(result.verdict()).isEqualTo(Verdict.NOT_JUDGED);
        assertThat(result.achievedClass()).isEqualTo("AA");
    }

    @Test
    void aTraceShorterThanAContactRegionIsIncomplete() {
        Evaluation result = judge(action(new double[24]));

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.achievedClass()).isNull();
        assertThat(left(result, "Fe").value()).isNull();
        assertThat(result.warnings())
                .anyMatch(text -> text.contains("16.97 mm long, shorter than a contact region of 17.54 mm"));
        assertThat(judge(action(new double[25])).verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void anEdgeWithoutAReadingCanFailButNotPass() {
        assertThat(judge(action(edges(30, k -> k == 9 ? Double.NaN : 0))).verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge(action(edges(30, k -> k == 9 ? Double.NaN : k))).verdict())
                .isEqualTo(Verdict.NONCONFORMING);
    }

    @Test
    void everyFlankOfEveryStartIsNeeded() {
        var twoStarts = new HobGeometry(3, 20, 2, 12, 90, false, null, null, null);

        Evaluation result = judge(
                Hobs.inspection(twoStarts, Hobs.bothFlanks(TraceKind.LINE_OF_ACTION, 0, 2 * STEP, new double[14])),
                "A",
                Deciding.MEASURED);

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings())
                .anyMatch(text -> text.contains("left flank of start 2, right flank of start 2"))
                .anyMatch(text -> text.contains("single-start hobs"));
    }

    @Test
    void composesLeadAndProfileWithOppositeSensesOnTheTwoFlanks() {
        // Per edge, the lead gains 0.2·cos γb, and the contact climbs 0.738·sin 20° mm on the right flank.
        var profile = Hobs.bothFlanks(TraceKind.EDGE_PROFILE, -3.3, 6.6, -3.3, 3.3);

        Evaluation result = judge(Hobs.and(Hobs.lead(edges(49, k -> 0.2 * k)), profile));

        assertThat(result.find("Fe", Flank.RIGHT, 1).orElseThrow().value())
                .isCloseTo(23 * (0.252422 + 0.187782), within(0.01));
        assertThat(left(result, "Fe").value()).isCloseTo(23 * (0.252422 - 0.187782), within(0.01));
        assertThat(result.settings()).contains(new Setting("Line of action", "composed from lead and edge profile"));
    }

    @Test
    void aCompositionFindsAFaultAnywhereAlongTheHob() {
        var flat = Hobs.bothFlanks(TraceKind.EDGE_PROFILE, -3, 6, 0, 0);

        assertThat(left(judge(Hobs.and(Hobs.lead(edges(73, k -> k == 70 ? 10 : 0)), flat)), "Fe")
                        .value())
                .isCloseTo(9.389, within(0.01));
    }

    @Test
    void aShortProfileCannotBeComposed() {
        Evaluation result =
                judge(Hobs.and(Hobs.lead(new double[49]), Hobs.bothFlanks(TraceKind.EDGE_PROFILE, -2, 4, 0, 0)));

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(left(result, "Fe").note()).contains("4.00 mm of the 6.00 mm");
    }

    @Test
    void theComposedLineOfASimulatedHobAgreesWithItsMeasuredOne() {
        var hob = new SimulatedHob(Hobs.DESIGN, "T", 3)
                .fault(HobFault.ECCENTRICITY, 8)
                .fault(HobFault.RAKE, 1)
                .fault(HobFault.THREAD_LEAD, 3);
        Evaluation measured = judge(Hobs.read(hob), "A", Deciding.MEASURED);
        Evaluation composed = judge(
                Hobs.read(hob.probing(SimulatedHob.Probing.LEAD, SimulatedHob.Probing.EDGE_PROFILE)),
                "A",
                Deciding.MEASURED);

        for (Flank flank : Flank.values()) {
            for (String symbol : List.of("fe", "Fe")) {
                assertThat(composed.find(symbol, flank, 1).orElseThrow().value())
                        .isCloseTo(measured.find(symbol, flank, 1).orElseThrow().value(), within(0.1));
            }
        }
    }
}
