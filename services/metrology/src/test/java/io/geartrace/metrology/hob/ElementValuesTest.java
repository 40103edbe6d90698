package io.geartrace.metrology.hob;

import static io.geartrace.metrology.hob.Hobs.edges;
import static io.geartrace.metrology.hob.Hobs.left;
import static io.geartrace.metrology.hob.Hobs.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.model.Flank;
import io.geartrace.model.evaluation.Characteristic;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.model.hob.HobRules;
import io.geartrace.model.inspection.Trace;
import io.geartrace.model.inspection.TraceKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementValuesTest {
    private static Characteristic only(String symbol, Trace trace) {
        return Hobs.judge(List.of(trace)).characteristics().stream()
                .filter(c -> c.symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void leadIsTakenFromEdgeToEdgeInOneTurnAndInThree() {
        Evaluation result = Hobs.judge(Hobs.lead(edges(61, k -> 0.5 * k)));

        assertThat(left(result, "fHF").value()).isCloseTo(0.5, within(0.01));
        assertThat(left(result, "FHF").value()).isCloseTo(6, within(0.01));
        assertThat(left(result, "FHF3").value()).isCloseTo(18, within(0.01));
    }

    @Test
    void twoTurnsLackNothingThatDin3968Asks() {
        Evaluation result =
                Hobs.judge(Hobs.inspection(Hobs.HOB, Hobs.lead(new double[25])), "A", HobRules.Deciding.ELEMENTS);

        assertThat(result.find("FHF3", Flank.LEFT, 1)).isEmpty();
        assertThat(result.verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void gashSpacingClosesRoundTheHob() {
        Trace index = trace(TraceKind.GASH_INDEX, 0, null, 1, 1, edges(12, k -> k));

        assertThat(only("ftN", index).value()).isEqualTo(11);
        assertThat(only("fuN", index).value()).isEqualTo(12);
        assertThat(only("FtN", index).value()).isEqualTo(11);
        assertThat(only("ftN", trace(TraceKind.GASH_INDEX, 0, null, 1, 1, new double[11]))
                        .note())
                .isEqualTo("11 readings for 12 gashes");
    }

    @Test
    void runoutNeedsTheWholeCircle() {
        double[] wave = edges(12, k -> 2 * Math.cos(2 * Math.PI * k / 12));

        assertThat(only("frp", trace(TraceKind.HUB_RUNOUT, 1, null, 0, 30, wave))
                        .value())
                .isCloseTo(4, within(1e-9));
        assertThat(only("fpa", trace(TraceKind.FACE_RUNOUT, 2, null, 0, 30, wave))
                        .verdict())
                .isEqualTo(Verdict.CONFORMING);
        assertThat(only("frk", trace(TraceKind.TIP_RUNOUT, 0, null, 0, 1.0 / 12, wave))
                        .achievedClass())
                .isEqualTo("AA");
        assertThat(only("frp", trace(TraceKind.HUB_RUNOUT, 1, null, 0, 15, wave))
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void cuttingFacesAndEdgesGiveTheirSlopeOrRange() {
        assertThat(only("fHN", trace(TraceKind.GASH_LEAD, 1, null, 0, 20, 0, -8, -16))
                        .value())
                .isCloseTo(40, within(1e-9));
        assertThat(only("FfN", trace(TraceKind.RAKE, 1, null, -3, 3, -5, 0, 9)).value())
                .isEqualTo(14);
        assertThat(only("FfS", trace(TraceKind.EDGE_PROFILE, 1, Flank.LEFT, -3, 3, -5, 4, 1))
                        .value())
                .isEqualTo(9);
    }

    @Test
    void teethMayOnlyBeThin() {
        Characteristic thin = only("fs", trace(TraceKind.TOOTH_THICKNESS, 0, null, 0, 0.25, -10, -30));
        Characteristic thick = only("fs", trace(TraceKind.TOOTH_THICKNESS, 0, null, 0, 0.25, 2, -30));

        assertThat(thin.value()).isEqualTo(-30);
        assertThat(thin.achievedClass()).isEqualTo("A");
        assertThat(thick.value()).isEqualTo(2);
        assertThat(thick.verdict()).isEqualTo(Verdict.NONCONFORMING);
    }
}
