package io.geartrace.metrology;

import static io.geartrace.metrology.Sheet.first;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import io.geartrace.model.inspection.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementTest {
    /** For this gear: fHα ±7, ffα 8.5, Fα 11. */
    private static final String CLASS_6 = "accuracy: {standard: 'iso-1328-1:2013', class: 6}\n";

    private static Sheet sloped(double slope) {
        return Sheet.asMeasured().profile(x -> slope * x / 9.5);
    }

    @ParameterizedTest
    @CsvSource({"3.74, 5, conforming", "-7, 6, conforming", "7.01, 7, nonconforming", "45, >11, nonconforming"})
    void limitsAndClassAchieved(double slope, String achieved, String verdict) {
        Evaluation result = sloped(slope).evaluate(CLASS_6);

        assertThat(first(result, "fHa").limits()).isEqualTo(Limits.plusMinus(7));
        assertThat(result.achievedClass()).isEqualTo(achieved);
        assertThat(result.verdict().code()).isEqualTo(verdict);
    }

    @Test
    void withoutLimitsNothingIsJudged() {
        assertThat(sloped(3).evaluate().verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    @Test
    void thePartOverridesItsClassByFlankAndBySide() {
        assertThat(first(sloped(5).evaluate(CLASS_6 + "limits: {fHa: {lower: -4, upper: 6, left: {upper: 4}}}"), "fHa")
                        .limits())
                .isEqualTo(new Limits(-4.0, 4.0));
        assertThat(first(sloped(5).evaluate(CLASS_6 + "limits: {fHa: {upper: 9}}"), "fHa")
                        .limits())
                .isEqualTo(new Limits(-7.0, 9.0));
        assertThat(first(sloped(5).evaluate(CLASS_6 + "limits: {fHa: {right: 1}, Fa: 9}"), "fHa")
                        .limits())
                .isEqualTo(Limits.plusMinus(7));
        assertThat(sloped(9).evaluate(CLASS_6 + "limits: {fHa: none}").verdict())
                .isEqualTo(Verdict.CONFORMING);
        assertThat(sloped(9)
                        .evaluate(CLASS_6.replace("}", ", classes: {fHa: 7}}"))
                        .verdict())
                .isEqualTo(Verdict.CONFORMING);
    }

    @ParameterizedTest
    @CsvSource({
        "guard-band, 6, conforming",
        "guard-band, 6.1, undecided",
        "guard-band, -7.9, undecided",
        "guard-band, 8.1, nonconforming",
        "probability-95, 6.1, conforming",
        "probability-95, 6.2, undecided",
        "probability-95, 7.9, nonconforming",
        "simple, 6.9, conforming"
    })
    void aValueInTheGuardBandIsUndecided(String rule, double slope, String verdict) {
        assertThat(sloped(slope)
                        .evaluate(CLASS_6 + "uncertainty: {fHa: 1}\ndecision: " + rule)
                        .verdict()
                        .code())
                .isEqualTo(verdict);
    }

    @Test
    void aClassOutsideItsStandardsRangeIsSaidAndNeverPassed() {
        Evaluation narrow =
                sloped(1).with("face_width", 3).without("lead_from", "lead_to").evaluate(CLASS_6);
        Evaluation untabled =
                sloped(1).lead(1, Flank.LEFT, z -> 0).evaluate("accuracy: {standard: din-3962, class: 9}");

        assertThat(narrow.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(narrow.warnings()).anyMatch(warning -> warning.contains("face width of 3 is outside the range"));
        assertThat(first(untabled, "Fb").verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(untabled.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aGeometryThatContradictsThePartIsNeverPassed() {
        Evaluation result = sloped(1).evaluate(CLASS_6 + "geometry: {module: 2, teeth: 31}");

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings().get(0)).contains("number of teeth is 30 in the file and 31 in the specification");
        assertThat(sloped(1)
                        .evaluate(CLASS_6 + "geometry: {diametral_pitch: 12.7, teeth: 30, helix_angle: 0}")
                        .verdict())
                .isEqualTo(Verdict.CONFORMING);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan: {profile: 1, flanks: [left]} | conforming",
                "plan: {profile: 1} | incomplete",
                "plan: {profile: 3, flanks: [left]} | incomplete",
                "plan: {index: true} | incomplete",
                "plan: {runout: true} | incomplete",
                "plan: {values: [MdK]} | incomplete",
                "limits: {Fp: 20} | incomplete",
                "limits: {Sb: 5} | incomplete",
                "limits: {Fbm: 5} | incomplete",
                "limits: {fKo: {lower: -9, upper: -5}} | incomplete",
                "kchart: {lead: {tolerance: 8}} | incomplete",
                "limits: {MdK: {lower: 64, upper: 65}} | conforming"
            })
    void missingDataIsIncomplete(String requirement, String verdict) {
        assertThat(sloped(1).evaluate(CLASS_6 + requirement).verdict().code()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"7.000001, conforming", "7.001, nonconforming"})
    void theLastDigitOfAFileDoesNotFailAValueOnItsLimit(double slope, String verdict) {
        Sheet sheet = Sheet.asMeasured().profile(x -> slope * x / 9.5);

        assertThat(sheet.evaluate(CLASS_6).verdict().code()).isEqualTo(verdict);
    }

    @Test
    void aTraceWithNoFlankIsNotDroppedSilently() {
        Inspection sheet = sloped(1).inspection();
        Trace left = sheet.traces().get(0);
        List<Trace> traces =
                List.of(left, new Trace(left.kind(), 2, null, null, false, left.positions(), left.deviations()));
        var both = new Inspection(
                "id",
                sheet.format(),
                sheet.header(),
                sheet.geometry(),
                sheet.setup(),
                traces,
                List.of(),
                List.of(),
                null);

        assertThat(Metrology.evaluate(both, Sheet.part(CLASS_6), Tolerances.builtIn())
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aSizeIsJudgedByTheLimitsOfAnother() {
        // STplus: z 16, mn 4.5, x 0.1818 has a span of 34.779 over 3 teeth and 84.660 over 8 mm balls.
        String part =
                "geometry: {module: 4.5, teeth: 16, pressure_angle: 20, face_width: 14}\nsize: {ball_diameter: 8, span_teeth: 3}\n";

        Evaluation result = judge(
                part + "limits: {Wk: {nominal: 34.8, lower: -0.02, upper: 0}}",
                reading("MdK", 84.66, "mm", Limits.NONE));

        assertThat(first(result, "Wk").value()).isCloseTo(34.779, within(0.001));
        assertThat(result.verdict()).isEqualTo(Verdict.NONCONFORMING);
    }

    @Test
    void thePartsLimitsOfASizeHoldForItsExtremesToo() {
        Reading least = reading("Wkmin", 34.77, "mm", new Limits(34.0, 35.0));

        assertThat(judge("limits: {Wk: {lower: 34.78, upper: 34.8}}", least).verdict())
                .isEqualTo(Verdict.NONCONFORMING);
    }

    @Test
    void aSpanOverOtherTeethThanTheDrawingsIsConverted() {
        Inspection spanned =
                sloped(1).with("span_teeth", 3, "measured_span", 15.6).inspection();

        Evaluation result = Metrology.evaluate(
                spanned,
                Sheet.part("size: {span_teeth: 4}\nlimits: {Wk: {lower: 21.45, upper: 21.55}}"),
                Tolerances.builtIn());

        assertThat(first(result, "Wk").value())
                .isCloseTo(15.6 + 2 * Math.PI * Math.cos(Math.toRadians(20)), within(1e-9));
        assertThat(result.verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void runoutFromTheIndexIsJudgedByAClassOnlyWhereThePlanAsksForIt() {
        Sheet indexed = Sheet.iso().index(Flank.LEFT, new double[30]).index(Flank.RIGHT, new double[30]);

        assertThat(first(indexed.evaluate(CLASS_6), "Fr").verdict()).isEqualTo(Verdict.NOT_JUDGED);
        assertThat(first(indexed.evaluate(CLASS_6 + "plan: {runout: true}"), "Fr")
                        .upper())
                .isEqualTo(23);
        assertThat(indexed.evaluate(CLASS_6 + "limits: {Fr: 30}").achievedClass())
                .isEqualTo("1");
    }

    @Test
    void bareReadingsAreJudgedByThePartsLimitsElseByTheirOwn() {
        Reading bore = reading("Bore", 20.03, "mm", new Limits(20.0, 20.02));

        assertThat(judge("", bore).verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(judge("readings: {Bore: {lower: 20, upper: 20.05}}", bore).verdict())
                .isEqualTo(Verdict.CONFORMING);
        assertThat(judge("", reading("Bore", null, "mm", bore.limits())).verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge("limits: {Fr: 20}", reading("Fr", 0.021, "mm", Limits.NONE))
                        .verdict())
                .isEqualTo(Verdict.NONCONFORMING);
        assertThat(judge("limits: {Fr: 20}", reading("Fr", 0.021, "", Limits.NONE))
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge("limits: {fp: 6}", reading("fp", -7.0, "um", Limits.NONE))
                        .verdict())
                .isEqualTo(Verdict.NONCONFORMING);
    }

    @ParameterizedTest
    @CsvSource({"3.7, false", "3.6, false", "3.5, true", "-3.7, true"})
    void aDifferenceFromTheTestersPrintoutIsFlaggedBeyondItsRounding(double printed, boolean flagged) {
        Evaluation result =
                besideTrace(new Reading("fHa", Flank.LEFT, 1, null, printed, "um", Limits.NONE, false, null));

        assertThat(first(result, "fHa").testerValue()).isEqualTo(printed);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("the tester printed")))
                .isEqualTo(flagged);
    }

    @Test
    void theTestersValueOfAToothWithoutATraceStillFailsThePart() {
        Evaluation result = besideTrace(new Reading("fHa", Flank.LEFT, 11, null, 9.0, "um", Limits.NONE, false, null));

        assertThat(result.find("fHa", Flank.LEFT, 11).orElseThrow().verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(result.verdict()).isEqualTo(Verdict.NONCONFORMING);
        Sheet.assertValue(result, "fHam", (3.74 + 9) / 2);
    }

    @Test
    void aTestersResultsDoNotPassOnWhatTheyLack() {
        String part = "limits: {fHa: 7, Fr: 20}\n";
        var slope = new Reading("fHa", Flank.LEFT, 1, null, 3.0, "um", Limits.NONE, false, null);

        assertThat(judge(part, slope).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge(part, slope).warnings()).containsExactly("The part has limits for Fr, and there is no value.");
        assertThat(judge("limits: {fHa: 7}", slope).verdict()).isEqualTo(Verdict.CONFORMING);
        assertThat(judge("limits: {fHa: 7}\nkchart: {lead: {tolerance: 8}}", slope)
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(judge(part + "plan: {profile: 1, flanks: [left]}", slope).warnings())
                .isEmpty();
        assertThat(judge(part, reading("Fr", 12.0, "um", Limits.NONE)).warnings())
                .as("a gauge measures one thing")
                .isEmpty();
    }

    private static Evaluation besideTrace(Reading printed) {
        Inspection traced = sloped(3.74).inspection();
        return Metrology.evaluate(traced.joinedWith(bare(printed)), Sheet.part(CLASS_6), Tolerances.builtIn());
    }

    private static Evaluation judge(String part, Reading reading) {
        return Metrology.evaluate(bare(reading), Sheet.part(part), Tolerances.builtIn());
    }

    private static Inspection bare(Reading reading) {
        return Inspection.ofReadings("id", "gauge", Header.EMPTY, List.of(reading));
    }

    private static Reading reading(String symbol, @Nullable Double value, String unit, Limits limits) {
        return new Reading(symbol, null, null, null, value, unit, limits, false, null);
    }
}
