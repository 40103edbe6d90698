package io.geartrace.spc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.spc.chart.ChartSettings;
import io.geartrace.spc.chart.Rule;
import io.geartrace.spc.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every row of the published answers, by the settings that the row names and within its own tolerance. */
class PublishedValuesTest {
    @TestFactory
    Stream<DynamicTest> publishedValues() {
        List<String[]> rows = PublishedSets.rows("expected");
        assertThat(rows).hasSize(209);
        Map<String, Map<String, Object>> results = new HashMap<>();
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(row[0] + ": " + row[1] + ": " + row[2], () -> {
                    Object ours = results.computeIfAbsent(row[0] + row[1], key -> PublishedSets.results(row[0], row[1]))
                            .get(row[2]);
                    if (row[5].equals("exact")) {
                        assertThat(ours).isEqualTo(row[3]);
                    } else {
                        // A published 0.03 for 0.0325 ± 0.005 is a decimal statement; allow for its binary form.
                        assertThat(((Number) ours).doubleValue())
                                .isCloseTo(Double.parseDouble(row[3]), within(Double.parseDouble(row[5]) * (1 + 1e-9)));
                    }
                }));
    }

    @Test
    void trendAndAlternationCountPointsByDefault() {
        Study study =
                PublishedSets.runRules(new ChartSettings(Set.of(Rule.values()), 9, 7, 14, true, 0.2, 3, false, 0.5, 5));
        assertThat(PublishedSets.marked(study, Rule.TREND)).isEqualTo("21 22");
        assertThat(PublishedSets.marked(study, Rule.ALTERNATION)).isEqualTo("14 15 16");
        assertThat(PublishedSets.marked(study, Rule.MIXTURE)).isEqualTo("45");
    }
}
