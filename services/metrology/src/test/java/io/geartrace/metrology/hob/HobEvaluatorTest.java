package io.geartrace.metrology.hob;

import static io.geartrace.metrology.hob.Hobs.HOB;
import static io.geartrace.metrology.hob.Hobs.action;
import static io.geartrace.metrology.hob.Hobs.edges;
import static io.geartrace.metrology.hob.Hobs.judge;
import static io.geartrace.metrology.hob.Hobs.left;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.metrology.tolerance.Standard;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Provenance;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.geometry.HobGeometry;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.hob.HobRules.Deciding;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.TraceKind;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.tolerance.Confirmation;
import io.geartrace.model.tolerance.Interval;
import io.geartrace.model.tolerance.ToleranceTable;
import io.geartrace.simulator.hob.HobFault;
import io.geartrace.simulator.hob.SimulatedHob;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HobEvaluatorTest {
    private static final Inspection PERFECT =
            Hobs.inspection(HOB, Hobs.and(action(new double[30]), Hobs.lead(new double[40])));

    @Test
    void everyPrintedLimitOfDin3968HoldsOverItsWholeModuleRange() {
        Pattern printed =
                Pattern.compile("DIN 3968,class=(\\w+);m=([\\d.]+)\\.\\.([\\d.]+),item \\d+ (\\w+)[^,]*,(\\d+),.*");
        List<String> rows = new String(TestData.bytes("standards.csv"), StandardCharsets.UTF_8)
                .lines()
                .filter(row -> row.startsWith("DIN 3968"))
                .toList();
        Standard din = Tolerances.builtIn().standard("din-3968");

        assertThat(rows).hasSize(372).allSatisfy(row -> {
            Matcher cell = printed.matcher(row);
            assertThat(cell.matches()).isTrue();
            for (double module :
                    new double[] {Double.parseDouble(cell.group(2)) + 0.001, Double.parseDouble(cell.group(3))}) {
                var hob = new HobGeometry(module, 20, 1, 12, 400, false, null, null, null);
                assertThat(din.limits(hob, cell.group(1)).get(cell.group(4)).amount())
                        .isEqualTo(Double.parseDouble(cell.group(5)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "ELEMENTS, CONFORMING, AA",
        "EITHER, CONFORMING, AA",
        "LINE_OF_ACTION, NONCONFORMING, B",
        "BOTH, NONCONFORMING, B",
        "MEASURED, NONCONFORMING, B"
    })
    void aProfileErrorPassesTheLeadTestAndFailsTheLineOfAction(Deciding decide, Verdict verdict, String achieved) {
        var hob = new SimulatedHob(Hobs.DESIGN, "T", 1)
                .fault(HobFault.PRESSURE_ANGLE, 14)
                .fault(HobFault.EDGE_SCATTER, 0.3)
                .probing(SimulatedHob.Probing.LINE_OF_ACTION, SimulatedHob.Probing.LEAD);

        Evaluation result = judge(Hobs.read(hob), "A", decide);

        assertThat(left(result, "fHF").achievedClass()).isEqualTo("AA");
        assertThat(left(result, "FHF").achievedClass()).isEqualTo("AA");
        assertThat(left(result, "Fe").achievedClass()).isEqualTo("B");
        assertThat(left(result, "Fe").verdict())
                .isEqualTo(verdict.fails() ? Verdict.NONCONFORMING : Verdict.NOT_JUDGED);
        assertThat(result.warnings().stream().anyMatch(text -> text.contains("outside the limit, but not deciding")))
                .isEqualTo(!verdict.fails());
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.achievedClass()).isEqualTo(achieved);
    }

    @Test
    void aGroupThatShouldDecideMustBeThere() {
        Inspection actionAlone = Hobs.inspection(HOB, action(new double[30]));

        assertThat(judge(actionAlone, "A", Deciding.MEASURED).verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(judge(actionAlone, "A", Deciding.EITHER).verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(judge(actionAlone, "A", Deciding.BOTH).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge(actionAlone, "A", Deciding.ELEMENTS).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge(Hobs.lead(new double[40])).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aTestThatThePartRequiresMustBeThere() {
        var part = Hobs.required("A", Deciding.MEASURED)
                .withHob(new HobRules(Deciding.MEASURED, null, List.of(TraceKind.RAKE)));

        Evaluation result = HobEvaluator.evaluate(PERFECT, part, Tolerances.builtIn());

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings()).anyMatch(text -> text.contains("requires the test rake"));
    }

    @Test
    void classDSetsNoLimitOnTheLineOfAction() {
        Inspection rough = Hobs.inspection(HOB, Hobs.and(action(edges(30, k -> 5 * k)), Hobs.lead(new double[40])));

        assertThat(judge(rough, "C", Deciding.BOTH).verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(judge(rough, "C", Deciding.BOTH).achievedClass()).isEqualTo("D");
        assertThat(judge(rough, "D", Deciding.BOTH).verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void aModuleOutsideTheTableNeverPasses() {
        var fine = new HobGeometry(0.5, 20, 1, 12, 32, false, null, null, null);

        Evaluation result = judge(
                Hobs.inspection(fine, Hobs.bothFlanks(TraceKind.LINE_OF_ACTION, 0, Hobs.STEP / 6, new double[30])),
                "A",
                Deciding.MEASURED);

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings()).anyMatch(text -> text.contains("outside the range of DIN 3968"));
    }

    @Test
    void limitsStayUnconfirmedUntilSomebodyConfirmsThem() {
        var part = Hobs.required("A", Deciding.BOTH);
        Tolerances confirmed = Tolerances.builtIn().confirmed("din-3968", new Confirmation("quality", Instant.EPOCH));

        assertThat(HobEvaluator.evaluate(PERFECT, part, Tolerances.builtIn()).warnings())
                .singleElement()
                .asString()
                .contains("fe, Fe, FHF", "unconfirmed");
        Evaluation result = HobEvaluator.evaluate(PERFECT, part, confirmed);
        assertThat(result.warnings()).isEmpty();
        assertThat(left(result, "Fe").limitSource()).contains("confirmed by quality");
    }

    @Test
    void aPlantsOwnTableCanLimitThreeTurns() {
        var row = new ToleranceTable.Row(
                "FHF3",
                "1",
                Interval.ANY,
                Interval.ANY,
                Interval.ANY,
                Interval.ANY,
                Limits.atMost(10),
                Provenance.STATED);
        Tolerances tolerances =
                Tolerances.builtIn().with(new ToleranceTable("maker", "Maker", List.of("1"), List.of(row)));
        var part = Hobs.required("A", Deciding.ELEMENTS).withAccuracy(new Accuracy("maker", "1"));
        Function<double[], Verdict> verdict =
                lead -> HobEvaluator.evaluate(Hobs.inspection(HOB, Hobs.lead(lead)), part, tolerances)
                        .verdict();

        assertThat(verdict.apply(edges(40, k -> 0.25 * k))).isEqualTo(Verdict.CONFORMING);
        assertThat(verdict.apply(edges(40, k -> 0.3 * k))).isEqualTo(Verdict.NONCONFORMING);
        assertThat(verdict.apply(new double[30])).isEqualTo(Verdict.INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource({"0.5, INCOMPLETE", "1.4, CONFORMING", "2, INCOMPLETE"})
    void readingsThatDoNotFitTheHobsEdgesAreDoubted(double edgesPerStep, Verdict verdict) {
        Evaluation result =
                judge(Hobs.bothFlanks(TraceKind.LINE_OF_ACTION, 0, edgesPerStep * Hobs.STEP, new double[60]));

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.warnings()).anyMatch(text -> text.contains("check the module, starts and gashes"));
    }

    @Test
    void whatTheVerdictDoesNotCoverIsNamed() {
        Inspection actionOnly = Hobs.inspection(HOB, action(new double[30]));
        var limited = PartSpecificationReader.read("part: H\nlimits: {fe: 5, FHF: 8}".getBytes(StandardCharsets.UTF_8));

        assertThat(Hobs.judge(actionOnly, "D", Deciding.MEASURED).warnings())
                .anyMatch(warning -> warning.contains("Class D limits none"));
        assertThat(HobEvaluator.evaluate(actionOnly, limited, Tolerances.builtIn())
                        .warnings())
                .anyMatch(warning -> warning.contains("does not cover FHF:"));
    }
}
