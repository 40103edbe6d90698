package io.geartrace.model.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Flank;
import io.geartrace.model.Json;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static Characteristic tooth(String symbol, Nature nature, int tooth, double value) {
        return Characteristic.of(symbol, nature, Flank.LEFT, tooth, value, Units.MICROMETRE);
    }

    private static Evaluation evaluation(Characteristic... characteristics) {
        var inspection = Inspection.ofReadings("id", "test", Header.EMPTY, List.of());
        return Evaluation.of(
                inspection,
                Verdict.NOT_JUDGED,
                null,
                null,
                null,
                List.of(),
                List.of(characteristics),
                List.of(),
                List.of());
    }

    @Test
    void jsonHasTheDocumentedNamesAndReadsBack() {
        Evaluation evaluation = evaluation(tooth("fHa", Nature.SIGNED, 44, 3.74).withClass("5"));
        assertThat(Json.text(evaluation))
                .contains(
                        "{\"symbol\":\"fHa\",\"flank\":\"left\",\"tooth\":44,\"value\":3.74,\"unit\":\"um\"",
                        "\"class\":\"5\"",
                        "\"verdict\":\"not-judged\"")
                .doesNotContain("null");
        assertThat(Json.read(Json.text(evaluation), Evaluation.class)).isEqualTo(evaluation);
    }

    @Test
    void metricIsTheMeanOfSlopesAndTheWorstOfTheRest() {
        List<Metric> metrics = Metric.of(evaluation(
                tooth("fHa", Nature.SIGNED, 1, 2),
                tooth("fHa", Nature.SIGNED, 2, -8).withVerdict(Verdict.NONCONFORMING),
                tooth("fHa", Nature.SIGNED, 2, 50).withAt(1.0),
                tooth("Fa", Nature.MAGNITUDE, 1, 3),
                tooth("Fa", Nature.MAGNITUDE, 2, 5),
                tooth("Ka", Nature.MARGIN, 1, 1),
                tooth("Ka", Nature.MARGIN, 2, 4),
                tooth("fHam", Nature.DERIVED, 1, -3)));
        assertThat(metrics).extracting(Metric::value).containsExactly(-3.0, 5.0, 1.0);
        assertThat(metrics.get(0).verdict()).isEqualTo(Verdict.NONCONFORMING);
    }
}
