package io.geartrace.metrology;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Inspections whose values all meet their limits, and that must not pass without a word. */
class DoubtTest {
    private static final String CLASS_6 = "accuracy: {standard: \"iso-1328-1:2013\", class: 6}\n";

    @Test
    void runoutFromTheIndexThatBreaksTheClassIsNamed() {
        // The spaces open and close by 44 µm, and a ball rises by about that over 2·tan 20°. Fp is 22, within class 6.
        Sheet oval = Sheet.iso().index(Flank.LEFT, wave(11)).index(Flank.RIGHT, wave(-11));
        Sheet round = Sheet.iso().index(Flank.LEFT, wave(2)).index(Flank.RIGHT, wave(-2));

        assertThat(oval.evaluate(CLASS_6).warnings())
                .singleElement()
                .asString()
                .contains("Runout Fr is", "over the 23 µm of class 6");
        assertThat(oval.evaluate(CLASS_6 + "plan: {runout: true}").verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(oval.evaluate(CLASS_6 + "limits: {Fr: none}").warnings()).isEmpty();
        assertThat(round.evaluate(CLASS_6).warnings()).isEmpty();
    }

    @Test
    void aLimitWithNoValueIsNamedUnlessAPlanLeavesItOut() {
        Sheet sheet = Sheet.asMeasured().profile(x -> 0);
        String limited = CLASS_6 + "limits: {MdK: {lower: 64, upper: 65}}\n";

        assertThat(sheet.evaluate(limited).warnings())
                .singleElement()
                .asString()
                .contains("does not cover MdK");
        assertThat(sheet.evaluate(limited + "plan: {profile: 1, flanks: [left]}")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFaceWidthInTheWrongUnitGivesNoSlope() {
        Sheet sheet = Sheet.asMeasured().with("face_width", 0.787).lead(1, Flank.LEFT, x -> x);
        Evaluation result = sheet.evaluate();

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Sheet.first(result, "fHb").value()).isNull();
        assertThat(sheet.without("lead_from", "lead_to").evaluate().warnings())
                .anyMatch(warning -> warning.contains("far longer than the face width"));
    }

    @Test
    void diametersAreNotTakenForRollLengths() {
        Evaluation result = Sheet.asMeasured()
                .without("tip_diameter", "profile_from", "profile_to")
                .trace("profile,1,left", 57, 64, 200, x -> 0)
                .evaluate(CLASS_6);

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("positions are roll lengths"));
    }

    @Test
    void aRangeThatPassesTheTipOrStaysFarFromItIsNamed() {
        assertThat(Sheet.iso()
                        .with("tip_diameter", 60)
                        .profile(x -> 0)
                        .evaluate()
                        .warnings())
                .anyMatch(warning -> warning.contains("runs past the tip"));
        assertThat(Sheet.iso()
                        .without("tip_diameter", "profile_from", "profile_to")
                        .trace("profile,1,left", 4.5, 7.5, 200, x -> 0)
                        .evaluate()
                        .warnings())
                .anyMatch(warning -> warning.contains("ends far short of a standard tip"));
    }

    @Test
    void rollAnglesThatPassForRollLengthsAreQueried() {
        assertThat(Sheet.asMeasured()
                        .without("profile_from", "profile_to")
                        .trace("profile,1,left", 9, 31, 200, x -> 0)
                        .evaluate()
                        .warnings())
                .anyMatch(warning -> warning.contains("more than a module past the tip"));
    }

    @Test
    void aClassThatJudgesNothingSaysSo() {
        assertThat(Sheet.asMeasured()
                        .profile(x -> 0)
                        .evaluate("accuracy: {standard: din-3968, class: A}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("judges nothing: DIN 3968");
    }

    private static double[] wave(double amplitude) {
        return IntStream.range(0, 30)
                .mapToDouble(i -> amplitude * Math.sin(2 * Math.PI * i / 30))
                .toArray();
    }
}
